import { html, nothing } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { repeat } from 'lit-html/directives/repeat.js';
import type { View } from '../../framework/ui/view-controller.ts';
import type { Line } from './command.ts';

const MOST_HINTS = 16;

export interface ConsoleModel {
  lines: readonly Line[];
  line: string;
  choices: readonly string[];
  picked: number | undefined;
  /** Shown when there is nothing to choose from. */
  usage: string | undefined;
  type(line: string): void;
}

const lineView = ({ text, term, look }: Line) =>
  term === undefined ? html`<p class=${look ?? nothing}>${text}</p>` : html`<p class="term"><b>${term}</b> ${text}</p>`;

/** A page of the choices: that which holds the one that is picked. */
function hintsView({ choices, picked, usage }: ConsoleModel) {
  if (choices.length === 0) return html`<p class="tools-hints">${usage}</p>`;
  const first = Math.floor((picked ?? 0) / MOST_HINTS) * MOST_HINTS;
  const shown = choices.slice(first, first + MOST_HINTS);
  const option = (choice: string, index: number) =>
    html`<span id="tools-choice-${index}" role="option" aria-selected=${index === picked}>${choice}</span>`;
  const more = choices.length - shown.length;
  return html`<div id="tools-choices" class="tools-hints" role="listbox" aria-label="Completions">
    ${shown.map((choice, index) => option(choice, first + index))}
    ${more > 0 ? html`<i aria-hidden="true">and ${more} more</i>` : nothing}
  </div>`;
}

export const consoleView: View<ConsoleModel> = (model) =>
  html`<section class="panel" role="dialog" aria-label="Console">
    <div role="log" aria-label="Console output" tabindex="0">
      <div>${repeat(model.lines, (line) => line, lineView)}</div>
    </div>
    <input
      type="text"
      role="combobox"
      aria-label="Command"
      aria-autocomplete="list"
      aria-expanded=${model.choices.length > 0}
      aria-controls=${model.choices.length > 0 ? 'tools-choices' : nothing}
      aria-activedescendant=${model.picked === undefined ? nothing : `tools-choice-${model.picked}`}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      .value=${live(model.line)}
      @input=${({ target }: { target: HTMLInputElement }) => model.type(target.value)}
    />
    ${hintsView(model)}
  </section>`;
