import { SceneManager, type Composite, type SceneRequest } from '../framework/scene-manager.ts';
import { isInMaps } from '../rules/content/packs/folders.ts';
import type { LoadingCurtain } from '../screens/loading-curtain.ts';
import type { ProblemsOverlay } from '../screens/problems-overlay.ts';
import type { Edition } from '../services/files/library.ts';
import type { Services } from '../services/services.ts';
import type { Display } from '../stage/display.ts';
import { ContentError } from '../tiled/problem.ts';

/** A composite, and how to make it from any edition of the game. */
export interface Billing<Scenes, Name extends keyof Scenes> {
  composite: Composite<Name>;
  prepare(edition: Edition): ReturnType<SceneRequest<Scenes, Name>['prepare']>;
  /** Called again each time the author's saving rebuilds the scenes. */
  receive(scenes: Pick<Scenes, Name>): void;
}

/** Puts composites on screen, and rebuilds the present one from what an author saves, if that is good. */
export class Director {
  private readonly manager: SceneManager;
  private rebuild: (() => void) | undefined;

  constructor(
    private readonly services: Services,
    curtain: LoadingCurtain,
    private readonly problems: ProblemsOverlay,
    private readonly display: Pick<Display, 'isFrozen'>,
  ) {
    this.manager = new SceneManager(curtain, services.signals);
    services.library.changes.subscribe(() => this.rebuild?.());
  }

  show<Scenes, Name extends keyof Scenes>(billing: Billing<Scenes, Name>): void {
    // Until it has loaded, a save is a reason to begin again: it may be the cure for a load that failed.
    this.rebuild = () => this.show(billing);
    // Nothing on the old scenes moves as the curtain closes on them.
    this.display.isFrozen = true;
    this.manager.show(this.requestFor(billing, { mayFallBack: true }));
  }

  /** For what comes from the network, which must not meet a half-built scene. */
  whenSettled(deliver: () => void): void {
    this.manager.whenSettled(deliver);
  }

  /** Leaves the screen empty. */
  clear(): void {
    this.rebuild = undefined;
    this.display.isFrozen = false;
    this.manager.dispose();
  }

  private replace<Scenes, Name extends keyof Scenes>(billing: Billing<Scenes, Name>): void {
    this.manager.replace(this.requestFor(billing, { mayFallBack: false }), (error) => {
      if (error instanceof ContentError) this.problems.show(error.problems);
      else this.services.signals.raise('crash', error);
    });
  }

  private requestFor<Scenes, Name extends keyof Scenes>(
    billing: Billing<Scenes, Name>,
    { mayFallBack }: { mayFallBack: boolean },
  ): SceneRequest<Scenes, Name> {
    const { library } = this.services;
    let edition = library.edition;
    let fault: ContentError | undefined;
    return {
      composite: billing.composite,
      prepare: async () => {
        try {
          fault = undefined;
          edition = await this.draft();
          return await billing.prepare(edition);
        } catch (error) {
          if (!mayFallBack || !(error instanceof ContentError)) throw error;
          [fault, edition] = [error, library.edition];
          return billing.prepare(edition).catch(() => Promise.reject(error));
        }
      },
      receive: (scenes) => {
        this.display.isFrozen = false;
        library.adopt(edition);
        if (fault) this.problems.show(fault.problems);
        else this.problems.clear();
        this.rebuild = () => this.replace(billing);
        billing.receive(scenes);
      },
    };
  }

  /** Every map that was saved is read, so that its author hears of a fault now and not at its door. */
  private async draft(): Promise<Edition> {
    const { library } = this.services;
    const edition = await library.draft();
    const saved = edition.files.changesSince(library.edition.files);
    const maps = [...edition.content.maps].filter(([, path]) => isInMaps(path) && saved.includes(path));
    await Promise.all(maps.map(([id]) => edition.worlds.load(id)));
    return edition;
  }
}
