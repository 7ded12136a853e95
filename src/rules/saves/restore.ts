import { ContentError } from '../../tiled/problem.ts';
import type { Content } from '../content/content.ts';
import { copy } from '../copy.ts';
import { atTopOfFloor } from '../dungeons/descent.ts';
import { floorOf, mapOfFloor } from '../dungeons/floor-id.ts';
import type { GameState } from '../state.ts';
import type { Atlas } from '../world/atlas.ts';
import type { World } from '../world/world.ts';
import type { Change } from './change.ts';
import { restoreBelongings } from './restore/belongings.ts';
import type { Loading } from './restore/loading.ts';
import { restoreLamps, restorePlaces } from './restore/places.ts';
import { restoreQuests } from './restore/quests.ts';
import { restoreVariables } from './restore/variables.ts';
import { findTheWay, mendSpawn, resume } from './restore/whereabouts.ts';
import { orNonsense } from './save-fault.ts';
import type { Save, StoredState } from './save.ts';
import { unpackFight } from './stored-fight.ts';

export { describeChange, type Change } from './change.ts';

/**
 * Gives a state that is ready to play, with its map loaded. A traveller's is the map that they are going to, and they
 * have yet to arrive. On the content that it was saved with, it is the very state that was saved.
 * It throws a `ContentError` if the party's own map is broken, and a `SaveFault` if the rules cannot go on from it.
 */
export async function restore(
  given: Save,
  campaign: Content,
  worlds: Atlas,
): Promise<{ state: GameState; changes: Change[] }> {
  const save = copy(given);
  const floor = floorOf(save.state);
  const content = floor ? worlds.floors.contentOf(floor) : campaign;
  // A party on the stairs has done with the floor above, which the one below knows nothing of.
  if (floor && save.state.map !== mapOfFloor(floor)) Object.assign(save.state, atTopOfFloor(content));
  const { activity, checkpoint = { ...content.game.start } } = save.state;
  const state: GameState = {
    ...save.state,
    activity: activity.kind === 'fighting' ? unpackFight(activity) : activity,
    places: {},
    checkpoint,
  };
  const changes: Change[] = [];
  const report = (change: Change) => void changes.push(change);
  // Nobody is listening yet, and whoever starts the game reads all that it needs from the state.
  const loading: Loading = { content, worlds, state, save, report, tell: () => {} };

  if (activity.kind !== 'travelling' && content.maps.has(state.map)) await worlds.load(state.map);
  const read = await readMaps(save.state, content, worlds);
  const { edited, map } = orNonsense(() => {
    const places = restorePlaces(loading, read);
    restoreLamps(loading, places);
    restoreBelongings(loading);
    restoreQuests(loading);
    restoreVariables(loading);
    return { edited: places, map: findTheWay(loading) };
  });
  const fallback = read.get(state.checkpoint.map);
  if (fallback) mendSpawn(fallback, state.checkpoint);
  await worlds.load(map);
  orNonsense(() => resume(loading, edited.has(map)));
  return { state, changes };
}

/**
 * Those that have been visited, since a save holds none of their doors or people. One that cannot be read keeps nobody
 * from playing elsewhere: its place waits aside until the party arrives there.
 */
async function readMaps({ places, aside }: StoredState, { maps }: Content, worlds: Atlas): Promise<Map<string, World>> {
  const ids = [...Object.keys(places), ...(aside?.maps ?? []).map(({ id }) => id)].filter((id) => maps.has(id));
  const readOne = (id: string) =>
    worlds.loadOne(id).catch((error: unknown) => {
      if (!(error instanceof ContentError)) throw error;
    });
  const read = await Promise.all(ids.map(readOne));
  return new Map(read.flatMap((world) => (world ? [[world.id, world] as const] : [])));
}
