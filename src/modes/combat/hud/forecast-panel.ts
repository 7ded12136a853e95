import type { BattleMessage } from '../../../rules/combat/battle-messages.ts';
import { activeUnit, opponentsOf, unitNamed, type Battle } from '../../../rules/combat/battle.ts';
import { isShrouded } from '../../../rules/combat/light.ts';
import type { Peril } from '../../../rules/combat/perils.ts';
import { statOf } from '../../../rules/combat/statuses.ts';
import { defined } from '../../../rules/content/content.ts';
import type { Say, Wording } from '../../../services/catalogue.ts';
import type { Deliberation } from '../player/deliberation.ts';
import type { Intent } from '../player/intent.ts';
import type { ForecastModel, ForecastRow } from './combat-hud-view.ts';
import { describeEvent, phraseOf } from './describe-event.ts';

/** All that would come of an intent: a row for each fighter it touches, then the rest, then what follows the turn. */
export function forecastOf(wording: Wording, battle: Battle, intent: Intent): ForecastModel | undefined {
  const { say } = wording;
  const { skill, walk, refusal, messages, after } = intent;
  if (skill === undefined && refusal) return undefined;
  const user = activeUnit(battle);
  const heading =
    skill === undefined
      ? say('battle.walk', { cost: walk?.cost ?? 0, move: statOf(battle, user, 'move') })
      : say(walk?.from ? 'battle.plan.walking' : 'battle.plan', { skill: defined(battle.skills, skill).name });
  const panel = { label: say('battle.forecast'), heading };
  if (refusal) return { ...panel, refusal: say(`refusal.${refusal}`), rows: [] };

  const end = messages.findIndex(({ type }) => type === 'turn-began' || type === 'round-began');
  const [now, later] = end < 0 ? [messages, []] : [messages.slice(0, end), messages.slice(end)];
  // Statuses that merely run out are no part of the outcome.
  const runsOut = (it: BattleMessage) =>
    it.type === 'status-lost' &&
    it.unit === user.id &&
    user.statuses.some(({ id, turns }) => id === it.status && turns === 1);
  const following = rowsOf(
    wording,
    after,
    later.filter(({ type }) => type !== 'status-lost'),
  );
  const rows = [
    ...rowsOf(
      wording,
      after,
      now.filter((it) => it.type !== 'skill-used' && !runsOut(it)),
    ),
    ...remarksOf(wording, battle, after).map((text) => ({ text })),
    ...(following.length > 0 ? [{ name: say('battle.then'), text: '' }, ...following] : []),
  ];
  return { ...panel, rows };
}

function rowsOf(wording: Wording, after: Battle, messages: readonly BattleMessage[]): ForecastRow[] {
  const phrases = new Map<string, string[]>();
  const others: ForecastRow[] = [];
  for (const message of messages) {
    if ('unit' in message && message.type !== 'phase-changed') {
      const phrase = message.type === 'moved' ? undefined : phraseOf(wording, after, message);
      const told = phrases.get(message.unit) ?? [];
      // A push through water or fire is told in stretches, but is one push.
      if (phrase && !(message.type === 'shifted' && told.includes(phrase)))
        phrases.set(message.unit, [...told, phrase]);
    } else {
      const text = describeEvent(wording, after, message);
      if (text) others.push({ text });
    }
  }
  const fighters = [...phrases].map(([id, told]) => {
    const { name, side } = unitNamed(after, id);
    const isHurt = side === 'party' && messages.some((it) => it.type === 'damaged' && it.unit === id);
    return { name: wording.translate(name), side, text: told.join(', '), isWarning: isHurt };
  });
  return [...fighters, ...others];
}

/** What no message says: who comes into the light or leaves it. */
function remarksOf({ say, translate }: Wording, battle: Battle, after: Battle): string[] {
  const user = unitNamed(after, battle.turn.unit);
  return [false, true].flatMap((isHidden) => {
    const names = opponentsOf(battle, user)
      .filter((unit) => isShrouded(battle, unit) !== isHidden)
      .map(({ id }) => unitNamed(after, id))
      .flatMap((fate) => (fate.health > 0 && isShrouded(after, fate) === isHidden ? translate(fate.name) : []));
    return names.length > 0
      ? say(isHidden ? 'battle.into-dark' : 'battle.into-light', { names: names.join(', ') })
      : [];
  });
}

/** What hangs over the party, as things would stand: a line for each announced blow, and one for the foes in reach. */
export function perilsOf(say: Say, battle: Battle, { omens, blows }: NonNullable<Deliberation['perils']>): string[] {
  const list = (perils: Peril[], whose: 'user' | 'target') =>
    perils.map((it) => say('peril.amount', { name: it[whose].name, amount: it.amount })).join(', ');
  const announced = [...new Map(omens.map(({ user, skill }) => [user.id, skill]))].map(([id, skill]) =>
    say('peril.omen', {
      skill: defined(battle.skills, skill).name,
      list: list(
        omens.filter(({ user }) => user.id === id),
        'target',
      ),
    }),
  );
  const { name } = activeUnit(battle);
  const worst = blows.toSorted((a, b) => b.amount - a.amount);
  return [
    ...announced,
    worst.length > 0 ? say('peril.blows', { name, list: list(worst, 'user') }) : say('peril.none', { name }),
  ];
}
