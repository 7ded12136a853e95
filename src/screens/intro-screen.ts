import { html } from 'lit-html';
import { ViewController, type View } from '../framework/ui/view-controller.ts';
import type { Services } from '../services/services.ts';
import { button, type Button } from './parts/button.ts';

const CARD_MS = 3200;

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

  constructor(private readonly services: Services) {
    super();
  }

  update(elapsedMs: number): void {
    this.shownMs += elapsedMs;
    if (this.shownMs >= this.services.library.content.game.intro.length * CARD_MS) this.finish();
    else this.refresh();
  }

  protected model(): IntroModel {
    const { library, catalogue } = this.services;
    const showing = Math.floor(this.shownMs / CARD_MS);
    return {
      cards: library.content.game.intro.map((text, index) => ({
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
