import { actionsOf, COMMON_SKILLS, cooldownOf, readySkills } from '../../../rules/combat/actions.ts';
import { activeUnit } from '../../../rules/combat/battle.ts';
import { defined } from '../../../rules/content/content.ts';
import type { Skill } from '../../../rules/content/schemas.ts';
import { own } from '../../../rules/own.ts';
import type { HudButton } from '../../../screens/parts/button.ts';
import { pictureOf } from '../../../screens/pictures.ts';
import type { Wording } from '../../../services/catalogue.ts';
import { Prompts } from '../../../services/input/prompts.ts';
import type { PlayerController } from '../player/player-controller.ts';
import { skillPrompt } from '../player/skill-keys.ts';

/** With more than so many, only a hero's own skills have room for their names. */
const LABELLED = 5;
/** The engine has pictures of its own for these, so that a game need not. */
const OWN_ICONS = { [COMMON_SKILLS.kindle]: 'kindle', [COMMON_SKILLS.setLantern]: 'set-lantern' } as const;

export function describeSkill({ say, translate }: Wording, { description, range: [least, most] }: Skill): string {
  const range = most === 0 ? [] : [say(least === most ? 'battle.range.one' : 'battle.range', { least, most })];
  return [translate(description), ...range].join(' ');
}

/** What the hero who waits for orders can be told to do. */
export function actionBar(player: PlayerController): HudButton[] {
  const { battle, deliberation, play } = player;
  const { catalogue, input } = play.services;
  const { say } = catalogue;
  const prompts = new Prompts(play.services);
  const key = prompts.first('end-turn');
  if (!deliberation) return [];
  if (battle.placing) {
    return [
      { label: say('battle.join'), icon: { kind: 'fight' }, key, press: () => player.order([{ type: 'join-battle' }]) },
    ];
  }
  const unit = activeUnit(battle);
  const ready = readySkills(battle);
  const skills = actionsOf(battle, unit).map((id, index, all): HudButton => {
    const skill = defined(battle.skills, id);
    const [turns, supply, kind] = [cooldownOf(unit, id), own(battle.supplies, id), own(OWN_ICONS, id)];
    return {
      label: catalogue.translate(skill.name),
      about: say('battle.skill', { name: skill.name, about: describeSkill(catalogue, skill) }),
      icon: kind ? { kind } : { url: pictureOf(play.services.library, 'icon', skill.icon) },
      key: skillPrompt(prompts, battle, deliberation.skill, id),
      note: turns > 0 ? say('battle.cooldown', { turns }) : undefined,
      count: supply === undefined ? undefined : String(supply),
      isSmall: index >= unit.skills.length && all.length > LABELLED,
      disabled: !ready.includes(id),
      pressed: id === deliberation.skill,
      press: () => player.choose(id),
    };
  });
  const undo: HudButton = {
    label: say('battle.undo'),
    icon: { kind: 'undo' },
    key: prompts.first('cancel'),
    disabled: !battle.turn.before,
    press: () => player.order([{ type: 'undo-move' }]),
  };
  // A finger hides the tile that it taps, so what it has pointed at can also be confirmed from here.
  const confirm: HudButton = {
    label: say('action.confirm'),
    icon: { kind: 'confirm' },
    disabled: !deliberation.intent || deliberation.intent.refusal !== undefined,
    press: () => player.pointer?.confirm(deliberation.cursor),
  };
  return [
    ...skills,
    undo,
    { label: say('battle.end-turn'), icon: { kind: 'wait' }, key, press: () => player.order([{ type: 'end-turn' }]) },
    ...(input.device === 'touch' ? [confirm] : []),
  ];
}
