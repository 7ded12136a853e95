import fc from 'fast-check';
import { expect, test } from 'vitest';
import { everyGoal, flawsOfField } from '../support/flaws.ts';
import { fightOn } from '../support/fight-on.ts';
import { forAll } from '../support/for-all.ts';

const party = ['warden', 'ranger', 'lamplighter'];
const encounterFor = (goal) => ({
  foes: ['goblin', 'archer'],
  waves: [{ round: 2, foes: ['shade'] }],
  placing: true,
  goal,
});
const CRAMPED = {
  corridor: `. . . . . @ . . . . . . . .`,
  'dead end': `@ . . . . . . . . .`,
  shaft: '.\n.\n.\n.\n@\n.\n.\n.\n.',
  doorway: `. . . # . . .\n. . . @ . . .\n. . . # . . .`,
  hairpin: `@ . . . .\n# # # # .\n. . . . .`,
};

test.each(
  Object.entries(CRAMPED).flatMap(([name, drawing]) => everyGoal('ogre').map((goal) => ({ name, drawing, goal }))),
)('a $name makes a sound field for the goal $goal.kind, and the battle ends', async ({ drawing, goal }) => {
  const play = await fightOn(drawing, encounterFor(goal), { party });
  expect(flawsOfField(play)).toEqual([]);
  expect(['victory', 'defeat', 'standoff']).toContain(play.fight());
});

const [WIDTH, HEIGHT] = [9, 6];
const each = (marks: string) =>
  fc.array(fc.constantFrom(...marks.split('')), { minLength: WIDTH * HEIGHT, maxLength: WIDTH * HEIGHT });

/** Walls, water, mud, cliffs, fences, braziers and bystanders, above a clear row so that there is room somewhere. */
const warrens = fc
  .tuple(each('......####w,^bm'), each('        |:'), fc.nat(WIDTH * HEIGHT - 1))
  .map(
    ([marks, gaps, start]) =>
      marks.map((mark, index) => (index === start ? '@' : mark) + ((index + 1) % WIDTH ? gaps[index] : '\n')).join('') +
      Array(WIDTH).fill('.').join(' '),
  );

test('so does any place in any warren', () =>
  forAll(
    200,
    fc.tuple(warrens, fc.constantFrom(...everyGoal('ogre')), fc.constantFrom('up', 'down', 'left', 'right')),
    async ([drawing, goal, facing]) => {
      const play = await fightOn(drawing, encounterFor(goal), {
        party,
        tiles: { w: { surface: 'water', collides: true, seeOver: true } },
        things: { b: { type: 'Brazier' }, m: { type: 'Person', person: 'maud' } },
        ink: '=== maud ===\n-> END',
        before: ({ leader }) => (leader.facing = facing),
      });
      expect(flawsOfField(play)).toEqual([]);
    },
  ));
