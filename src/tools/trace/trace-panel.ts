import { html, nothing } from 'lit-html';
import type { Dock } from '../dock.ts';
import { secondsOf, type Entry, type Trace } from './trace.ts';

const REFRESH_MS = 200;
const MOST_SHOWN = 150;

const entryView = (entry: Entry) =>
  html`<p data-kind=${entry.kind}><time>${secondsOf(entry)}</time> <b>${entry.kind}</b> <span>${entry.text}</span></p>`;

/** Shows the end of a trace as it grows. It keeps its own time, so it goes on after a crash. */
export class TracePanel {
  /** There is one while it shows. */
  filter: readonly string[] | undefined;
  private timer = 0;
  private shownRevision = 0;
  private log: Element | null = null;

  constructor(
    private readonly trace: Trace,
    private readonly dock: Dock,
  ) {}

  show(filter: readonly string[]): void {
    this.hide();
    this.filter = filter;
    this.refresh(filter);
    this.timer = window.setInterval(() => this.isBehind && this.refresh(filter), REFRESH_MS);
  }

  hide(): void {
    clearInterval(this.timer);
    this.filter = undefined;
    this.dock.show('trace', nothing);
  }

  /** It stands still while someone has scrolled back to read. */
  private get isBehind(): boolean {
    const isBeingRead = this.log?.matches(':hover') && this.log.scrollTop < -1;
    return this.trace.revision !== this.shownRevision && !isBeingRead;
  }

  private refresh(filter: readonly string[]): void {
    const entries = this.trace.entries(filter);
    const view = html`<section class="tools-readout">
      <b>Trace: ${filter.join(' ') || 'everything'} (${entries.length})</b>
      <div role="log" aria-label="Trace" aria-live="off" tabindex="0">
        <div>${entries.slice(-MOST_SHOWN).map(entryView)}</div>
      </div>
    </section>`;
    this.shownRevision = this.trace.revision;
    this.log = this.dock.show('trace', view).querySelector('[role=log]');
    this.log?.scrollTo(0, 0);
  }
}
