import { html, nothing, type TemplateResult } from 'lit-html';
import { buttons, type Button } from './button.ts';

export type Fact = readonly [label: string, value: string | number];

export interface PanelModel {
  title: string;
  /** A class, for a panel that is dressed differently. */
  look?: string;
  paragraphs?: readonly string[];
  facts?: readonly Fact[];
  buttons: readonly Button[];
}

export const facts = (list: readonly Fact[]): TemplateResult =>
  html`<dl class="facts">
    ${list.map(
      ([label, value]) =>
        html`<div>
          <dt>${label}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;

/** The frame of nearly every screen: a heading, whatever it has to say, and its buttons. */
export const panelView = (model: PanelModel, body?: TemplateResult): TemplateResult =>
  html`<div class="screen">
    <section
      class="panel ${model.look ?? ''}"
      role="dialog"
      aria-label=${model.title}
      aria-description=${model.paragraphs?.join(' ') ?? nothing}
    >
      <h2>${model.title}</h2>
      ${model.paragraphs?.map((text) => html`<p>${text}</p>`)} ${body ?? nothing}
      ${model.facts ? facts(model.facts) : nothing} ${buttons(model.buttons)}
    </section>
  </div>`;
