import type { Comfort } from './comfort.ts';

export type PageState =
  | 'loading'
  | 'intro'
  | 'title'
  | 'explore'
  | 'combat'
  | 'trial'
  | 'results'
  | 'lobby'
  | 'room'
  | 'ending'
  | 'preview'
  | 'crashed';

/** The document's layers, bottom first, and what its body says of the game for styles and tests. */
export class Page {
  readonly main = document.body.appendChild(document.createElement('main'));
  private readonly heading = this.main.appendChild(
    Object.assign(document.createElement('h1'), { className: 'unseen', textContent: document.title }),
  );
  /** As an application, so that a screen reader leaves the keys to the game. */
  readonly stage = Object.assign(this.addLayer('stage'), { role: 'application', tabIndex: -1 });
  /** The HUD and the screens. */
  readonly screens = this.addLayer('screens');
  readonly menu = this.addLayer('menu');
  readonly curtain = this.addLayer('curtain');
  readonly alerts = this.addLayer('alerts');

  show(state: PageState): void {
    document.body.dataset.state = state;
  }

  suit({ motion, highContrast }: Comfort): void {
    document.body.toggleAttribute('data-still', !motion);
    document.body.toggleAttribute('data-contrast', highContrast);
  }

  speak(language: string, title: string): void {
    document.documentElement.lang = language;
    document.title = this.heading.textContent = this.stage.ariaLabel = title;
  }

  /** During play, the stage has the focus whenever nothing else does. */
  keepFocus(): void {
    if (document.activeElement === document.body) this.stage.focus({ preventScroll: true });
  }

  setPaused(paused: boolean): void {
    if (paused) document.body.dataset.paused = 'true';
    else delete document.body.dataset.paused;
    this.screens.inert = paused;
  }

  private addLayer(id: string): HTMLElement {
    return this.main.appendChild(Object.assign(document.createElement('div'), { id, className: 'layer' }));
  }
}
