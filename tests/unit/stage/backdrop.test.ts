import { expect, test } from 'vitest';
import { loadGame } from '../../../src/cli/load-game.ts';
import { Backdrop } from '../../../src/stage/backdrop.ts';

test("the title's beacon is out, as the intro says, and burns for the ending", async () => {
  const { content, worlds } = await loadGame('.');
  const world = await worlds.load(content.game.titleMap);
  const lampsAt = (shot: string) => {
    let shown = [];
    const cast = { mirror: (entities) => (shown = entities) };
    const rig = { lookAt: () => {}, advance: () => {} };
    new Backdrop({ map: { rig }, actors: { cast }, atmosphere: {} }, world, shot).update(0);
    return shown.filter(({ lamp }) => lamp).map(({ on }) => on);
  };
  expect([lampsAt('ending'), lampsAt('main')]).toEqual([[true], [false]]);
});
