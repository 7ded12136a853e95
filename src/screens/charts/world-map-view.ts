import { html, svg, type TemplateResult } from 'lit-html';
import { styleMap } from 'lit-html/directives/style-map.js';

interface Square {
  x: number;
  y: number;
}

export interface WorldMapModel {
  label: string;
  columns: number;
  rows: number;
  places: (Square & { name: string; chart?: HTMLCanvasElement; notes: string; chosen: boolean })[];
  roads: [Square, Square][];
}

export const worldMapView = ({ label, columns, rows, places, roads }: WorldMapModel): TemplateResult =>
  html`<div class="world" role="group" aria-label=${label} style=${styleMap({ '--columns': columns, '--rows': rows })}>
    <svg viewBox="-0.5 -0.5 ${columns} ${rows}" preserveAspectRatio="none" aria-hidden="true">
      ${roads.map(([from, to]) => svg`<line x1=${from.x} y1=${from.y} x2=${to.x} y2=${to.y} />`)}
    </svg>
    ${places.map(
      ({ x, y, name, chart, notes, chosen }) =>
        html`<figure class=${chosen ? 'chosen' : ''} style=${styleMap({ gridColumn: x + 1, gridRow: y + 1 })}>
          ${chart ?? html`<span class="unknown">?</span>`}
          <figcaption>${name}<small>${notes}</small></figcaption>
        </figure>`,
    )}
  </div>`;
