import type { Run } from '../../modes/run.ts';
import { depart } from '../../rules/explore/depart.ts';
import type { Destination } from '../../rules/state.ts';
import { rectHolds } from '../../rules/vector.ts';
import { Atlas } from '../../rules/world/atlas.ts';
import { nearestFloor } from '../../rules/world/find-start.ts';
import type { World } from '../../rules/world/world.ts';
import { isWhole, Mistake, oneOf, WrongUse, type ConsoleCommand } from '../console/command.ts';
import type { Cheater } from './cheater.ts';

/** A floor of the Delve has other content than any other map. */
const mapsOf = ({ floor, state, content }: Run) => (floor ? [state.map] : content.maps.keys());

function worldNamed(run: Run, word: string | undefined): World | Promise<World> {
  const { worlds } = run;
  const map = oneOf(run.floor ? 'map within reach of this floor named' : 'map', word, mapsOf(run));
  return worlds instanceof Atlas ? worlds.loadOne(map) : worlds.get(map);
}

function destinationIn(world: World, [first, second]: readonly string[]): Destination {
  const { id: map, layout, terrain } = world;
  if (first === undefined) return { map };
  if (second === undefined && (!isWhole(first) || layout.spawns.has(first))) {
    return { map, spawn: oneOf('spawn', first, layout.spawns.keys()) };
  }
  if (!isWhole(first) || !isWhole(second)) throw new WrongUse('A tile is two whole numbers.');
  const cell = { x: Number(first), y: Number(second) };
  const { x, y, width, height } = world.map.bounds;
  if (!rectHolds(world.map.bounds, cell)) {
    throw new Mistake(`That is off ${map}, whose tiles run from ${x} ${y} to ${x + width - 1} ${y + height - 1}.`);
  }
  const position = nearestFloor(terrain, terrain.centreOf(cell));
  if (!position) throw new Mistake(`There is no floor near tile ${first} ${second} of ${map}.`);
  return { map, position };
}

export const teleportCommand = (cheater: Cheater): ConsoleCommand => ({
  name: 'teleport',
  summary: 'Takes the party to a map, a spawn or a tile',
  forms: {
    'MAP [SPAWN]': "To that spawn, or to the map's start",
    '[MAP] X Y': 'To the floor nearest that tile',
  },
  mostWords: 3,

  async choices([map, ...others]) {
    const { run } = cheater.target();
    if (map === undefined) return mapsOf(run);
    return others.length > 0 ? [] : (await worldNamed(run, map)).layout.spawns.keys();
  },

  async run(words) {
    const { run } = cheater.target('exploring');
    const isHere = words.length <= 2 && isWhole(words[0]) && ![...mapsOf(run)].includes(words[0] ?? '');
    const [map, ...place] = isHere ? [run.state.map, ...words] : words;
    const to = destinationIn(await worldNamed(run, map), place);
    // The game went on while the map was read.
    const target = cheater.target('exploring');
    if (target.run !== run) throw new Mistake('Another game has begun meanwhile.');
    cheater.alter(target, `teleport ${words.join(' ')}`, (context) => depart(context, to));
    return `Off to ${[to.map, ...place].join(' ')}.`;
  },
});
