import { html } from 'lit-html';
import { ref } from 'lit-html/directives/ref.js';
import { scrollByPage } from '../../../framework/ui/scroll-by-page.ts';
import { Presenter, type Screen } from '../../../framework/ui/view-controller.ts';
import type { BattleMessage } from '../../../rules/combat/battle-messages.ts';
import { unitNamed, type Battle } from '../../../rules/combat/battle.ts';
import { backButton } from '../../../screens/back-button.ts';
import { panelView, type PanelModel } from '../../../screens/parts/panel-view.ts';
import type { Services } from '../../../services/services.ts';
import { describeEvent } from '../hud/describe-event.ts';

interface Line {
  text: string;
  look: string;
  isRepeatable?: boolean;
}

interface LogModel extends PanelModel {
  lines: Line[];
}

/** Once it has been laid out. */
const showEnd = (list?: Element) => queueMicrotask(() => list?.scrollTo({ top: list.scrollHeight }));

const logView = (model: LogModel) =>
  panelView(
    model,
    html`<ol class="battle-log" data-reading aria-label=${model.title} ${ref(showEnd)}>
      ${model.lines.map(({ text, look }) => html`<li class=${look}>${text}</li>`)}
    </ol>`,
  );

/** All that has happened in the battle since it stood as `first`, round by round. */
export function logSheet(
  services: Services,
  battle: Battle,
  first: Battle,
  chronicle: readonly BattleMessage[],
): Screen {
  const { say } = services.catalogue;
  const heading = (round: number) => ({ text: say('battle.round', { round }), look: 'round' });
  const turnOf = (unit: string) => ({
    text: say('log.turn', { name: unitNamed(battle, unit).name }),
    look: 'turn',
  });
  const lines = chronicle.flatMap((message): Line | [] => {
    if (message.type === 'round-began') return heading(message.round);
    if (message.type === 'turn-began') return turnOf(message.unit);
    const text = describeEvent(services.catalogue, battle, message);
    return text ? { text, look: 'event', isRepeatable: message.type === 'damaged' } : [];
  });
  // A walk or a push through water is told in stretches.
  const isNews = ({ text, isRepeatable }: Line, index: number) => isRepeatable || text !== lines[index - 1]?.text;
  const turnPage = (way: number) => () => scrollByPage(screen.element.querySelector('ol'), way);
  const screen: Screen = new Presenter(logView, () => ({
    title: say('log.title'),
    lines: [heading(first.round), turnOf(first.turn.unit), ...lines.filter(isNews)],
    buttons: [
      { label: say('log.earlier'), press: turnPage(-1) },
      { label: say('log.later'), press: turnPage(1) },
      { ...backButton(services), isDefault: true },
    ],
  }));
  return screen;
}
