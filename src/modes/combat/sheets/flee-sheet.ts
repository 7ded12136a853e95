import { Presenter, type Screen } from '../../../framework/ui/view-controller.ts';
import { checkFlight } from '../../../rules/combat/actions.ts';
import type { Battle } from '../../../rules/combat/battle.ts';
import { backButton } from '../../../screens/back-button.ts';
import { panelView, type PanelModel } from '../../../screens/parts/panel-view.ts';
import type { Play } from '../../play-mode.ts';

/** Asks before the party runs, or says why it cannot. */
export function fleeSheet({ services, run }: Play, battle: Battle): Screen {
  const { say } = services.catalogue;
  const refusal = checkFlight(battle);
  const flee = () =>
    services.signals.hold(() => {
      services.signals.raise('back');
      run.execute({ type: 'flee' });
    });
  return new Presenter<PanelModel>(panelView, () => ({
    title: say('tool.flee'),
    paragraphs: [say(refusal ? `refusal.${refusal}` : 'tool.flee.about')],
    buttons: [...(refusal ? [] : [{ label: say('flee.confirm'), press: flee }]), backButton(services)],
  }));
}
