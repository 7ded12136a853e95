import { Presenter, type Screen } from '../framework/ui/view-controller.ts';
import type { Services } from '../services/services.ts';
import type { Button } from './parts/button.ts';
import { panelView, type PanelModel } from './parts/panel-view.ts';

export function creditsScreen({ catalogue: { say, translate }, library }: Services, way: () => Button): Screen {
  return new Presenter<PanelModel>(panelView, () => ({
    title: say('title.credits'),
    look: 'credits',
    facts: library.content.game.credits.map(({ heading, text }) => [translate(heading), translate(text)]),
    buttons: [way()],
  }));
}
