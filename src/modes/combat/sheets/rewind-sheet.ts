import { Presenter, type Screen } from '../../../framework/ui/view-controller.ts';
import { activeUnit, isHero, opponentsOf } from '../../../rules/combat/battle.ts';
import { retell, rewindsLeft } from '../../../rules/combat/rewind.ts';
import type { Fight } from '../../../rules/state.ts';
import { backButton } from '../../../screens/back-button.ts';
import { panelView, type PanelModel } from '../../../screens/parts/panel-view.ts';
import type { Play } from '../../play-mode.ts';

/** The heroes' turns so far, the latest first, each with how things stood as it began. */
export function rewindSheet({ services, run }: Play, fight: Fight): Screen {
  const { say } = services.catalogue;
  const left = rewindsLeft(run.state, fight);
  const turns = retell(fight)
    .moments.toReversed()
    .map(({ battle }, index) => ({
      label: say('rewind.to', {
        round: battle.round,
        name: activeUnit(battle).name,
        health: battle.units.filter(isHero).reduce((sum, { health }) => sum + health, 0),
        foes: opponentsOf(battle, { side: 'party' }).length,
      }),
      press: () => run.execute({ type: 'rewind', turns: index + 1 }),
    }));
  const about = turns.length === 0 ? 'rewind.nothing' : left === Infinity ? 'rewind.endless' : 'rewind.left';
  return new Presenter<PanelModel>(panelView, () => ({
    title: say('tool.rewind'),
    look: 'menu list',
    paragraphs: [say(about, { left })],
    buttons: [...turns, backButton(services)],
  }));
}
