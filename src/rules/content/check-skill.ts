import { isTileEffect, type Effect, type FighterEffect, type Skill, type TargetFilter } from './definitions/skills.ts';
import type { JsonPath } from './json.ts';

export interface Contradiction {
  /** Within the skill. */
  path: JsonPath;
  message: string;
  cure: string;
}

/** What someone can be to a skill's user. */
type Relation = 'self' | 'ally' | 'foe';

/** The furthest off that a shape can be aimed and still cover its user. */
const COVERS_USER = { single: 0, wall: 0, cross: 1, square: 2, line: -1, cone: -1 };
const AFFECTED: Record<Skill['affects'], Relation[]> = {
  foes: ['foe'],
  allies: ['self', 'ally'],
  everyone: ['self', 'ally', 'foe'],
};

/** Whether a filter could come out one way for someone, going only by what they are to the user. */
function could(outcome: boolean, filter: TargetFilter | undefined, who: Relation): boolean {
  if (!filter) return outcome;
  const { state, all = [], any, not, is, tag, status } = filter;
  const isSide = state === 'self' || state === 'ally' || state === 'foe';
  const answers = all.map((part) => could(outcome, part, who));
  if (isSide) answers.push((state === who || (state === 'ally' && who === 'self')) === outcome);
  if (any) answers.push(outcome ? any.some((it) => could(true, it, who)) : any.every((it) => could(false, it, who)));
  if (not) answers.push(could(!outcome, not, who));
  if ((state && !isSide) || (is ?? tag ?? status) !== undefined) answers.push(true);
  return outcome ? answers.every(Boolean) : answers.some(Boolean);
}

/** The parts of a skill that the schema allows, and that could never do anything. */
export function checkSkill(skill: Skill): Contradiction[] {
  const { range, shape, affects, targets, effects, announced, element } = skill;
  if (range[1] === 0 && COVERS_USER[shape] < 0) {
    return [
      { path: ['range'], message: `A ${shape} of range 0 covers nothing.`, cure: 'Give it a range such as [1, 3].' },
    ];
  }
  const covered = AFFECTED[affects].filter((who) =>
    who === 'self' ? range[0] <= COVERS_USER[shape] : range[1] > 0 || shape !== 'single',
  );
  const touched = covered.filter((who) => could(true, targets, who));
  const isForGround = announced || effects.some(isTileEffect) || element === 'fire' || element === 'frost';
  const needsSomeone = !isForGround || effects.some((it) => !isTileEffect(it) && !it.self);
  if (needsSomeone && covered.length === 0) {
    const message = 'It covers only its user, and affects only foes.';
    return [{ path: ['range'], message, cure: 'Lengthen its range, or give it "affects": "allies".' }];
  }
  if (needsSomeone && touched.length === 0) {
    const message = `Nobody can pass this, of the ${affects === 'everyone' ? 'fighters' : affects} that the skill can cover.`;
    return [{ path: ['targets'], message, cure: 'Change it, or the skill\'s "affects" or "range".' }];
  }
  return effects.flatMap((effect, index) => checkEffect(skill, effect, touched, ['effects', index]));
}

function checkEffect({ range, shape }: Skill, effect: Effect, touched: Relation[], path: JsonPath): Contradiction[] {
  const { kind } = effect;
  const isOwn = !isTileEffect(effect) && effect.self === true;
  const needsAWay = kind === 'leap' || (isOwn && (kind === 'push' || kind === 'pull'));
  const needsACell = shape === 'single' && (kind === 'trap' || kind === 'summon');
  if (range[1] === 0 && (needsAWay || needsACell)) {
    const message = `This ${kind} needs a cell other than its user's, and the range is 0.`;
    return [{ path, message, cure: 'Give the skill a range such as [1, 3].' }];
  }
  if (isOwn && kind === 'swap') return [misplacedSelf(path, 'Nobody can swap with themselves.')];
  if (!isTileEffect(effect)) return checkFilter(effect, isOwn ? ['self'] : touched, path);
  return (effect.kind === 'trap' ? effect.effects : []).flatMap((sprung, index) => {
    const at = [...path, 'effects', index];
    return sprung.self
      ? misplacedSelf(at, 'A trap touches only the foe who springs it.')
      : checkFilter(sprung, ['foe'], at);
  });
}

const misplacedSelf = (path: JsonPath, message: string) => ({
  path: [...path, 'self'],
  message,
  cure: 'Take "self" out.',
});

function checkFilter({ on }: FighterEffect, touched: Relation[], path: JsonPath): Contradiction[] {
  if (touched.some((who) => could(true, on, who))) return [];
  const message = 'Nobody whom this effect can touch passes this.';
  return [{ path: [...path, 'on'], message, cure: 'Change it, or whom the skill affects.' }];
}
