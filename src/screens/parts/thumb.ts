import { html, type TemplateResult } from 'lit-html';
import { styleMap } from 'lit-html/directives/style-map.js';
import type { Thumb } from '../../services/input/touches.ts';

const disc = (look: string, { x, y }: Thumb['at']) =>
  html`<div class="thumb ${look}" style=${styleMap({ left: `${x}px`, top: `${y}px` })}></div>`;

/** The stick that a dragged finger makes. */
export const thumbView = (thumb: Thumb | undefined): TemplateResult[] =>
  thumb ? [disc('base', thumb.from), disc('knob', thumb.at)] : [];
