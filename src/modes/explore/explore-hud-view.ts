import { html, nothing, type TemplateResult } from 'lit-html';
import { hudButton, type HudButton } from '../../screens/parts/button.ts';

export interface ExploreHudModel {
  goals: { label: string; list: string[] };
  minimap: { label: string; chart: HTMLCanvasElement };
  clock?: { label: string; sky: string; icon: string; text: string };
  gold?: string;
  hint?: string;
  /** What can be done just here. */
  prompt?: HudButton;
  satchel?: HudButton;
  pause: HudButton;
}

export const exploreHudView = ({
  goals,
  minimap,
  clock,
  gold,
  hint,
  prompt,
  satchel,
  pause,
}: ExploreHudModel): TemplateResult =>
  html`<div class="hud">
    <ul class="goals" aria-label=${goals.label}>
      ${goals.list.map((goal) => html`<li class="tag"><span class="icon goal"></span>${goal}</li>`)}
    </ul>
    <div class="corner">
      <div class="minimap" role="img" aria-label=${minimap.label}>${minimap.chart}</div>
      ${
        clock
          ? html`<p class="tag" role="timer" aria-label=${clock.label}>
              <span class="icon ${clock.icon}" role="img" aria-label=${clock.sky}></span>${clock.text}
            </p>`
          : nothing
      }
      ${gold ? html`<p class="tag"><span class="icon gold"></span>${gold}</p>` : nothing}
    </div>
    <div class="hud-foot">${prompt ? hudButton(prompt) : hint ? html`<p class="hint">${hint}</p>` : nothing}</div>
    ${satchel ? hudButton(satchel) : nothing} ${hudButton(pause)}
  </div>`;
