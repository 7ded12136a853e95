import type { Feed } from '../framework/channel.ts';
import { highest } from '../rules/best.ts';
import { chronicleOf } from '../rules/combat/chronicle.ts';
import { noFigures, tally, type Figures } from '../rules/combat/figures.ts';
import type { WorldMessage } from '../rules/messages.ts';
import type { Fight, GameState } from '../rules/state.ts';
import type { Resumed, RunTotals } from '../services/signals.ts';

const FEATS = ['best-blow', 'best-turn', 'rounds'] as const;

export interface Feat {
  kind: (typeof FEATS)[number];
  amount: number;
  by?: string;
  /** It beats every earlier battle of the run. */
  isRecord: boolean;
}

/** The player's figures and records. A battle's are gathered from its messages once it is won, as they finally stood. */
export class PlayerState {
  readonly totals: RunTotals = { battlesWon: 0, goldFound: 0 };
  /** Pauses and loading do not count. */
  playMs = 0;
  /** Whether they have found out how to walk. */
  hasWalked = false;
  /** Of the latest victory. */
  feats: Feat[] = [];
  private readonly units = new Map<string, Figures>();
  private readonly records = new Map<Feat['kind'], number>();

  constructor(
    messages: Feed<WorldMessage>,
    private readonly state: () => GameState,
  ) {
    messages.subscribe((message) => this.hear(message));
  }

  figuresOf(unit: string): Figures {
    const figures = this.units.get(unit) ?? noFigures();
    this.units.set(unit, figures);
    return figures;
  }

  /** All that a save must hold for `resume`, but for the play time. */
  extras(): Record<string, number> {
    const records = [...this.records].map(([kind, amount]) => [`record.${kind}`, amount] as const);
    const broken = this.feats.filter(({ isRecord }) => isRecord).map(({ kind }) => [`broke.${kind}`, 1] as const);
    return { ...this.totals, hasWalked: Number(this.hasWalked), ...Object.fromEntries([...records, ...broken]) };
  }

  resume({ playMs, extras }: Pick<Resumed, 'playMs' | 'extras'>): void {
    const { battlesWon = 0, goldFound = 0, hasWalked } = extras;
    const { activity } = this.state();
    Object.assign(this.totals, { battlesWon, goldFound });
    this.playMs = playMs;
    this.hasWalked = hasWalked === 1;
    for (const kind of FEATS) {
      const record = extras[`record.${kind}`];
      if (record !== undefined) this.records.set(kind, record);
    }
    if (activity.kind !== 'fighting' || activity.battle.outcome !== 'victory') return;
    // The victory has been counted, but its results have still to be shown.
    this.reckon(activity);
    for (const feat of this.feats) feat.isRecord = extras[`broke.${feat.kind}`] === 1;
  }

  private hear(message: WorldMessage): void {
    const { activity } = this.state();
    if (message.type === 'gained-gold') this.totals.goldFound += message.amount;
    if (message.type !== 'battle-decided' || message.outcome !== 'victory' || activity.kind !== 'fighting') return;
    this.totals.battlesWon += 1;
    this.reckon(activity);
  }

  private reckon(fight: Fight): void {
    const { battle } = fight;
    const blows: { amount: number; by: string }[] = [];
    const turns = [{ amount: 0, by: battle.turn.unit }];
    this.units.clear();
    for (const message of chronicleOf(fight)) {
      if (message.type === 'turn-began') turns.push({ amount: 0, by: message.unit });
      const doer = tally(battle, message, (unit) => this.figuresOf(unit));
      if (!doer || message.type !== 'damaged') continue;
      const turn = turns.at(-1);
      blows.push({ amount: message.amount, by: doer.id });
      if (turn) Object.assign(turn, { amount: turn.amount + message.amount, by: doer.id });
    }
    const best = (kind: Feat['kind'], deeds: typeof blows) => {
      const deed = highest(deeds, ({ amount }) => amount);
      return deed && deed.amount > 0 ? [{ kind, ...deed }] : [];
    };
    const feats = [
      ...best('best-blow', blows),
      ...best('best-turn', turns),
      { kind: 'rounds', amount: battle.round } as const,
    ];
    this.feats = feats.map((feat) => ({ ...feat, isRecord: this.beatsRecord(feat) }));
  }

  /** The first battle sets the records, and breaks none. */
  private beatsRecord({ kind, amount }: Pick<Feat, 'kind' | 'amount'>): boolean {
    const record = this.records.get(kind);
    const isBetter = record !== undefined && (kind === 'rounds' ? amount < record : amount > record);
    if (isBetter || record === undefined) this.records.set(kind, amount);
    return isBetter;
  }
}
