import { mapIdOf } from '../rules/content/content.ts';
import type { Edition } from '../services/files/library.ts';
import { sheetsNeeded } from '../stage/actors/sheets-needed.ts';
import { Backdrop } from '../stage/backdrop.ts';
import { BACKDROP, sceneFactories, type Scenes } from '../stage/composites.ts';
import type { Host } from './host.ts';

/** Keeps the title's map alive behind some screens, through any reloading of it. */
export class BackdropShow {
  private backdrop: Backdrop | undefined;

  constructor(
    host: Host,
    private shot: string,
    /** Something else that the screens need before they show. */
    ready?: Promise<unknown>,
  ) {
    const { services, display, director } = host;
    const idOf = ({ content }: Edition) => {
      const name = content.game.titleMap ?? content.game.start.map;
      return mapIdOf(content, name) ?? name;
    };
    director.show<Scenes, 'map' | 'actors' | 'atmosphere'>({
      composite: BACKDROP,
      prepare: async (edition) => {
        const { files, content, worlds } = edition;
        const [world] = await Promise.all([worlds.loadOne(idOf(edition)), ready]);
        return sceneFactories(display, { files, content, world, sheets: sheetsNeeded(content, world) });
      },
      receive: (scenes) => {
        const { edition } = services.library;
        const world = edition.worlds.get(idOf(edition));
        services.audio.playMusic(world.properties.music);
        services.audio.playAmbience(world.properties.ambience);
        host.onStage = { scenes };
        this.backdrop = new Backdrop(scenes, world, this.shot);
      },
    });
  }

  get isShown(): boolean {
    return this.backdrop !== undefined;
  }

  driftTo(shot: string): void {
    if (shot !== this.shot) this.backdrop?.driftTo(shot);
    this.shot = shot;
  }

  update(elapsedMs: number): void {
    this.backdrop?.update(elapsedMs);
  }
}
