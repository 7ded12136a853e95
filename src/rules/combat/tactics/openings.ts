import type { Skill } from '../../content/schemas.ts';
import { FACINGS, facingToward, STEP, type Facing } from '../../facing.ts';
import { add, manhattan, scale, subtract } from '../../vector.ts';
import { activeUnit, standing, unitAt, unitNamed, type Battle, type Unit } from '../battle.ts';
import { isAflame, isFloor, surfaceAt } from '../field.ts';
import { trapFor } from '../props.ts';
import { resolveSkill } from '../resolve-skill.ts';
import { isWet, statOf } from '../statuses.ts';
import { attacksOf } from './repertoire.ts';
import { trialOf } from './trial.ts';

/** An opponent whose turn comes first may well walk away from what was laid for it. */
const IF_IT_STAYS = 0.4;

interface FollowUp {
  friend: Unit;
  id: string;
  skill: Skill;
}

/** What a blow is worth, from how a battle stood before it and after. */
type Worth = (before: Battle, after: Battle) => number;

/**
 * How much more the active unit's side could do next, for what a skill has laid: wet for shock or frost, oil for
 * fire, a trap to be pushed into. It plays the follow-up with and without, so it knows no combination.
 */
export function openingsOf(battle: Battle, worthOf: Worth): Worth {
  const { side } = activeUnit(battle);
  const followUps = standing(battle)
    .filter((friend) => friend.side === side)
    .flatMap((friend) => attacksOf(battle, friend).map((attack) => ({ friend, ...attack })));
  const elemental = followUps.filter(({ skill }) => skill.element);
  const shoves = followUps.filter(({ skill }) => skill.effects.some((it) => it.kind === 'push' && !it.self));

  const unlaid = new Map<string, number>();
  const byGround = new Map<string, number>();

  /** The friend strikes along a way, from as near as it may. */
  function play(state: Battle, { friend, id, skill }: FollowUp, mark: Unit, way: Facing): number {
    const trial = trialOf(state);
    const user = unitNamed(trial.battle, friend.id);
    const { cell } = unitNamed(state, mark.id);
    user.cell = subtract(cell, scale(STEP[way], Math.max(1, skill.range[0])));
    resolveSkill(trial, user, id, cell);
    return worthOf(state, trial.battle);
  }

  /** It is much the same wherever the active unit has walked to, so it is played once. */
  function playUnlaid(followUp: FollowUp, mark: Unit, way: Facing): number {
    const key = `${followUps.indexOf(followUp)} ${mark.id} ${way}`;
    let worth = unlaid.get(key);
    if (worth === undefined) unlaid.set(key, (worth = play(battle, followUp, mark, way)));
    return worth;
  }

  function bestOf(after: Battle, tries: readonly FollowUp[], mark: Unit, way?: Facing): number {
    let best = 0;
    for (const followUp of tries) {
      const friend = unitNamed(after, followUp.friend.id);
      const reach = statOf(after, friend, 'move') + followUp.skill.range[1];
      if (friend.health === 0 || manhattan(friend.cell, mark.cell) > reach) continue;
      const along = way ?? facingToward(friend.cell, mark.cell);
      const isFirst = friend.id !== after.turn.unit && friend.readyAt < mark.readyAt;
      const more = play(after, followUp, mark, along) - playUnlaid(followUp, mark, along);
      best = Math.max(best, more * (isFirst || isWet(after, mark) ? 1 : IF_IT_STAYS));
    }
    return best;
  }

  return (before, after) => {
    if (after.ground === before.ground && after.props === before.props) return 0;
    const marks = after.units.filter((it, index) => it.side !== side && it.health > 0 && index < before.units.length);
    const isPrimed = (mark: Unit) =>
      surfaceAt(after, mark.cell) !== surfaceAt(before, mark.cell) && !isAflame(after, mark.cell);
    // A chain or a blaze reaches the rest from any one of them.
    const primed = marks.find(isPrimed);
    let best = primed ? (byGround.get(after.ground) ?? bestOf(after, elemental, primed)) : 0;
    if (primed) byGround.set(after.ground, best);
    for (const mark of after.props !== before.props ? marks : []) {
      for (const way of FACINGS) {
        const [behind, post] = [add(mark.cell, STEP[way]), subtract(mark.cell, STEP[way])];
        if (!trapFor(after, mark, behind) || trapFor(before, mark, behind) || !isFloor(after, post)) continue;
        const holder = unitAt(after, post)?.id;
        const able = shoves.filter(({ friend }) => (holder ?? friend.id) === friend.id);
        best = Math.max(best, bestOf(after, able, mark, way));
      }
    }
    return best;
  };
}
