import { enlist, type Battle } from '../../../../src/rules/combat/battle.ts';
import { supplyIdOf } from '../../../../src/rules/combat/actions.ts';
import { floorOf, layOf } from '../../../../src/rules/combat/field.ts';
import { spread } from '../../../../src/rules/combat/reach.ts';
import { commonSkillsOf, statusesOf } from '../../../../src/rules/combat/setup/book.ts';
import { nextUp, waitOf } from '../../../../src/rules/combat/timeline.ts';
import { pick, roll, seedRandom } from '../../../../src/rules/random.ts';
import { battleOn, fieldOf } from './battle-on.ts';

// Seeded battles between a game's own fighters, on drawn ground that is the same from either end.

const [WIDTH, HEIGHT] = [17, 11];
/** Open country, ruins, a marsh, a dry meadow, hills, and a little of everything. The marks are those of `battleOn`. */
const LANDS = ['.........#', '.....#', '......--~,', '...."""%', '.....^^^#', '..........#~-"%,^'];
/** The columns that a side may start in, from its own end. */
const HOME = [3, 6] as const;

const oneOf = (dice, things) => pick(dice, [...things], () => 1);
const mirrored = ({ x, y }) => ({ x: WIDTH - 1 - x, y });

function someOf(dice, things, count: number) {
  const chosen = [];
  while (chosen.length < Math.min(count, things.length)) {
    chosen.push(pick(dice, things, (it) => Number(!chosen.includes(it))));
  }
  return chosen;
}

/** Ground, and the cells at its left end from which the right can be walked to. */
function groundOf(dice, dark: boolean) {
  for (;;) {
    const land = oneOf(dice, LANDS);
    const rows = Array.from({ length: HEIGHT }, () => {
      const half = Array.from({ length: (WIDTH + 1) / 2 }, () => oneOf(dice, land));
      return [...half, ...half.toReversed().slice(1)].join(' ');
    });
    const lay = layOf(fieldOf(rows.join('\n'), dark));
    const ford = floorOf(lay).find(({ x, y }) => x === (WIDTH - 1) / 2 && y >= HEIGHT / 3);
    const cells = spread(lay, ford ? [ford] : [], Infinity).map(({ cell }) => cell);
    const homes = cells.filter(({ x, y }) => x >= HOME[0] && x <= HOME[1] && y > 1 && y < HEIGHT - 2);
    if (homes.length >= 16) return { lay, homes };
  }
}

const recruitOf = (kind, side, fighter) => ({ phases: [], ...fighter, id: kind, kind, side });

/** Each has its plain attack and four others of its class. */
const partyOf = ({ game, heroes }, dice) =>
  game.party.map((kind) => {
    const [attack, ...others] = [...heroes[kind].skills, ...heroes[kind].learns];
    return recruitOf(kind, 'party', { ...heroes[kind], skills: [attack, ...someOf(dice, others, 4)] });
  });

const place = (recruit, cell) =>
  enlist(recruit, { cell, facing: recruit.side === 'party' ? 'right' : 'left', readyAt: waitOf(recruit.stats.speed) });

function battleOf(content, lay, units, more = {}): Battle {
  const first = nextUp(units);
  const creatures = Object.entries(content.foes).map(([kind, foe]) => [kind, recruitOf(kind, 'foes', foe)]);
  const { state } = battleOn('W g');
  return {
    ...state,
    ...lay,
    skills: { ...content.skills, ...commonSkillsOf() },
    statuses: statusesOf(content),
    temperaments: content.temperaments,
    creatures: Object.fromEntries(creatures),
    units,
    turn: { ...state.turn, unit: first.id },
    time: first.readyAt,
    ...more,
  };
}

/** The party against its own likeness. Each of the side that is `first` acts just before its twin. */
export function mirroredBattle(content, seed: number, first: string): Battle {
  const dice = { random: seedRandom(seed) };
  const { lay, homes } = groundOf(dice, false);
  const party = partyOf(content, dice);
  const cells = someOf(dice, homes, party.length);
  const ours = party.map((hero, index) => place(hero, cells[index]));
  const theirs = party.map((it, index) => place({ ...it, id: `${it.id}#`, side: 'foes' }, mirrored(cells[index])));
  const units = first === 'party' ? [...ours, ...theirs] : [...theirs, ...ours];
  return battleOf(content, lay, units, { raining: roll(dice, 1, 5) === 1 });
}

/** The party, with one of each item that has a skill, against so many foes of any kinds, by day or night. */
export function wildBattle(content, seed: number, count: number): Battle {
  const dice = { random: seedRandom(seed) };
  const { lay, homes } = groundOf(dice, seed % 2 === 0);
  const party = partyOf(content, dice);
  const cells = someOf(dice, homes, party.length);
  const foes = someOf(dice, homes, count).map((cell, index) => {
    const kind = oneOf(dice, Object.keys(content.foes));
    return place({ ...recruitOf(kind, 'foes', content.foes[kind]), id: `${kind}#${index}` }, mirrored(cell));
  });
  const units = [...party.map((hero, index) => place(hero, cells[index])), ...foes];
  const battle = battleOf(content, lay, units, { raining: roll(dice, 1, 5) === 1 });
  for (const [kind, { skill }] of Object.entries(content.items)) {
    if (skill === undefined) continue;
    battle.skills[supplyIdOf(kind)] = content.skills[skill];
    battle.supplies = { ...battle.supplies, [supplyIdOf(kind)]: 1 };
  }
  return battle;
}
