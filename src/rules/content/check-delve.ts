import type { Fault } from './check-definitions.ts';
import { ROOM_KINDS, ROOMS_FOLDER, type Delve, type RoomKind } from './definitions/delve.ts';
import type { JsonPath } from './json.ts';
import { suggest } from './suggest.ts';

const fault = (path: JsonPath, message: string, cure?: string): Fault => ({ table: 'delve', path, message, cure });

/** Whether there is all that any floor could need. `maps` are the names of those in the rooms' folder. */
export function* checkDelve(delve: Delve, maps: readonly string[]): Generator<Fault> {
  const { rooms, plans, bosses, keys, themes, goal } = delve;
  if (themes.length + plans.length + Object.keys(rooms).length === 0) return;
  if (themes.length === 0) yield fault(['themes'], 'The Delve has no theme.', 'Add one to "themes".');
  if (goal === undefined) yield fault(['goal'], '"goal" is missing.', 'Add the words that send the party downstairs.');

  const named = [
    ...ROOM_KINDS.flatMap((kind) => (rooms[kind] ?? []).map((name, at) => ({ name, path: ['rooms', kind, at] }))),
    ...themes.flatMap(({ clutter: name }, at) => (name ? { name, path: ['themes', at, 'clutter'] } : [])),
  ];
  for (const { name, path } of named.filter((it) => !maps.includes(it.name))) {
    yield fault(
      path,
      `There is no map "${name}" in ${ROOMS_FOLDER} (${name}.tmx or ${name}.tmj).`,
      suggest(name, maps),
    );
  }

  const layouts = [
    ...plans.map(({ wings }, at) => ({ wings, path: ['plans', at, 'wings'] })),
    ...(bosses ? [{ wings: bosses.wings, path: ['bosses', 'wings'] }] : []),
  ];
  const needed = new Set<RoomKind>(['entrance', 'stairs', ...layouts.flatMap(({ wings }) => wings.flat())]);
  if (bosses) needed.add('boss');
  if (layouts.some(({ wings }) => wings.length > 1)) needed.add('key');
  for (const kind of [...needed].filter((it) => !rooms[it]?.length)) {
    yield fault(['rooms'], `Floors need a room of the kind "${kind}", and there is none.`, 'Name one in "rooms".');
  }
  for (const { wings, path } of layouts.filter((it) => it.wings.length - 1 > keys.length)) {
    yield fault(path, `${wings.length} wings need ${wings.length - 1} of "keys", and there are only ${keys.length}.`);
  }
  for (const [at, { item }] of keys.entries()) {
    if (keys.findIndex((it) => it.item === item) === at) continue;
    yield fault(['keys', at, 'item'], `"${item}" already opens another gate.`, 'Give each key an item of its own.');
  }
  const gap = [1, ...plans.flatMap(({ to }) => (to === undefined ? [] : to + 1))].find(
    (depth) => !plans.some(({ from, to = depth }) => from <= depth && depth <= to),
  );
  if (gap) yield fault(['plans'], `No plan is for floor ${gap}.`, 'Add one, or leave out the last one\'s "to".');
}
