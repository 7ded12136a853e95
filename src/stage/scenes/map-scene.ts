import type Phaser from 'phaser';
import type { Loading } from '../../framework/scene-manager.ts';
import type { FileSource } from '../../tiled/files.ts';
import type { TiledMap } from '../../tiled/model.ts';
import type { Display } from '../display.ts';
import type { Absences } from '../map/absences.ts';
import { MapTextures } from '../map/map-textures.ts';
import { MapView, type MapViewOptions } from '../map/map-view.ts';
import type { Rig } from '../rig.ts';
import { StageScene } from './stage-scene.ts';

export interface MapSource {
  files: FileSource;
  map: TiledMap;
  /** Without it, every object is drawn. */
  absences?: Absences;
}

/** The main scene of play: the map's ground. It loads the map's pictures for the other scenes too. */
export class MapScene extends StageScene {
  private loaded: MapTextures | undefined;

  constructor(
    display: Display,
    rig: Rig,
    protected readonly source: MapSource,
  ) {
    super(display, rig);
  }

  override async load({ signal, report }: Loading): Promise<void> {
    const { files, map } = this.source;
    this.loaded = this.scope.own(
      await MapTextures.load(this.display.phaser.textures, files, map, { signal, onProgress: report }),
    );
  }

  /** Draws part of the map in any scene of the composite. The view goes when that scene does. */
  viewIn(scene: Phaser.Scene, options: MapViewOptions): MapView {
    if (!this.loaded) throw new Error('The map has not been loaded.');
    const { map, absences } = this.source;
    return new MapView(scene, map, this.loaded, { ...options, hidden: (object) => absences?.has(object) ?? false });
  }

  protected create(): () => void {
    const { tileWidth, tileHeight } = this.source.map;
    this.display.viewport.fitTiles(Math.min(tileWidth, tileHeight));
    const ground = this.scope.own(this.viewIn(this.scene, { bands: ['ground'] }));
    return () => ground.update(this.rig.timeMs);
  }
}
