import { html, type TemplateResult } from 'lit-html';
import { styleMap } from 'lit-html/directives/style-map.js';

export interface TestedStick {
  label: string;
  /** From -1 to 1. */
  x: number;
  y: number;
  /** The share of its reach within which it does nothing. */
  deadZone: number;
  isPushed: boolean;
}

export interface TesterModel {
  name: string;
  buttons: { label: string; list: { text: string; label: string; isDown: boolean }[] };
  sticks: TestedStick[];
}

const stick = ({ label, x, y, deadZone, isPushed }: TestedStick) =>
  html`<figure aria-label=${label}>
    <div class="stick ${isPushed ? 'down' : ''}" style=${styleMap({ '--x': x, '--y': y, '--dead': deadZone })}></div>
    <figcaption>${label}<small>${x.toFixed(2)}, ${y.toFixed(2)}</small></figcaption>
  </figure>`;

export const testerView = ({ name, buttons, sticks }: TesterModel): TemplateResult =>
  html`<div class="tester">
    <h3>${name}</h3>
    <ul aria-label=${buttons.label}>
      ${buttons.list.map(
        ({ text, label, isDown }) => html`<li class=${isDown ? 'down' : ''} aria-label=${label}>${text}</li>`,
      )}
    </ul>
    <div class="sticks">${sticks.map(stick)}</div>
  </div>`;

export const noPadView = (text: string): TemplateResult => html`<p class="no-pad">${text}</p>`;
