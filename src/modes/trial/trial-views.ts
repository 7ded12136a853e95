import { html, nothing, type TemplateResult } from 'lit-html';
import { hudButton, type HudButton } from '../../screens/parts/button.ts';
import { medalView } from '../../screens/parts/medal.ts';
import { panelView, type PanelModel } from '../../screens/parts/panel-view.ts';
import { thumbView } from '../../screens/parts/thumb.ts';
import type { Gap } from '../../screens/words/trial-times.ts';
import type { Thumb } from '../../services/input/touches.ts';
import type { TimeLine } from './trial-words.ts';

interface MedalModel {
  kind: string;
  label: string;
}

export interface TourModel {
  title: string;
  lines: string[];
  pars: (MedalModel & { time: string })[];
  skip: HudButton;
  pause: HudButton;
}

export interface TrialHudModel {
  clock: { label: string; time: string };
  split?: Gap;
  lap: string;
  laps: TimeLine[];
  next?: string;
  record?: string;
  minimap: { label: string; chart: HTMLCanvasElement };
  /** A word across the screen. */
  call?: { text: string; isWarning?: boolean };
  hint?: string;
  thumb?: Thumb;
  pause: HudButton;
}

export interface ResultsModel extends PanelModel {
  outcome: { time: string; gap?: Gap; medal?: MedalModel };
  headings: string[];
  laps: TimeLine[];
  trouble?: string;
}

const gapView = (gap: Gap | undefined) => (gap ? html`<span class="gap ${gap.look}">${gap.text}</span>` : nothing);

/** Jersey's 1 is narrow, so each digit has a box of its own and the clock does not shake. */
const steady = (time: string) => time.split('').map((mark) => (/\d/.test(mark) ? html`<i>${mark}</i>` : mark));

export const tourView = ({ title, lines, pars, skip, pause }: TourModel): TemplateResult =>
  html`<div class="hud trial">
    <div class="billing">
      <h2>${title}</h2>
      ${lines.map((line) => html`<p>${line}</p>`)}
      <p class="pars">${pars.map((par) => html`<span>${medalView(par)}${par.time}</span>`)}</p>
    </div>
    <div class="hud-foot">${hudButton(skip)}</div>
    ${hudButton(pause)}
  </div>`;

export const trialHudView = (model: TrialHudModel): TemplateResult => {
  const { clock, split, lap, laps, next, record, minimap, call, hint, thumb, pause } = model;
  return html`<div class="hud trial">
    <div class="card timing">
      <p class="clock"><span role="timer" aria-label=${clock.label}>${steady(clock.time)}</span>${gapView(split)}</p>
      <p>${lap}</p>
      ${record ? html`<small>${record}</small>` : nothing}
      ${laps.map(({ label, time, gap }) => html`<small>${label} <b>${time}</b> ${gapView(gap)}</small>`)}
    </div>
    <div class="corner">
      <div class="minimap" role="img" aria-label=${minimap.label}>${minimap.chart}</div>
      ${next ? html`<p class="tag"><span class="icon lamp"></span>${next}</p>` : nothing}
    </div>
    ${call ? html`<p class="call ${call.isWarning ? 'warning' : ''}">${call.text}</p>` : nothing}
    <div class="hud-foot">${hint ? html`<p class="hint">${hint}</p>` : nothing}</div>
    ${hudButton(pause)} ${thumbView(thumb)}
  </div>`;
};

export const resultsView = (model: ResultsModel): TemplateResult => {
  const { outcome, headings, laps, trouble } = model;
  return panelView(
    model,
    html`<p class="outcome">
        ${outcome.medal ? medalView(outcome.medal) : nothing}<b>${outcome.time}</b>${gapView(outcome.gap)}
      </p>
      ${trouble ? html`<p class="fault" role="alert">${trouble}</p>` : nothing}
      <table class="laps">
        <thead>
          <tr>
            ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${laps.map(
            ({ label, time, gap }) =>
              html`<tr>
                <th scope="row">${label}</th>
                <td>${time}</td>
                ${gap ? html`<td>${gapView(gap)}</td>` : nothing}
              </tr>`,
          )}
        </tbody>
      </table>`,
  );
};
