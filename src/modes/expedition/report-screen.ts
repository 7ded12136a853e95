import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { FIGURES } from '../../rules/combat/figures.ts';
import type { Report } from '../../rules/expedition/room.ts';
import { faceOfPlayer } from '../../screens/lobby/player-list.ts';
import { describeRoute } from '../../screens/lobby/words.ts';
import { rosterView } from '../../screens/parts/roster.ts';
import type { Outing } from './outing.ts';

/** The same for everyone who went. */
export function reportScreen({ services, seat }: Outing, { depths, won, members }: Report): Screen {
  const { catalogue, signals } = services;
  const { say } = catalogue;
  return new Presenter(rosterView, () => ({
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
