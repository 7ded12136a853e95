import { expect, test } from 'vitest';
import { isLit } from '../../../src/rules/combat/light.ts';
import { standsOf } from '../../../src/rules/combat/plans.ts';
import { cellsIn } from '../../../src/rules/combat/field.ts';
import { boundsOf, centreOfRect } from '../../../src/rules/vector.ts';
import { Shell } from '../../../src/tools/console/shell.ts';
import { collisionFigures } from '../../../src/tools/overlays/collision.ts';
import { lightFigures } from '../../../src/tools/overlays/light.ts';
import { overlayCommand } from '../../../src/tools/overlays/overlay-command.ts';
import { pathFigures } from '../../../src/tools/overlays/paths.ts';
import { sightOf } from '../../../src/tools/overlays/sight-of.ts';
import { INKS } from '../../../src/tools/overlays/sight.ts';
import { recordedPlay } from '../rules/recording/support.ts';
import { tooled } from './support.ts';

const WHOLE = { x: -100, y: -100, width: 2000, height: 2000 };

const sight = (play, { view = WHOLE, lights = [] } = {}) =>
  sightOf({ run: play.game, scenes: { map: { rig: { view } }, atmosphere: { lights } } });

const inked = (figures, ink: string) => figures.filter(({ colour }) => colour === INKS[ink]);
const cellsOf = (play, figures) => figures.map(({ points }) => play.terrain.cellOf(centreOfRect(boundsOf(points))));

test('collision shows the walls, doors and bodies, and only the walls that are in view', async () => {
  const play = (await recordedPlay()).arrived();
  const figures = collisionFigures(sight(play));
  expect(cellsOf(play, inked(figures, 'red'))).toContainEqual({ x: 3, y: 3 });
  expect(cellsOf(play, inked(figures, 'blue'))).toEqual([{ x: 8, y: 1 }]);
  expect(inked(figures, 'green')[0]).toMatchObject({ centre: play.leader.position, radius: play.terrain.bodyRadius });
  expect(inked(collisionFigures(sight(play, { view: { x: 0, y: 0, width: 20, height: 20 } })), 'red')).toEqual([]);
});

test("paths show the leader's route, and in battle each cell that can be walked to", async () => {
  const play = (await recordedPlay()).arrived();
  play.click(4, 4);
  expect(inked(pathFigures(sight(play)), 'green')[0].points).toEqual([play.leader.position, ...play.leader.route]);
  play.must({ type: 'start-battle', encounter: 'goblin' });
  const dots = pathFigures(sight(play)).filter(({ closed }) => closed);
  expect(cellsOf(play, dots)).toEqual(standsOf(play.battle).map(({ cell }) => cell));
});

test('light marks the tiles that the rules count as dark', async () => {
  const { play, say } = tooled();
  expect(lightFigures(sight(play))).toEqual([]);
  await say('time night');
  const figures = lightFigures(sight(play, { lights: [{ position: play.leader.position, radius: 20 }] }));
  const dark = cellsOf(play, inked(figures, 'violet'));
  expect(dark).not.toContainEqual(play.cell);
  expect(dark).toContainEqual({ x: play.cell.x + 3, y: play.cell.y });

  await say('teleport cave');
  play.arrived();
  await say('battle start wolves');
  const unlit = cellsIn(play.battle.field.area).filter((cell) => !isLit(play.battle, cell));
  expect(unlit).not.toEqual([]);
  expect(cellsOf(play, lightFigures(sight(play)))).toEqual(unlit);
});

test('overlays are switched one by one or all together, and none shows twice', async () => {
  const showing: string[] = [];
  const overlay = (name: string) => ({
    key: '',
    show: () => (showing.push(name), () => showing.splice(showing.indexOf(name), 1)),
  });
  const shell = new Shell([overlayCommand({ a: overlay('a'), b: overlay('b') })]);
  const after = async (words: string) => (await shell.run(`overlay ${words}`), showing.toSorted().join());
  expect([await after('a'), await after('a on'), await after('on'), await after('a'), await after('off')]).toEqual([
    'a',
    'a',
    'a,b',
    'b',
    '',
  ]);
});
