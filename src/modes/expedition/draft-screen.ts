import { ViewController } from '../../framework/ui/view-controller.ts';
import type { Hero, Item } from '../../rules/entities/entity.ts';
import { factsOf } from '../../rules/expedition/company.ts';
import { heroOf } from '../../rules/expedition/draft.ts';
import type { RoomCommand } from '../../rules/expedition/protocol.ts';
import { memberOf, membersPresent, type Expedition } from '../../rules/expedition/room.ts';
import type { Facts } from '../../rules/filters/facts.ts';
import { definitionOf } from '../../rules/filters/subjects.ts';
import { checkEquip, wornIn } from '../../rules/items/equipment.ts';
import { statsOf } from '../../rules/stats/explain-stat.ts';
import { STAT_NAMES } from '../../rules/stats/stat-names.ts';
import type { Detail, Line } from '../../screens/ledger/ledger-view.ts';
import { describeAnswer, namesOf } from '../../screens/lobby/words.ts';
import { Words } from '../../screens/words/words.ts';
import { draftView, type DraftModel, type Offer } from './draft-view.ts';
import { secondsLeft, type Outing } from './outing.ts';

const IN_A_LINE = 2;

/** The shared slots, and what each would do for this player's hero. */
export class DraftScreen extends ViewController<DraftModel> {
  protected readonly view = draftView;
  private readonly game: Facts;
  private readonly words: Words;
  private looked = 0;
  /** A finger cannot hover, so its first tap only shows what the second would take. */
  private tapped: Item | undefined;
  private news: string | undefined;

  constructor(
    private readonly outing: Outing,
    private readonly expedition: Expedition,
  ) {
    super();
    const { services, seat } = outing;
    this.game = factsOf(seat.venue, expedition);
    this.words = new Words(services, this.game);
    this.scope.defer(
      seat.messages.subscribe((message) => {
        if (message.type === 'picked')
          this.news = this.words.say('draft.took', { name: message.name, item: this.words.label(message.item).label });
        if (message.type === 'said' && 'text' in message.line) this.news = `${message.line.name}: ${message.line.text}`;
      }),
    );
  }

  protected model(): DraftModel {
    const { expedition, words } = this;
    const { seat, services } = this.outing;
    const { say } = words;
    const [hero, picks] = [heroOf(expedition, seat.you), memberOf(expedition, seat.you)?.picks ?? 0];
    const offers = expedition.slots.map(({ item }, slot) => this.offerOf(item, slot, picks > 0 ? hero : undefined));
    const item = expedition.slots[this.looked]?.item;
    const seconds = secondsLeft(seat, expedition);
    const others = membersPresent(seat.room, expedition).filter((it) => it.picks > 0 && it.id !== seat.you);
    return {
      title: say('draft.title'),
      look: 'draft',
      timer: {
        label: say('expedition.time-left'),
        text: String(seconds),
        share: (seconds * 1000) / seat.room.pace.draft,
      },
      offers: {
        label: say('draft.offers'),
        lines: offers.flatMap((_, at) => (at % IN_A_LINE === 0 ? [offers.slice(at, at + IN_A_LINE)] : [])),
      },
      detail: item && hero && this.detailOf(item, hero),
      worn: { label: say('draft.worn'), items: hero?.contents?.map((it) => words.label(it)) ?? [] },
      status: !seat.isInStep
        ? say('expedition.reconnecting')
        : [picks > 0 ? say('draft.picks', { picks }) : say('draft.finished'), this.news].join(' '),
      waiting: others.length > 0 ? say('draft.others', { names: namesOf(others) }) : '',
      buttons: [
        { label: say('draft.done'), disabled: picks === 0, press: () => void this.ask({ type: 'pass' }) },
        ...(seat.code === undefined
          ? []
          : [{ label: say('tool.chat'), press: () => services.signals.raise('open-chat') }]),
      ],
    };
  }

  private offerOf(item: Item | undefined, slot: number, hero: Hero | undefined): Offer {
    const { words } = this;
    const { input, audio } = this.outing.services;
    const look = () => (this.looked = slot);
    if (!item) return { label: words.say('draft.refilling'), isDim: true, look, press: () => audio.play('refuse') };
    const isFit = hero !== undefined && !checkEquip(this.game, hero, item);
    const changes = isFit ? this.changesFor(item, hero).map(({ text }) => text) : [];
    const press = () => {
      look();
      if (input.device === 'touch' && this.tapped !== item) this.tapped = item;
      else void this.ask({ type: 'pick', slot });
    };
    const gist = this.tapped === item ? words.say('draft.tap-again') : changes.join(', ');
    return { ...words.label(item), note: isFit ? gist : hero && words.say('draft.unfit'), isDim: !isFit, look, press };
  }

  private replacedBy(item: Item, hero: Hero): Item | undefined {
    return wornIn(this.game, hero, definitionOf(this.game.content, item).slot);
  }

  private changesFor(item: Item, hero: Hero): Line[] {
    const { game, words } = this;
    const old = this.replacedBy(item, hero);
    const contents = [...(hero.contents ?? []).filter((it) => it !== old), item];
    const [now, then] = [statsOf(game, hero), statsOf(game, { ...hero, contents })];
    return STAT_NAMES.filter((stat) => now[stat] !== then[stat]).map((stat) => ({
      text: words.modifier({ stat, flat: then[stat] - now[stat], percent: 0 }),
      tone: then[stat] > now[stat] ? 'good' : 'bad',
    }));
  }

  private detailOf(item: Item, hero: Hero): Detail {
    const { words } = this;
    const old = checkEquip(this.game, hero, item) ? undefined : this.replacedBy(item, hero);
    const replaces = old && words.say('draft.replaces', { item: words.label(old).label });
    return { ...words.item(item), changes: replaces ? [{ text: replaces }] : [] };
  }

  private async ask(command: RoomCommand): Promise<void> {
    const answer = await this.outing.seat.ask(command);
    this.outing.services.audio.play(answer ? 'refuse' : 'confirm');
    if (answer) this.news = describeAnswer(this.words.say, answer);
  }
}
