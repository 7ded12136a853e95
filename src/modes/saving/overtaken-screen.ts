import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { panelView, type PanelModel } from '../../screens/parts/panel-view.ts';
import type { Services } from '../../services/services.ts';

/** For the tab that another has left behind. */
export const overtakenScreen = ({ catalogue: { say }, signals }: Services): Screen =>
  new Presenter<PanelModel>(panelView, () => ({
    title: say('saves.overtaken'),
    paragraphs: [say('saves.overtaken.about')],
    buttons: [
      { label: say('saves.overtaken.load'), press: () => signals.raise('show-title', 'continue') },
      { label: say('saves.overtaken.stay'), press: () => signals.raise('back') },
    ],
  }));
