import type { BattleMessage } from '../../../rules/combat/battle-messages.ts';
import { activeUnit, opponentsOf, standing, unitNamed, type Battle } from '../../../rules/combat/battle.ts';
import { isShrouded } from '../../../rules/combat/light.ts';
import { omenCells } from '../../../rules/combat/resolve-skill.ts';
import { statOf } from '../../../rules/combat/statuses.ts';
import { defined } from '../../../rules/content/content.ts';
import { same } from '../../../rules/vector.ts';
import type { Say } from '../../../services/catalogue.ts';
import type { Intent } from '../player/intent.ts';
import type { ForecastModel, ForecastRow } from './combat-hud-view.ts';
import { describeEvent, phraseOf } from './describe-event.ts';

/** All that would come of an intent: a row for each fighter it touches, then the rest, then what follows the turn. */
export function forecastOf(say: Say, battle: Battle, intent: Intent): ForecastModel | undefined {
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
  const following = rowsOf(say, after, later);
  const rows = [
    ...rowsOf(
      say,
      after,
      now.filter(({ type }) => type !== 'skill-used'),
    ),
    ...remarksOf(say, battle, after).map((text) => ({ text })),
    ...(following.length > 0 ? [{ name: say('battle.then'), text: '' }, ...following] : []),
  ];
  return { ...panel, rows };
}

function rowsOf(say: Say, after: Battle, messages: readonly BattleMessage[]): ForecastRow[] {
  const phrases = new Map<string, string[]>();
  const others: ForecastRow[] = [];
  for (const message of messages) {
    if ('unit' in message && message.type !== 'phase-changed') {
      const phrase =
        message.type === 'status-lost' || message.type === 'moved' ? undefined : phraseOf(say, after, message);
      if (phrase) phrases.set(message.unit, [...(phrases.get(message.unit) ?? []), phrase]);
    } else {
      const text = describeEvent(say, after, message);
      if (text) others.push({ text });
    }
  }
  const fighters = [...phrases].map(([id, told]) => {
    const { name, side } = unitNamed(after, id);
    return { name, side, text: told.join(', ') };
  });
  return [...fighters, ...others];
}

/** What no message says: who comes into the light or leaves it, and a blow that hangs over the place reached. */
function remarksOf(say: Say, battle: Battle, after: Battle): string[] {
  const user = unitNamed(after, battle.turn.unit);
  const lighting = [false, true].flatMap((isHidden) => {
    const names = opponentsOf(battle, user)
      .filter((unit) => isShrouded(battle, unit) !== isHidden)
      .map(({ id }) => unitNamed(after, id))
      .flatMap((fate) => (fate.health > 0 && isShrouded(after, fate) === isHidden ? fate.name : []));
    return names.length > 0
      ? say(isHidden ? 'battle.into-dark' : 'battle.into-light', { names: names.join(', ') })
      : [];
  });
  const isOver = standing(after).some(
    (it) => it.side !== user.side && omenCells(after, it).some((cell) => same(cell, user.cell)),
  );
  return [...lighting, ...(isOver && user.health > 0 ? [say('battle.under-omen', { name: user.name })] : [])];
}
