import { ContentError } from '../../tiled/problem.ts';
import { suggest } from '../content/suggest.ts';
import type { Context } from '../context.ts';
import { clearFlag, gainGold, gainHaul, gainItem, loseItem, setFlag } from '../entities/belongings.ts';
import { TICKS_PER_SECOND } from '../explore/walk.ts';
import { FACINGS, type Facing } from '../facing.ts';
import { holdsNow } from '../filters/filter.ts';
import { heldItems } from '../filters/subjects.ts';
import { timeOf } from '../living/clock.ts';
import { rollLoot } from '../loot/roll-loot.ts';
import { gainExperience } from '../stats/skills.ts';
import { clamp } from '../vector.ts';
import { LONGEST_WALK_TICKS, type Direction } from './cutscene.ts';
import type { EXTERNALS } from './externals.ts';

export type Functions = Partial<Record<keyof typeof EXTERNALS, (first: string, second: string) => unknown>>;

const whole = (amount: string) => (Number.isFinite(Number(amount)) ? Math.max(0, Math.floor(Number(amount))) : 0);

function facingNamed(way: string): Facing {
  const facing = FACINGS.find((it) => it === way);
  if (facing) return facing;
  throw ContentError.of({
    file: 'public/data/dialogue',
    message: `Nobody can face "${way}".`,
    cure: suggest(way, FACINGS),
  });
}

/** These change nothing, so ink may call them while it looks ahead for the end of a line. */
export function questionsFor(context: Context) {
  const { state } = context;
  const count = (kind: string) => heldItems(state).filter((item) => item.kind === kind).length;
  return {
    flag: (name) => state.flags.includes(name),
    holds: (kind) => count(kind) > 0,
    count,
    gold: () => state.gold,
    leader: () => state.party[0].hero.name,
    time: () => timeOf(context),
    weather: () => state.weather,
    stage: (quest) => (state.quests[quest]?.done ? 'done' : (state.quests[quest]?.stages?.at(-1) ?? '')),
    check: (condition) => holdsNow(context, condition),
  } satisfies Functions;
}

export function deedsFor(context: Context) {
  const { state } = context;
  const direct = (direction: Direction) => void state.directions.push(direction);
  return {
    set_flag: (name) => setFlag(state, name),
    clear_flag: (name) => clearFlag(state, name),
    give_item: (kind) => gainItem(context, kind),
    take_item: (kind) => loseItem(context, kind),
    give_loot: (table) => gainHaul(context, rollLoot(context, [table])),
    give_gold: (amount) => gainGold(context, whole(amount)),
    take_gold: (amount) => {
      const canPay = state.gold >= whole(amount);
      if (canPay) state.gold -= whole(amount);
      return canPay;
    },
    give_experience: (amount) => gainExperience(context, whole(amount)),
    trade: (shop) => void (state.shopAfterTalk = shop),
    fight: (encounter) => void (state.battleAfterTalk = encounter),
    end_game: () => void (state.ending = true),
    walk: (who, spot) => direct({ kind: 'walk', who, spot, ticks: LONGEST_WALK_TICKS }),
    face: (who, way) => direct({ kind: 'face', who, facing: facingNamed(way) }),
    wait: (seconds) =>
      direct({ kind: 'wait', ticks: Math.round(clamp(Number(seconds) || 0, 0, 10) * TICKS_PER_SECOND) }),
  } satisfies Functions;
}
