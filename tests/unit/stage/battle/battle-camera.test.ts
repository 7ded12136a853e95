import { expect, test } from 'vitest';
import { BattleCamera } from '../../../../src/stage/battle/battle-camera.ts';
import { Rig } from '../../../../src/stage/rig.ts';
import { at } from '../../rules/support/drawing.ts';
import { worldOn } from '../../rules/support/game-on.ts';

test("the view makes room for a tall fighter's head", async () => {
  const { terrain } = await worldOn(`@\n${'.\n'.repeat(39)}`);
  const viewTopWith = (headroom: number) => {
    const rig = new Rig({ size: { width: 480, height: 270 }, zoom: 1 }, terrain.bounds);
    new BattleCamera(rig, terrain, [at(0, 12), at(0, 30)], () => headroom).reveal(at(0, 12));
    rig.advance(1000);
    return rig.view.y;
  };
  expect(viewTopWith(0) - viewTopWith(2)).toBe(32);
});
