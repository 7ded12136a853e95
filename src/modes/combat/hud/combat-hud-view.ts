import { html, nothing, type TemplateResult } from 'lit-html';
import { hudButton, type HudButton } from '../../../screens/parts/button.ts';
import { portrait, type Face } from '../../../screens/parts/portrait.ts';

export interface Condition {
  name: string;
  about: string;
  /** A frame of the sheet of signs. */
  sign?: number;
}

export interface Card extends Face {
  label: string;
  side: string;
  health: { label: string; text: string; now: number; most: number };
  stats: { kind: string; label: string; value: number }[];
  note?: string;
  conditions: Condition[];
}

export interface ForecastRow {
  name?: string;
  side?: string;
  text: string;
  isWarning?: boolean;
}

export interface ForecastModel {
  label: string;
  heading: string;
  refusal?: string;
  rows: ForecastRow[];
}

export interface TimelineTurn extends Face {
  /** Classes, which the style sheet gives a shape each. */
  looks: string[];
  letter?: string;
  /** In words, what those say. */
  remark?: string;
  look: () => void;
  press: () => void;
}

export interface CombatHudModel {
  title: string;
  /** For a screen reader. */
  cursor: { label: string; text: string };
  /** Shown across the window as the battle opens, or takes a turn. */
  banner?: { title: string; line?: string };
  timeline: { label: string; turns: TimelineTurn[] };
  active?: Card;
  goal: { label: string; text: string; outlook: string[] };
  target?: Card;
  tile?: { label: string; lines: string[] };
  forecast?: ForecastModel;
  peril?: { label: string; lines: string[] };
  hint?: string;
  /** The latest line of the log, which is announced elsewhere. */
  event?: string;
  actions: { label: string; buttons: HudButton[] };
  tools: { label: string; buttons: HudButton[] };
  pause: HudButton;
}

export const conditionName = ({ name, sign }: Condition): TemplateResult =>
  html`${sign === undefined ? nothing : html`<span class="sign" style="--frame: ${sign}"></span>`}${name}`;

export const card = (model: Card): TemplateResult =>
  html`<section class="card ${model.side}" aria-label=${model.label}>
    <div class="who">
      ${portrait(model)}
      <div>
        <h3>${model.name}</h3>
        <div class="health">
          <progress aria-label=${model.health.label} .max=${model.health.most} .value=${model.health.now}></progress>
          <span>${model.health.text}</span>
        </div>
      </div>
    </div>
    <p class="stats">
      ${model.stats.map(({ kind, label, value }) => html`<span><span class="icon ${kind}" role="img" aria-label=${label}></span>${value}</span>`)}
    </p>
    ${
      model.conditions.length > 0
        ? html`<ul class="conditions">
            ${model.conditions.map((it) => html`<li>${conditionName(it)}</li>`)}
          </ul>`
        : html`<small>${model.note}</small>`
    }
  </section>`;

const forecastPanel = ({ label, heading, refusal, rows }: ForecastModel) =>
  html`<section class="card forecast" aria-label=${label}>
    <h3>${heading}</h3>
    <ul>
      ${refusal ? html`<li class="refused">${refusal}</li>` : nothing}
      ${rows.map(({ name, side, text, isWarning }) => html`<li class="${side ?? ''} ${isWarning ? 'warning' : ''}">${name ? html`<b>${name}</b> ` : nothing}${text}</li>`)}
    </ul>
  </section>`;

const notePanel = ({ label, lines }: NonNullable<CombatHudModel['tile']>) =>
  html`<section class="card note" aria-label=${label}>${lines.map((line) => html`<small>${line}</small>`)}</section>`;

const timelineTurn = (turn: TimelineTurn) =>
  html`<li class=${turn.looks.join(' ')} @pointermove=${turn.look} @click=${turn.press}>
    ${portrait(turn)}<b aria-hidden="true">${turn.letter}</b><span class="unseen">${turn.name} ${turn.remark}</span>
  </li>`;

const toolbar = (look: string, { label, buttons }: CombatHudModel['actions']) =>
  html`<div class=${look} role="toolbar" aria-label=${label}>${buttons.map(hudButton)}</div>`;

export function combatHudView(model: CombatHudModel): TemplateResult {
  const { banner, timeline, active, goal, target, tile, forecast, hint, event, cursor } = model;
  return html`<div class="hud combat">
    <h2 class="unseen">${model.title}</h2>
    <p class="unseen" role="status" aria-label=${cursor.label}>${cursor.text}</p>
    ${banner ? html`<h2 class="banner">${banner.title}<small>${banner.line}</small></h2>` : nothing}
    <ol class="timeline" aria-label=${timeline.label}>
      ${timeline.turns.map(timelineTurn)}
    </ol>
    <div class="side left">
      ${active ? card(active) : nothing}
      <section class="card aim" aria-label=${goal.label}>
        <p>${goal.text}</p>
        <small>${goal.outlook.join(' · ')}</small>
      </section>
      ${model.peril ? notePanel(model.peril) : nothing}
    </div>
    <div class="side right">
      ${target ? card(target) : nothing}${forecast ? forecastPanel(forecast) : nothing}${tile ? notePanel(tile) : nothing}
    </div>
    ${toolbar('tools', model.tools)}
    <div class="hud-foot">
      <div role="note" aria-live="polite">${hint ? html`<p class="hint">${hint}</p>` : nothing}</div>
      ${event ? html`<p class="hint">${event}</p>` : nothing} ${toolbar('actions', model.actions)}
    </div>
    ${hudButton(model.pause)}
  </div>`;
}
