import { html } from 'lit-html';
import { ViewController, type View } from '../framework/ui/view-controller.ts';
import type { Say } from '../services/catalogue.ts';
import { download } from '../services/files/download.ts';
import { ContentError } from '../tiled/problem.ts';
import { panelView, type PanelModel } from './parts/panel-view.ts';

interface CrashModel extends PanelModel {
  report: { label: string; text: string };
}

const crashView: View<CrashModel> = (model) =>
  panelView(model, html`<pre role="alert" aria-label=${model.report.label}>${model.report.text}</pre>`);

/** It needs only words, so it can show when nothing else has started. */
export class CrashScreen extends ViewController<CrashModel> {
  protected readonly view = crashView;

  constructor(
    private readonly say: Say,
    private readonly error: unknown,
  ) {
    super();
  }

  protected model(): CrashModel {
    const { say } = this;
    return {
      title: say('crash.title'),
      look: 'problems',
      paragraphs: [say('crash.about')],
      report: { label: say('crash.report'), text: this.report() },
      buttons: [
        { label: say('crash.reload'), press: () => location.reload() },
        { label: say('crash.download'), press: () => download('lanternfall-report.txt', this.report()) },
      ],
    };
  }

  private report(): string {
    const { error } = this;
    const stack = error instanceof Error && !(error instanceof ContentError) ? (error.stack ?? '') : '';
    // Only some browsers begin a stack with the message.
    const cause = stack.startsWith(String(error)) ? stack : `${String(error)}\n${stack}`.trim();
    return [cause, '', `Lanternfall ${__BUILD__.version} (${__BUILD__.preset})`, navigator.userAgent].join('\n');
  }
}
