import { html } from 'lit-html';
import type { Curtain } from '../framework/scene-manager.ts';
import type { Cleanup } from '../framework/scope.ts';
import { Presenter, ViewController, type View } from '../framework/ui/view-controller.ts';
import type { Services } from '../services/services.ts';
import { ContentError } from '../tiled/problem.ts';
import { menuRoot } from './menu-root.ts';
import type { Button } from './parts/button.ts';
import { problemsView } from './problems-view.ts';

const FADE_MS = 220;

interface LoadingModel {
  label: string;
  /** From 0 to 1, while something loads. */
  share: number | undefined;
}

const loadingView: View<LoadingModel> = ({ label, share }) =>
  share === undefined
    ? html``
    : html`<div class="loading">
        <div class="emblem"></div>
        <progress aria-label=${label} .value=${share}></progress>
      </div>`;

/** The fade between scenes, with the loading screen on it. The page begins behind it. */
export class LoadingCurtain extends ViewController<LoadingModel> implements Curtain {
  protected readonly view = loadingView;
  private share: number | undefined = 0;
  private fading: Promise<unknown> = Promise.resolve();
  /** Somewhere else to go when a load fails, if nothing would be lost by going. */
  wayOut: Button | undefined;
  private hideFailure: Cleanup | undefined;

  constructor(private readonly services: Services) {
    super();
    this.mount(services.page.curtain).element.classList.add('cloth');
  }

  close(): Promise<void> {
    this.services.page.show('loading');
    this.showProgress(0);
    return this.fadeTo(1);
  }

  open(): void {
    this.showProgress(undefined);
    void this.fadeTo(0);
  }

  /** Resolves once it has stopped moving. */
  async settled(): Promise<void> {
    await this.fading;
  }

  showProgress(share: number | undefined): void {
    this.hideFailure?.();
    this.hideFailure = undefined;
    this.share = share;
    this.refresh();
  }

  showFailure(error: unknown, retry: () => void): void {
    const { catalogue, page, signals } = this.services;
    if (!(error instanceof ContentError)) return signals.raise('crash', error);
    this.showProgress(undefined);
    const buttons = [{ label: catalogue.say('retry'), press: retry }, ...(this.wayOut ? [this.wayOut] : [])];
    const screen = new Presenter(problemsView, () => ({
      title: catalogue.say('problems.title'),
      problems: error.problems,
      buttons,
    }));
    this.hideFailure = menuRoot(this.services, page.curtain).show(this, screen);
  }

  protected model(): LoadingModel {
    return { label: this.services.catalogue.say('loading'), share: this.share };
  }

  private async fadeTo(opacity: 0 | 1): Promise<void> {
    const { element } = this;
    const from = Number(getComputedStyle(element).opacity);
    element.style.opacity = String(opacity);
    element.style.pointerEvents = opacity === 1 ? 'auto' : 'none';
    for (const earlier of element.getAnimations()) earlier.finish();
    this.fading = element.animate({ opacity: [from, opacity] }, FADE_MS * Math.abs(opacity - from)).finished;
    await this.fading;
  }
}
