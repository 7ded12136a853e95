import Phaser from 'phaser';
import type { Cleanup } from '../framework/scope.ts';
import type { Display } from './display.ts';

/** In milliseconds. */
export interface FrameCost {
  /** The rules, the machines and the interface. */
  game: number;
  /** Bringing the scenes up to date. */
  scenes: number;
  /** Handing them to WebGL. What the graphics card then does cannot be seen from here. */
  draw: number;
  /** From the start of the frame before. */
  frame: number;
}

/** Reports what each frame cost, for the makers' tools. Call it once the game has asked for its frames. */
export function timeFrames({ phaser }: Display, report: (cost: FrameCost) => void): Cleanup {
  const { PRE_STEP, STEP, POST_STEP, POST_RENDER } = Phaser.Core.Events;
  const cost = { game: 0, scenes: 0 };
  let last = performance.now();
  const lap = () => {
    const before = last;
    last = performance.now();
    return last - before;
  };
  const listeners = Object.entries({
    [PRE_STEP]: lap,
    [STEP]: () => (cost.game = lap()),
    [POST_STEP]: () => (cost.scenes = lap()),
    [POST_RENDER]: () => report({ ...cost, draw: lap(), frame: phaser.loop.rawDelta }),
  });
  for (const [event, listener] of listeners) phaser.events.on(event, listener);
  return () => listeners.forEach(([event, listener]) => phaser.events.off(event, listener));
}
