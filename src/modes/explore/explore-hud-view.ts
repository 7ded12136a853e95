import { html, nothing, type TemplateResult } from 'lit-html';
import { hudButton, type HudButton } from '../../screens/parts/button.ts';

export interface ExploreHudModel {
  goals: { label: string; list: string[] };
  gold?: string;
  hint?: string;
  /** What can be done just here. */
  prompt?: HudButton;
  pause: HudButton;
}

export const exploreHudView = ({ goals, gold, hint, prompt, pause }: ExploreHudModel): TemplateResult =>
  html`<div class="hud">
    <ul class="goals" aria-label=${goals.label}>
      ${goals.list.map((goal) => html`<li class="tag"><span class="icon goal"></span>${goal}</li>`)}
    </ul>
    ${gold ? html`<p class="purse tag"><span class="icon gold"></span>${gold}</p>` : nothing}
    <div class="hud-foot">${prompt ? hudButton(prompt) : hint ? html`<p class="hint">${hint}</p>` : nothing}</div>
    ${hudButton(pause)}
  </div>`;
