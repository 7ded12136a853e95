import type { Disposable } from '../../framework/scope.ts';
import { machineFor } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import { focusedStop } from '../../framework/ui/focus.ts';
import type { ScreenRoot } from '../../framework/ui/screen-root.ts';
import { ViewController } from '../../framework/ui/view-controller.ts';
import type { TextKey } from '../../rules/content/interface-text.ts';
import type { Translate } from '../../services/catalogue.ts';
import { menuRoot } from '../menu-root.ts';
import type { Desk, Entry, Page } from './desk.ts';
import { ledgerView, type LedgerModel, type Detail } from './ledger-view.ts';
import { withoutCount } from './stacks.ts';

export type Tabs = readonly (readonly [name: TextKey, page: Page])[];

interface Ledger {
  desk: Desk;
  tabs: Tabs;
  root: ScreenRoot;
  /** The row that is looked at in the first list, which outlasts a follow-up. */
  row: { index: number };
}

/** Opens pages of lists, and raises `close-ledger` when the player has done with them. */
export function openLedger(desk: Desk, host: HTMLElement, tabs: Tabs, first?: TextKey): Disposable {
  const { services } = desk;
  if (first) desk.pick(desk.words.say('ledger.tabs'), first);
  const ledger: Ledger = { desk, tabs, root: menuRoot(services, host), row: { index: 0 } };
  return machineFor(ledger, services.signals)
    .in(Browsing)
    .on('follow-up', FollowingUp)
    .on('back', Closing)
    .on('escape', Closing)
    .in(FollowingUp)
    .on('back', Browsing)
    .on('escape', Browsing)
    .start(Browsing);
}

class LedgerScreen extends ViewController<LedgerModel> {
  protected readonly view = ledgerView;
  private title = '';
  private lastClicked: { name: string; index: number } | undefined;

  constructor(private readonly ledger: Ledger) {
    super();
    ledger.desk.redraw = () => this.refresh();
  }

  override refresh(): void {
    const hadFocus = focusedStop(this.element) >= 0;
    super.refresh();
    // The row that had the focus may have been sold or used up.
    if (hadFocus && focusedStop(this.element) < 0)
      this.element.querySelector<HTMLElement>('[data-first], footer button')?.focus();
  }

  private click({ label, press }: Entry, index: number, isRepeat: boolean): void {
    const { desk } = this.ledger;
    const name = withoutCount(label);
    const [isSame, isSameRow] = [name === this.lastClicked?.name, index === this.lastClicked?.index];
    const isTap = desk.services.input.device === 'touch';
    // The second half of a double click must not fall on whatever the first has moved under the pointer.
    if (isRepeat && !isSame && !isTap) return;
    this.lastClicked = { name, index };
    if (!isTap || (isSame && isSameRow)) return press?.();
    // A finger cannot hover, so its first tap only looks.
    desk.message = press && { text: desk.words.say('ledger.tap-again'), tone: 'dim' };
    this.refresh();
  }

  protected model(): LedgerModel {
    const { desk, tabs, row } = this.ledger;
    const { say, translate } = desk.words;
    const [name, tabChoices] = desk.picker(
      say('ledger.tabs'),
      tabs.map(([key]) => [key, say(key)]),
    );
    const page = desk.followUp ?? tabs.find(([key]) => key === name)?.[1];
    const { title = '', pickers = [], entries = [], empty } = page?.(desk) ?? {};
    row.index = this.title && this.title !== title ? 0 : Math.max(0, Math.min(row.index, entries.length - 1));
    if (this.title !== title) this.lastClicked = undefined;
    this.title = title;
    const look = (index: number) => {
      if (index === row.index) return;
      row.index = index;
      this.refresh();
    };
    return {
      title: translate(title),
      tabs: desk.followUp || tabs.length === 1 ? undefined : tabChoices,
      pickers,
      rows: entries.map((entry, index) => ({
        ...entry,
        label: translate(entry.label),
        note: translate(entry.note),
        chosen: index === row.index,
        look: () => look(index),
        click: (isRepeat) => {
          // Not every browser gives a button the focus as it is pressed.
          look(index);
          this.click(entry, index, isRepeat);
        },
      })),
      empty,
      detail: translated(translate, entries[row.index]?.detail()),
      message: desk.message,
      purse: say('gold', { amount: desk.game.state.gold }),
      close: { label: say(desk.followUp ? 'back' : 'ledger.close'), press: () => desk.services.signals.raise('back') },
    };
  }
}

const translated = (translate: Translate, detail: Detail | undefined): Detail | undefined =>
  detail && {
    ...detail,
    label: translate(detail.label),
    subtitle: translate(detail.subtitle),
    lines: detail.lines?.map((line) => ({ ...line, text: translate(line.text) })),
  };

// Each is shown under a key of its own, since the focus belongs on the row that is looked at and rows come and go.

class Browsing extends State<Ledger> {
  override enter(): void {
    this.owner.desk.followUp = undefined;
    this.scope.defer(this.owner.root.show(this, new LedgerScreen(this.owner)));
  }
}

class FollowingUp extends State<Ledger> {
  override enter(): void {
    this.scope.defer(this.owner.root.show(this, new LedgerScreen({ ...this.owner, row: { index: 0 } })));
  }
}

class Closing extends State<Ledger> {
  override enter(): void {
    this.owner.desk.services.signals.raise('close-ledger');
  }
}
