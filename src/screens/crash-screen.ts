import { html } from 'lit-html';
import { focusStop } from '../framework/ui/focus.ts';
import { ViewController, type View } from '../framework/ui/view-controller.ts';
import type { Recorder } from '../rules/recording/recorder.ts';
import type { Say } from '../services/catalogue.ts';
import { exportSave } from '../services/saves/export-save.ts';
import { reloadAndContinue } from '../services/saves/reload-and-continue.ts';
import type { Saves } from '../services/saves/saves.ts';
import { downloadReport, reportOf } from './crash-report.ts';
import type { Button } from './parts/button.ts';
import { panelView, type PanelModel } from './parts/panel-view.ts';

interface CrashModel extends PanelModel {
  report: { label: string; text: string };
}

const crashView: View<CrashModel> = (model) =>
  panelView(model, html`<pre role="alert" aria-label=${model.report.label}>${model.report.text}</pre>`);

/** It needs only words, so it can show when nothing else has started. */
export class CrashScreen extends ViewController<CrashModel> {
  protected readonly view = crashView;
  private lastSave: Saves['lastGood'];

  constructor(
    private readonly say: Say,
    private readonly error: unknown,
    private readonly recorder?: Recorder,
  ) {
    super();
  }

  async offerLastOf(saves: Saves): Promise<void> {
    await saves.refresh();
    this.lastSave = saves.lastGood;
    this.refresh();
    if (this.lastSave) focusStop(this.element);
  }

  protected model(): CrashModel {
    const { say, error, recorder, lastSave } = this;
    const summary = lastSave?.copy.save.summary;
    return {
      title: say('crash.title'),
      look: 'problems',
      paragraphs: [say('crash.about'), ...(summary ? [say('crash.saved', { place: summary.place })] : [])],
      report: { label: say('crash.report'), text: reportOf(error) },
      buttons: [
        ...this.saveButtons(),
        { label: say('crash.reload'), press: () => location.reload() },
        { label: say('crash.download'), press: () => downloadReport(error, recorder) },
      ],
    };
  }

  private saveButtons(): Button[] {
    const { say, lastSave } = this;
    if (!lastSave) return [];
    const { save, bytes } = lastSave.copy;
    return [
      { label: say('crash.load'), press: reloadAndContinue },
      { label: say('crash.export'), press: () => exportSave(save.game, bytes) },
    ];
  }
}
