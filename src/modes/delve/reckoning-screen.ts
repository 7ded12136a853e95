import type { TemplateResult } from 'lit-html';
import { ViewController, type View } from '../../framework/ui/view-controller.ts';
import { deepestOf, DEPTH_RECORDS } from '../../rules/dungeons/depth-record.ts';
import type { FloorId } from '../../rules/dungeons/floor-id.ts';
import { worldOf } from '../../rules/context.ts';
import { levelOf } from '../../rules/stats/levels.ts';
import { LinkCopier } from '../../screens/parts/link-copier.ts';
import { panelView, type PanelModel } from '../../screens/parts/panel-view.ts';
import { exportButton } from '../export-button.ts';
import type { Play } from '../play-mode.ts';

type ReckoningModel = PanelModel & { link: TemplateResult };

const reckoningView: View<ReckoningModel> = (model) => panelView(model, model.link);

/** How a run of the Delve went, once it is over. */
export class ReckoningScreen extends ViewController<ReckoningModel> {
  protected readonly view = reckoningView;
  private readonly link: LinkCopier;

  constructor(
    private readonly play: Pick<Play, 'services' | 'run'>,
    private readonly floor: FloorId,
  ) {
    super();
    this.link = new LinkCopier('delve', play.services.catalogue.say, () => this.scope.signal.aborted || this.refresh());
  }

  protected model(): ReckoningModel {
    const { play, link } = this;
    const { seed, depth } = this.floor;
    const { services, run } = play;
    const { catalogue, signals, records } = services;
    const { say, translate } = catalogue;
    const { entries, trouble } = records.read(DEPTH_RECORDS);
    const best = deepestOf(entries);
    const standing = depth >= best ? say('delve.deepest') : say('delve.deeper', { depth: best });
    return {
      title: say('delve.floor', { depth }),
      look: 'grand delve',
      paragraphs: [
        say('delve.ended', { place: translate(worldOf(run).properties.title ?? '') }),
        trouble ? say(`records.${trouble}`) : standing,
      ],
      link: link.status(seed),
      facts: [
        [say('delve.seed'), seed],
        [say('delve.level'), levelOf(run.content, run.state.party[0])],
        [say('ending.battles'), run.player.totals.battlesWon],
        [say('ending.gold'), run.player.totals.goldFound],
        [say('delve.minutes'), Math.ceil(run.player.playMs / 60_000)],
      ],
      buttons: [
        { label: say('delve.again'), press: () => signals.raise('start-game', { delve: { seed, depth: 1 } }) },
        link.button(seed),
        exportButton(play, 'run'),
        { label: say('ending.leave'), press: () => signals.raise('show-title') },
      ],
    };
  }
}
