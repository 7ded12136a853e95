import { html, type TemplateResult } from 'lit-html';
import { button } from './button.ts';

/** Spells a name without a keyboard. */
export interface LetterBoard {
  label: string;
  /** The letters of each line, as capitals. */
  lines: string[];
  space: string;
  erase: string;
  text: string;
  change: (text: string) => void;
}

export const lettersOf = (text: string) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

/** Each word of a name begins with a capital, so there is no need of a shift. */
const withLetter = (text: string, letter: string): string =>
  text + (/(^|[ -])$/.test(text) ? letter : letter.toLowerCase());

export function letterBoard({ label, lines, space, erase, text, change }: LetterBoard): TemplateResult {
  const key = (letter: string) => button({ label: letter, press: () => change(withLetter(text, letter)) });
  return html`<div role="group" aria-label=${label}>
    ${lines.map((line) => html`<div data-line>${lettersOf(line).map(key)}</div>`)}
    <div data-line>
      ${button({ label: space, press: () => change(`${text} `) })}
      ${button({ label: erase, press: () => change(lettersOf(text).slice(0, -1).join('')) })}
    </div>
  </div>`;
}
