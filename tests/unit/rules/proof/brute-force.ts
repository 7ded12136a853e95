import { applyCommand } from '../../../../src/rules/apply-command.ts';
import { worldOf } from '../../../../src/rules/context.ts';
import { copy } from '../../../../src/rules/copy.ts';
import { sellable } from '../../../../src/rules/items/trade.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { entitiesHere } from '../../../../src/rules/state.ts';

/** In a corridor, the columns at which there is something to do. */
export const STATIONS = [2, 6, 10];
const columnOf = ({ party }) => Math.floor(party[0].position.x / 16);

/** Everything about a state that can matter later. */
function keyOf(state) {
  const { activity, flags, bag, had, quests, places, story, lamps } = state;
  const isChoice = (path: string) => /c-\d+$/.test(path);
  const chosen = Object.keys(JSON.parse(story ?? '{}').visitCounts ?? {}).filter(isChoice);
  const used = Object.values(places).flatMap(({ entities, away }) =>
    [...entities, ...away].filter((it) => it.on && !it.lever && !it.gate?.opensWhen),
  );
  const lists = [flags, had, bag.map(({ kind }) => kind), used.map(({ id }) => id), chosen, lamps.map(({ id }) => id)];
  const progress = Object.entries(quests).map((it) => JSON.stringify(it));
  const pending = [state.ending, state.shopAfterTalk, state.battleAfterTalk];
  return JSON.stringify([
    state.map,
    columnOf(state),
    activity,
    pending,
    ...[...lists, progress].map((list) => list.toSorted()),
  ]);
}

/** Every state of a game of corridors, one real command after another, with nothing left out or boiled down. */
export function bruteForce({ content, worlds: loaded }, most: number) {
  const worlds = { get: (id: string) => loaded.get(id) };
  const give = (state, command) => !applyCommand({ content, worlds, state }, command).refusal;

  /** Plays on until the player has a say. */
  function rest(state) {
    for (let isTicked = false; ;) {
      const { activity } = state;
      if (activity.kind === 'exploring' && !isTicked) {
        give(state, { type: 'tick' });
        isTicked = state.activity.kind === 'exploring';
      } else if (activity.kind === 'travelling') give(state, { type: 'arrive' });
      else if (activity.kind === 'talking' && activity.line.choices.length === 0) give(state, { type: 'continue' });
      else if (activity.kind === 'fighting') {
        const { position } = state.party[0];
        activity.battle.outcome = 'victory';
        give(state, { type: 'claim-victory' });
        state.party[0].position = position;
      } else return state;
    }
  }

  /** To the next station, unless something happens first. A gate in the way is tried. */
  function walk(state, way: number) {
    for (const [leader] = state.party; ;) {
      const next = { ...leader.position, x: leader.position.x + way * 16 };
      if (!worldOf({ content, worlds, state }).terrain.isClear(leader.position, next)) {
        const gate = entitiesHere(state).find(({ gate, position }) => gate && Math.abs(position.x - next.x) < 8);
        return gate && give(state, { type: 'approach', entity: gate.id });
      }
      leader.position = next;
      give(state, { type: 'tick' });
      if (state.activity.kind !== 'exploring' || STATIONS.includes(columnOf(state))) return true;
    }
  }

  function optionsIn(state): ((state) => unknown)[] {
    const { activity } = state;
    const commands = (all) => all.map((command) => (it) => give(it, command));
    if (activity.kind === 'talking')
      return commands(activity.line.choices.map((_, choice) => ({ type: 'continue', choice })));
    if (activity.kind === 'resting')
      return commands([{ type: 'leave' }, ...state.lamps.map(({ id }) => ({ type: 'travel', lamp: id }))]);
    if (activity.kind === 'trading') {
      return commands([
        { type: 'leave' },
        ...sellable({ content, state }, activity.shop).map(({ id }) => ({ type: 'sell', item: id })),
      ]);
    }
    if (activity.kind !== 'exploring') return [];
    const near = entitiesHere(state).filter(
      ({ position }) => position.y !== 24 && Math.floor(position.x / 16) === columnOf(state),
    );
    return [
      (it) => walk(it, 1),
      (it) => walk(it, -1),
      ...commands(near.map(({ id }) => ({ type: 'approach', entity: id }))),
      ...commands(state.bag.map(({ id }) => ({ type: 'use-item', item: id, target: 'ann' }))),
    ];
  }

  const first = rest(newGame(content, { seed: 1 }));
  const nodes = new Map([[keyOf(first), { state: first, before: [] }]]);
  for (const node of nodes.values()) {
    if (nodes.size > most) return undefined;
    for (const option of optionsIn(node.state)) {
      const state = copy(node.state);
      if (!option(state)) continue;
      const key = keyOf(rest(state));
      if (!nodes.has(key)) nodes.set(key, { state, before: [] });
      nodes.get(key).before.push(node);
    }
  }

  const all = [...nodes.values()];
  const leadingTo = (isGoal) => {
    const leading = new Set(all.filter(({ state }) => isGoal(state)));
    for (const { before } of leading) for (const node of before) leading.add(node);
    return leading;
  };
  // The proof takes a conversation as one step, so a goal counts as lost only once it is over.
  const standingOf = (leading, among) =>
    leading.size === 0
      ? 'never'
      : among.some((it) => !leading.has(it) && !['finished', 'talking'].includes(it.state.activity.kind))
        ? 'losable'
        : 'sure';
  const toEnding = leadingTo(({ activity }) => activity.kind === 'finished');
  const ending = standingOf(toEnding, all);
  const quests = Object.keys(content.quests).map((id) => [
    id,
    standingOf(
      leadingTo((state) => state.quests[id]?.done),
      ending === 'losable' ? [...toEnding] : all,
    ),
  ]);
  return { ending, quests: Object.fromEntries(quests) };
}
