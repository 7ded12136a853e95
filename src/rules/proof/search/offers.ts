import type { Program } from '../learn/programs.ts';
import type { Action, Variable } from '../model.ts';
import { NONE, type States } from './diagrams.ts';
import type { Summaries, Summary } from './outcomes.ts';
import type { Space } from './space.ts';

/** An action that changes something that matters. */
export interface Offer extends Omit<Summary, 'watched'> {
  action: Action;
  /** By zone, or by none for anywhere. */
  stands: Map<number | undefined, States>;
  isSure: boolean;
}

/** An item may come from a hundred chests and foes. A sketch follows only the simplest few, beyond its base. */
export interface Sketch {
  base: ReadonlySet<number>;
  sources: number;
}

export const EVERY_SOURCE = Infinity;

/** A source that rests on luck, or that can be used only once, is a poor one, however little else it brings in. */
const COSTS = { luck: 2000, once: 1000 };

/**
 * Adds to some levels what they depend on, and what those do, until there is no more.
 * What a sketch does not follow is taken to be always open, and is never counted on.
 */
export function findOffers(space: Space, summaries: Summaries, levels: Set<number>, sketch?: Sketch): Offer[] {
  const { diagrams, game, variables } = space;
  const base = sketch?.sources === EVERY_SOURCE ? undefined : sketch?.base;
  const followed = new Set<Action>();
  for (;;) {
    const before = new Set(levels);
    const lacks = (offer: Offer) => [...offer.needs].filter((level) => !before.has(level)).length;
    const costOf = (offer: Offer) => {
      const { writes, points } = game.actions.get(offer.action) as Program;
      const isLuck = points.some(({ ways }) => ways.some(({ branch }) => branch.notes.some((note) => 'luck' in note)));
      const isOnce = [...writes].some(({ sort }) => sort === 'once');
      return (isLuck ? COSTS.luck : 0) + (isOnce ? COSTS.once : 0) + (followed.has(offer.action) ? -1 : lacks(offer));
    };
    const offers = offersOn(space, summaries, before, levels);
    const sources = new Map<string, Set<Offer>>();
    for (const offer of offers) {
      if (offer.action.isForced) followed.add(offer.action);
      const writes = game.actions.get(offer.action)?.writes;
      // What a quest does in its wake is not the action's own doing.
      for (const [level, values] of [...offer.gives].filter(([it]) => writes?.has(variables[it] as Variable))) {
        if (!base || base.has(level) || variables[level]?.sort !== 'goods') followed.add(offer.action);
        else
          for (const key of [...values].map((value) => `${level} ${value}`))
            sources.set(key, (sources.get(key) ?? new Set()).add(offer));
      }
    }
    for (const rivals of sources.values()) {
      const ranked = [...rivals].map((offer) => ({ offer, cost: costOf(offer) })).sort((a, b) => a.cost - b.cost);
      for (const { offer } of ranked.slice(0, sketch?.sources)) followed.add(offer.action);
    }
    const counted = [...summaries.ofFollowers(before), ...offers.filter(({ action }) => !base || followed.has(action))];
    for (const { needs } of counted) for (const level of needs) levels.add(level);
    if (levels.size > before.size) continue;

    const leftOut = diagrams.setting(variables.flatMap((_, level) => (levels.has(level) ? [] : [[level, 0] as const])));
    const loosened = <Key>(guards: Map<Key, States>) =>
      new Map([...guards].map(([key, it]) => [key, diagrams.forget(it, leftOut)]));
    return offers.map((offer) =>
      lacks(offer) === 0
        ? offer
        : { ...offer, outcomes: loosened(offer.outcomes), stands: loosened(offer.stands), isSure: false },
    );
  }
}

/** What an outcome turns on while quests are moving is added to `levels`. */
function offersOn(space: Space, summaries: Summaries, matters: ReadonlySet<number>, levels: Set<number>): Offer[] {
  return [...space.game.actions].flatMap(([action, program]): Offer[] => {
    const { outcomes, watched, needs, gives } = summaries.of(program, matters);
    for (const level of watched) levels.add(level);
    if (outcomes.size === 0) return [];
    const stands: Offer['stands'] = new Map();
    for (const { zone, when } of action.stands)
      stands.set(zone, space.diagrams.or(stands.get(zone) ?? NONE, space.statesOf(when)));
    const placing = [...stands.values()].flatMap((when) => [...space.diagrams.levelsIn(when)]);
    return [{ action, outcomes, needs: new Set([...needs, ...placing]), gives, stands, isSure: true }];
  });
}
