import { html, nothing, type TemplateResult } from 'lit-html';
import { Presenter, ViewController, type Screen, type View } from '../../framework/ui/view-controller.ts';
import { deepestOf, DEPTH_RECORDS } from '../../rules/dungeons/depth-record.ts';
import { floorOf, tidySeed, type FloorId } from '../../rules/dungeons/floor-id.ts';
import type { Source } from '../../services/saves/saves.ts';
import type { Services } from '../../services/services.ts';
import { backButton } from '../back-button.ts';
import { button, type Button } from '../parts/button.ts';
import { LinkCopier } from '../parts/link-copier.ts';
import { panelView, type PanelModel } from '../parts/panel-view.ts';
import { Speller, textRow, type Spelling, type TextField } from '../parts/text-row.ts';
import { randomSeed, seedOfDay } from './delve-seeds.ts';

interface DelveModel extends PanelModel {
  left?: Button;
  seed: TextField;
  spelling: Spelling;
  tools: Button[];
  link: TemplateResult;
  troubles: string[];
}

const delveView: View<DelveModel> = (model) =>
  panelView(
    model,
    html`${model.left ? button(model.left) : nothing} ${textRow(model.seed, model.spelling)}
      <div class="seeds" data-line>${model.tools.map(button)}</div>
      ${model.link} ${model.troubles.map((text) => html`<p class="fault">${text}</p>`)}`,
  );

/** The run that the player left, if there is one. */
function runLeft({ delveSaves }: Services): (FloorId & { source: Source }) | undefined {
  const source = delveSaves.lastGood;
  const floor = source && floorOf(source.copy.save.state);
  return floor && { ...floor, source };
}

const descend = ({ signals }: Services, seed: string) => signals.raise('start-game', { delve: { seed, depth: 1 } });

/** Chooses a seed, and shows how deep the player has been. */
export class DelveScreen extends ViewController<DelveModel> {
  protected readonly view = delveView;
  private readonly speller = new Speller(() => this.refresh());
  private readonly link: LinkCopier;
  private readonly records: ReturnType<typeof readDepths>;

  /** `typed` is kept by the title, so that it lasts while other screens show. */
  constructor(
    private readonly services: Services,
    private readonly typed: { seed: string },
  ) {
    super();
    this.records = readDepths(services);
    this.link = new LinkCopier('delve', services.catalogue.say, () => this.scope.signal.aborted || this.refresh());
  }

  protected model(): DelveModel {
    const { services, typed, link, records } = this;
    const { catalogue, signals, audio, delveSaves } = services;
    const { say } = catalogue;
    const seed = tidySeed(typed.seed);
    const left = runLeft(services);
    const change = (text: string) => {
      typed.seed = text;
      this.refresh();
    };
    const start = () => {
      if (seed === '') audio.play('refuse');
      else if (left) signals.raise('ask-to-abandon', seed);
      else descend(services, seed);
    };
    const floor = (depth = 0) => (depth > 0 ? say('delve.floor', { depth }) : say('delve.unvisited'));
    return {
      title: say('title.delve'),
      look: 'delve',
      paragraphs: [say('delve.about')],
      left: left && {
        label: say('delve.go-on', { depth: left.depth, seed: left.seed }),
        isDefault: true,
        press: () => signals.raise('open-saves', left.source),
      },
      seed: { label: say('delve.seed'), value: typed.seed, change, fault: seed ? undefined : say('delve.no-seed') },
      spelling: this.speller.model(say, typed.seed, change, ['1234567890']),
      tools: [
        { label: say('delve.today'), press: () => change(seedOfDay()) },
        { label: say('delve.random'), press: () => change(randomSeed()) },
        link.button(seed),
      ],
      link: link.status(seed),
      troubles: [
        ...(records.trouble ? [say(`records.${records.trouble}`)] : []),
        ...(delveSaves.isOpen && delveSaves.trouble ? [say(`saves.trouble.${delveSaves.trouble}`)] : []),
        ...(left ? [] : delveSaves.entries.slice(0, 1).flatMap(({ newest }) => newest.fault?.describe(say) ?? [])),
      ],
      facts: [
        [say(seed === seedOfDay() ? 'delve.best-today' : 'delve.best-here'), floor(records.entries.get(seed))],
        [say('delve.best'), floor(deepestOf(records.entries))],
      ],
      buttons: [{ label: say('new-game.start'), press: start, isDefault: !left }, backButton(services)],
    };
  }
}

const readDepths = ({ records }: Services) => records.read(DEPTH_RECORDS);

/** There is one run at a time, so to begin another is to give one up. */
export function abandonScreen(services: Services, seed: string): Screen {
  const { catalogue, signals } = services;
  const { say } = catalogue;
  const { depth = 1, seed: former = seed } = runLeft(services) ?? {};
  return new Presenter<PanelModel>(panelView, () => ({
    title: say('delve.abandon-question'),
    paragraphs: [say('delve.abandon-warning', { depth, seed: former })],
    buttons: [
      { label: say('saves.keep'), press: () => signals.raise('back') },
      { label: say('delve.abandon'), press: () => descend(services, seed) },
    ],
  }));
}
