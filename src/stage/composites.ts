import type { Composite } from '../framework/scene-manager.ts';
import type { Display } from './display.ts';
import { Absences } from './map/absences.ts';
import { drawnBounds } from './map/drawn-bounds.ts';
import { Rig } from './rig.ts';
import { ActorsScene } from './scenes/actors-scene.ts';
import { AtmosphereScene } from './scenes/atmosphere-scene.ts';
import { MapScene } from './scenes/map-scene.ts';
import { MarkersScene } from './scenes/markers-scene.ts';
import { OverlayScene } from './scenes/overlay-scene.ts';
import type { Setting } from './setting.ts';

export interface Scenes {
  map: MapScene;
  overlay: OverlayScene;
  actors: ActorsScene;
  atmosphere: AtmosphereScene;
  markers: MarkersScene;
}

/** Behind the title and the ending. */
export const BACKDROP = { main: 'map', partials: ['actors', 'atmosphere'] } as const satisfies Composite<keyof Scenes>;

export const PLAY = {
  main: 'map',
  partials: ['overlay', 'actors', 'atmosphere', 'markers'],
} as const satisfies Composite<keyof Scenes>;

/** How to make each scene for one map. */
export function sceneFactories(display: Display, source: Omit<Setting, 'display' | 'rig'>) {
  const { files, world } = source;
  const rig = new Rig(display.viewport, drawnBounds(world.map), display.comfort);
  const setting = { ...source, display, rig };
  const absences = new Absences(world);
  const map = new MapScene(display, rig, { files, map: world.map, absences });
  return {
    map: () => map,
    overlay: () => new OverlayScene(setting),
    actors: () => new ActorsScene(setting, map, absences),
    atmosphere: () => new AtmosphereScene(setting),
    markers: () => new MarkersScene(setting),
  };
}
