import { html } from 'lit-html';
import { ViewController, type View } from '../framework/ui/view-controller.ts';
import type { Services } from '../services/services.ts';
import { button, type Button } from './parts/button.ts';

const CARD_MS = 3200;
/** Someone with a save has read the cards, and is shown only the emblem. */
const EMBLEM_MS = 1200;

interface IntroModel {
  cards: { text: string; showing: boolean }[];
  skip: Button;
}

/** Every card is there all along, one over another, so that each fades into the next. */
const introView: View<IntroModel> = ({ cards, skip }) =>
  html`<div class="intro">
    <div class="emblem"></div>
    <div class="cards" aria-live="polite">
      ${cards.map(({ text, showing }) => html`<p class=${showing ? 'showing' : ''} aria-hidden=${!showing}>${text}</p>`)}
    </div>
    ${button(skip)}
  </div>`;

export class IntroScreen extends ViewController<IntroModel> {
  protected readonly view = introView;
  private shownMs = 0;
  /** There are none until it is known whether the player has been here before. */
  private cards: readonly string[] | undefined;

  constructor(private readonly services: Services) {
    super();
    const { saves, library } = services;
    void saves.refresh().then(() => {
      this.cards = saves.lastGood ? [] : library.content.game.intro;
      this.refresh();
    });
  }

  update(elapsedMs: number): void {
    if (!this.cards) return;
    this.shownMs += elapsedMs;
    if (this.shownMs >= Math.max(EMBLEM_MS, this.cards.length * CARD_MS)) this.finish();
    else this.refresh();
  }

  protected model(): IntroModel {
    const { catalogue } = this.services;
    const showing = Math.floor(this.shownMs / CARD_MS);
    return {
      cards: (this.cards ?? []).map((text, index) => ({
        text: catalogue.translate(text),
        showing: index === showing,
      })),
      skip: { label: catalogue.say('skip'), press: () => this.finish() },
    };
  }

  private finish(): void {
    this.services.signals.raise('show-title');
  }
}
