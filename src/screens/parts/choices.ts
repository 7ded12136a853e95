import { html, type TemplateResult, nothing } from 'lit-html';
import { keyed } from 'lit-html/directives/keyed.js';
import { live } from 'lit-html/directives/live.js';

export interface Choices {
  /** What it stays known by, if choosing changes its label. */
  id?: string;
  label: string;
  options: { id?: string; language?: string; label: string; chosen: boolean; choose: () => void }[];
}

export const choices = (model: Choices): TemplateResult =>
  // Keyed, since inputs that changed their name would uncheck one another.
  html`${keyed(model.id ?? model.label, group(model))}`;

const group = ({ id, label, options }: Choices) =>
  html`<div class="row" role="radiogroup" aria-label=${label}>
    <span>${label}</span>
    <span class="choices">
      ${options.map(
        (option) =>
          html`<label lang=${option.language ?? nothing}
            ><input
              type="radio"
              value=${option.id ?? option.label}
              name=${id ?? label}
              .checked=${live(option.chosen)}
              @change=${option.choose}
            />${option.label}</label
          >`,
      )}
    </span>
  </div>`;
