import type { Content } from '../rules/content/content.ts';
import type { World } from '../rules/world/world.ts';
import type { FileSource } from '../tiled/files.ts';
import type { SheetList } from './actors/sheets.ts';
import type { Display } from './display.ts';
import type { Rig } from './rig.ts';

/** What the scenes of one composite have in common. */
export interface Setting {
  display: Display;
  rig: Rig;
  files: FileSource;
  content: Content;
  world: World;
  /** The sprite sheets that this map can come to need. */
  sheets: SheetList;
}

/** Map pixels to a pixel of our art, so that a figure suits any tile size and is still drawn in whole pixels. */
export function artScale({ world, display }: Setting): number {
  const { zoom } = display.viewport;
  return Math.max(1, Math.floor(world.terrain.unit * zoom + 0.5)) / zoom;
}
