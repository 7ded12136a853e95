import { html, nothing, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import type { Say } from '../../services/catalogue.ts';
import { button, type Button } from './button.ts';
import { letterBoard, type LetterBoard } from './letter-board.ts';

export interface TextField {
  label: string;
  usual?: string;
  value: string;
  change: (text: string) => void;
  fault?: string;
  /** Has the focus when its screen first opens. */
  isFirst?: boolean;
  /** What Enter does in it, in the place of the screen's default button. */
  submit?: () => void;
}

/** A way to fill in a field without a keyboard. */
export interface Spelling {
  toggle: Button;
  board?: LetterBoard;
}

/** Whether a field's letter board is showing. */
export class Speller {
  private isOpen = false;

  constructor(private readonly redraw: () => void) {}

  model(say: Say, text: string, change: (text: string) => void, moreLines: string[] = []): Spelling {
    const press = () => {
      this.isOpen = !this.isOpen;
      this.redraw();
    };
    const board = {
      label: say('new-game.show-letters'),
      lines: [...moreLines, ...say('new-game.letters').split(' ')],
      space: say('key.Space'),
      erase: say('new-game.erase'),
      text,
      change,
    };
    return {
      toggle: { label: say(this.isOpen ? 'new-game.hide-letters' : 'new-game.show-letters'), press },
      board: this.isOpen ? board : undefined,
    };
  }
}

function submitOnEnter(event: KeyboardEvent, { submit }: TextField): void {
  if (!submit || event.key !== 'Enter' || event.isComposing) return;
  event.stopPropagation();
  submit();
}

export const textRow = (field: TextField, { toggle, board }: Spelling): TemplateResult =>
  html`<label class="row">
      <span>${field.label}</span>
      <input
        type="text"
        aria-invalid=${field.fault !== undefined}
        ?data-first=${field.isFirst}
        spellcheck="false"
        autocomplete="off"
        .value=${live(field.value)}
        placeholder=${field.usual ?? nothing}
        @keydown=${(event: KeyboardEvent) => submitOnEnter(event, field)}
        @input=${(event: Event) => field.change((event.target as HTMLInputElement).value)}
      />
    </label>
    <p class="fault" role="alert">${field.fault}</p>
    <div class="spelling">${button(toggle)}${board ? letterBoard(board) : nothing}</div>`;
