import { html, nothing, type TemplateResult } from 'lit-html';
import { button, buttons, type Button } from '../../screens/parts/button.ts';
import { portrait, type Face } from '../../screens/parts/portrait.ts';

export interface DialogueModel {
  label: string;
  speaker?: Face;
  /** What is still to come is laid out unseen, so that words do not jump as they appear. */
  spoken: string;
  unspoken: string;
  choices: Button[];
  next: Button;
  skip: Button;
  /** In a cutscene, between lines. */
  staging: boolean;
}

/** With nothing to choose, the whole window is the button that goes on. */
export const dialogueView = ({
  label,
  speaker,
  spoken,
  unspoken,
  choices,
  next,
  skip,
  staging,
}: DialogueModel): TemplateResult =>
  html`<div class="dialogue ${staging ? 'staging' : ''}" role="dialog" aria-label=${label}>
    ${
      choices.length > 0
        ? buttons(choices)
        : html`<button type="button" class="anywhere silent" aria-label=${next.label} @click=${next.press}></button>`
    }
    <div class="panel speech ${unspoken || choices.length > 0 ? '' : 'finished'}">
      ${speaker ? portrait(speaker) : nothing}
      <div>
        ${speaker ? html`<h2>${speaker.name}</h2>` : nothing}
        <p class=${speaker ? '' : 'narration'}>${spoken}<span class="unspoken">${unspoken}</span></p>
      </div>
    </div>
    ${choices.length > 0 ? nothing : html`<div class="skip">${button(skip)}</div>`}
  </div>`;
