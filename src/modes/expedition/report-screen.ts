import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { FIGURES } from '../../rules/combat/figures.ts';
import type { Report } from '../../rules/expedition/room.ts';
import { faceOfPlayer } from '../../screens/lobby/player-list.ts';
import { describeRoute } from '../../screens/lobby/words.ts';
import { panelView, type PanelModel } from '../../screens/parts/panel-view.ts';
import { roster, type RosterModel } from '../../screens/parts/roster.ts';
import type { Outing } from './outing.ts';

const reportView = (model: PanelModel & RosterModel) => panelView(model, roster(model));

/** The same for everyone who went. */
export function reportScreen({ services, seat }: Outing, { depths, won, members }: Report): Screen {
  const { catalogue, signals } = services;
  const { say } = catalogue;
  return new Presenter(reportView, () => ({
    title: say(won === depths.length ? 'report.won' : 'report.lost'),
    look: 'report',
    paragraphs: [say('report.battles', { route: describeRoute(say, depths), won, of: depths.length })],
    columns: [say('results.hero'), ...FIGURES.map((name) => say(`results.${name}`))],
    rows: members.map((member) => ({
      ...faceOfPlayer(services, seat, member),
      figures: FIGURES.map((kind) => member.figures[kind]),
    })),
    buttons: [{ label: say('report.back'), press: () => signals.raise('regroup') }],
  }));
}
