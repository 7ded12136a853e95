import { State } from '../../framework/state.ts';
import { endingOf } from '../../rules/quests/chapters.ts';
import { widening } from '../../services/language.ts';
import { takeWishToContinue } from '../../services/saves/reload-and-continue.ts';
import type { Host } from '../host.ts';
import { firstScene, isDirect, seedOf, type FirstScene } from '../launch.ts';

/** Reads the game, and goes wherever the URL asked. */
export class Loader extends State<Host> {
  override enter(): void {
    const { services, curtain } = this.owner;
    const again = () => services.signals.raise('reload');
    const { signal } = this.scope;
    this.scope.defer(services.library.changes.subscribe(again));
    this.load().then(
      (first) => signal.aborted || this.goTo(first),
      (error: unknown) => signal.aborted || curtain.showFailure(error, again),
    );
  }

  private async load(): Promise<FirstScene> {
    const { services, curtain, launch } = this.owner;
    const { library, settings, saves, delveSaves, records, catalogue } = services;
    curtain.showProgress(0);
    await library.open();
    const edition = await library.draft((share) => this.scope.signal.aborted || curtain.showProgress(share));
    this.scope.signal.throwIfAborted();
    library.adopt(edition);
    settings.open(edition.content.game.id);
    await library.readLanguages([catalogue.tag, edition.content.game.language, 'en'].flatMap(widening));
    // The page's title may have a translation now.
    settings.changes.send();
    if (!isDirect(launch)) for (const store of [saves, delveSaves, records]) store.open(edition.content.game.id);
    seedOf(launch);
    return firstScene(launch, edition.content, library.opening);
  }

  private goTo(first: FirstScene): void {
    const { signals, library } = this.owner.services;
    switch (first.scene) {
      case 'intro':
        if (takeWishToContinue()) return signals.raise('show-title', 'continue');
        return signals.raise(
          __BUILD__.scenes.intro && library.content.game.intro.length > 0 ? 'show-intro' : 'show-title',
        );
      case 'title':
        return signals.raise('show-title', takeWishToContinue() ? 'continue' : first.screen);
      case 'play':
        return signals.raise('start-game', first.start);
      case 'trial':
        return signals.raise('start-trial', first.start);
      case 'ending':
        return signals.raise('show-ending', { battlesWon: 0, goldFound: 0, cards: endingOf(library.content) });
      case 'lobby':
        return signals.raise('show-lobby', first);
      case 'preview':
        return signals.raise('show-preview', first);
    }
  }
}
