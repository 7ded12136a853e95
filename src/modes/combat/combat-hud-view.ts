import { html, nothing, type TemplateResult } from 'lit-html';
import { hudButton, type HudButton } from '../../screens/parts/button.ts';
import { portrait, type Face } from '../../screens/parts/portrait.ts';

export interface Card extends Face {
  label: string;
  side: string;
  health: { label: string; text: string; now: number; most: number };
  stats: { kind: string; label: string; value: number }[];
  note?: string;
}

export interface CombatHudModel {
  /** Shown across the window as the battle opens. */
  banner?: string;
  timeline: {
    label: string;
    turns: (Face & { side: string; marked: boolean; letter?: string; look: () => void; press: () => void })[];
  };
  active: Card;
  target?: Card;
  forecast?: { label: string; heading: string; lines: string[]; refused: boolean };
  hint?: string;
  log?: string;
  actions: { label: string; buttons: HudButton[] };
  pause: HudButton;
}

const card = (model: Card) =>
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
    ${model.note ? html`<small>${model.note}</small>` : nothing}
  </section>`;

const forecastPanel = ({ label, heading, lines, refused }: NonNullable<CombatHudModel['forecast']>) =>
  html`<section class="card forecast ${refused ? 'refused' : ''}" aria-label=${label}>
    <h3>${heading}</h3>
    <ul>
      ${lines.map((line) => html`<li>${line}</li>`)}
    </ul>
  </section>`;

export const combatHudView = ({
  banner,
  timeline,
  active,
  target,
  forecast,
  hint,
  log,
  actions,
  pause,
}: CombatHudModel): TemplateResult =>
  html`<div class="hud combat">
    ${banner ? html`<h2 class="banner">${banner}</h2>` : nothing}
    <ol class="timeline" aria-label=${timeline.label}>
      ${timeline.turns.map((turn) => html`<li class="${turn.side} ${turn.marked ? 'marked' : ''}" @pointermove=${turn.look} @click=${turn.press}>${portrait(turn)}<b aria-hidden="true">${turn.letter}</b><span class="unseen">${turn.name}</span></li>`)}
    </ol>
    <div class="side left">${card(active)}</div>
    <div class="side right">${target ? card(target) : nothing}${forecast ? forecastPanel(forecast) : nothing}</div>
    <div class="hud-foot">
      <div role="log">${(hint ?? log) ? html`<p class="hint">${hint ?? log}</p>` : nothing}</div>
      <div class="actions" role="toolbar" aria-label=${actions.label}>${actions.buttons.map(hudButton)}</div>
    </div>
    ${hudButton(pause)}
  </div>`;
