import { html, nothing, svg } from 'lit-html';
import type { Cleanup } from '../../framework/scope.ts';
import type { Display } from '../../stage/display.ts';
import { timeFrames, type FrameCost } from '../../stage/time-frames.ts';
import type { Dock } from '../dock.ts';

const FRAMES_KEPT = 120;
const REFRESH_MS = 250;
/** The top of the graph, which is two frames at sixty a second. */
const GRAPH_MS = 1000 / 30;
const PARTS = ['game', 'scenes', 'draw', 'frame'] as const;

export function reckon(frames: readonly FrameCost[], part: keyof FrameCost): { mean: number; worst: number } {
  const costs = frames.map((frame) => frame[part]);
  return { mean: costs.reduce((sum, cost) => sum + cost, 0) / Math.max(1, costs.length), worst: Math.max(0, ...costs) };
}

function costView(frames: readonly FrameCost[], { textures, scenes }: ReturnType<Display['census']>) {
  const bars = (colour: string, heightOf: (frame: FrameCost) => number) =>
    svg`<path stroke="var(--${colour})" d=${frames.map((it, at) => `M${at + 0.5} ${GRAPH_MS}v${-heightOf(it)}`).join('')} />`;
  const row = (part: keyof FrameCost) => {
    const { mean, worst } = reckon(frames, part);
    return html`<tr>
      <th scope="row">${part}</th>
      <td>${mean.toFixed(1)}</td>
      <td>${worst.toFixed(1)}</td>
    </tr>`;
  };
  const { mean } = reckon(frames, 'frame');
  return html`<section class="tools-readout" aria-label="Frame cost">
    <b>${mean > 0 ? Math.round(1000 / mean) : 0} frames a second</b>
    <svg
      viewBox="0 0 ${FRAMES_KEPT} ${GRAPH_MS}"
      preserveAspectRatio="none"
      shape-rendering="crispEdges"
      aria-hidden="true"
    >
      ${bars('dusk', ({ frame }) => frame)} ${bars('gold', ({ game, scenes: update, draw }) => game + update + draw)}
      <path stroke="var(--leaf)" stroke-width="0.6" d="M0 ${GRAPH_MS / 2}h${FRAMES_KEPT}" />
    </svg>
    <table>
      <thead>
        <tr>
          <th scope="col">ms</th>
          <th scope="col">mean</th>
          <th scope="col">worst</th>
        </tr>
      </thead>
      <tbody>
        ${PARTS.map(row)}
      </tbody>
    </table>
    <p>${scenes} scenes, ${textures} textures</p>
  </section>`;
}

/** Nothing is measured unless it shows. */
export function showFrameCost(display: Display, dock: Dock): Cleanup {
  const frames: FrameCost[] = [];
  const stop = timeFrames(display, (cost) => frames.push(cost) > FRAMES_KEPT && frames.shift());
  const timer = setInterval(() => dock.show('frames', costView(frames, display.census())), REFRESH_MS);
  return () => {
    stop();
    clearInterval(timer);
    dock.show('frames', nothing);
  };
}
