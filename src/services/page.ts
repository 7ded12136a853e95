export type PageState =
  'loading' | 'intro' | 'title' | 'explore' | 'combat' | 'results' | 'ending' | 'preview' | 'crashed';

/** The document's layers, bottom first, and what its body says of the game for styles and tests. */
export class Page {
  readonly stage = this.addLayer('stage');
  /** The HUD and the screens. */
  readonly screens = this.addLayer('screens');
  readonly menu = this.addLayer('menu');
  readonly curtain = this.addLayer('curtain');
  readonly alerts = this.addLayer('alerts');

  show(state: PageState): void {
    document.body.dataset.state = state;
  }

  setPaused(paused: boolean): void {
    if (paused) document.body.dataset.paused = 'true';
    else delete document.body.dataset.paused;
    this.screens.inert = paused;
  }

  private addLayer(id: string): HTMLElement {
    return document.body.appendChild(Object.assign(document.createElement('div'), { id, className: 'layer' }));
  }
}
