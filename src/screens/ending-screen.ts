import { Presenter, type Screen } from '../framework/ui/view-controller.ts';
import type { Services } from '../services/services.ts';
import type { RunTotals } from '../services/signals.ts';
import { panelView, type PanelModel } from './parts/panel-view.ts';

export function endingScreen({ catalogue: { say, translate }, library, signals }: Services, totals: RunTotals): Screen {
  return new Presenter<PanelModel>(panelView, () => ({
    title: say('ending.title'),
    look: 'story',
    paragraphs: library.content.game.ending.map((text) => translate(text)),
    facts: [
      [say('ending.battles'), totals.battlesWon],
      [say('ending.gold'), totals.goldFound],
    ],
    buttons: [{ label: say('ending.leave'), press: () => signals.raise('show-title') }],
  }));
}
