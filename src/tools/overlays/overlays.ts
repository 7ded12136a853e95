import type { Cleanup } from '../../framework/scope.ts';
import type { Display } from '../../stage/display.ts';
import { SketchScene, type Figure } from '../../stage/scenes/sketch-scene.ts';
import type { Dock } from '../dock.ts';
import type { Lookout } from '../lookout.ts';
import { collisionFigures } from './collision.ts';
import { showFrameCost } from './frame-cost.ts';
import { lightFigures } from './light.ts';
import type { Overlay } from './overlay-command.ts';
import { pathFigures } from './paths.ts';
import { sightOf } from './sight-of.ts';
import type { Sight } from './sight.ts';

export function overlaysOf(display: Display, lookout: Lookout, dock: Dock): Record<string, Overlay> {
  /** On a scene of its own, which is laid over each composite in turn. */
  const sketch = (figuresOf: (sight: Sight) => Figure[]) => (): Cleanup => {
    let scene: SketchScene | undefined;
    const figures = () => {
      const sight = sightOf(lookout.onStage);
      return sight ? figuresOf(sight) : [];
    };
    const layOver = () => {
      const rig = lookout.onStage.scenes?.map?.rig;
      scene?.dispose();
      scene = rig && new SketchScene(display, rig, figures);
      scene?.start();
    };
    const stop = lookout.loads.subscribe(layOver);
    layOver();
    return () => {
      stop();
      scene?.dispose();
    };
  };
  return {
    collision: {
      key: 'Red blocks the way and sight, orange only the way. Blue is a door, violet a trigger, green a body',
      show: sketch(collisionFigures),
    },
    paths: {
      key: "Green is the party's way and yellow another's. Blue is where one roams, red a foe's sight, white the trail",
      show: sketch(pathFigures),
    },
    light: {
      key: 'Yellow is how far a light reaches, and violet a tile that the rules count as dark',
      show: sketch(lightFigures),
    },
    frames: {
      key: 'Gold is the work in each frame, blue its whole length, and the green line sixty a second',
      show: () => showFrameCost(display, dock),
    },
  };
}
