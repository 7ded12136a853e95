import { html, nothing, type TemplateResult } from 'lit-html';
import { styleMap } from 'lit-html/directives/style-map.js';
import { hudButton, type HudButton } from '../../screens/parts/button.ts';
import type { Thumb } from '../../services/input/touches.ts';

export interface ExploreHudModel {
  goals: { label: string; list: string[] };
  minimap: { label: string; chart: HTMLCanvasElement };
  clock?: { label: string; sky: string; icon: string; text: string };
  floor?: string;
  gold?: string;
  hint?: string;
  /** What can be done just here. */
  prompt?: HudButton;
  satchel?: HudButton;
  nearby?: HudButton;
  thumb?: Thumb;
  pause: HudButton;
}

const disc = (look: string, { x, y }: Thumb['at']) =>
  html`<div class="thumb ${look}" style=${styleMap({ left: `${x}px`, top: `${y}px` })}></div>`;

export const exploreHudView = ({
  goals,
  minimap,
  clock,
  floor,
  gold,
  hint,
  prompt,
  satchel,
  nearby,
  thumb,
  pause,
}: ExploreHudModel): TemplateResult =>
  html`<div class="hud">
    <ul class="goals" aria-label=${goals.label} aria-live="polite">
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
      ${floor ? html`<p class="tag">${floor}</p>` : nothing}
      ${gold ? html`<p class="tag"><span class="icon gold"></span>${gold}</p>` : nothing}
    </div>
    <div class="hud-foot">${prompt ? hudButton(prompt) : hint ? html`<p class="hint">${hint}</p>` : nothing}</div>
    ${satchel ? hudButton(satchel) : nothing} ${nearby ? hudButton(nearby) : nothing} ${hudButton(pause)}
    ${thumb ? [disc('base', thumb.from), disc('knob', thumb.at)] : nothing}
  </div>`;
