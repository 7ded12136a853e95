import { goalMarker } from '../../rules/quests/goal-marker.ts';
import { boundsOf, subtract } from '../../rules/vector.ts';
import type { World } from '../../rules/world/world.ts';
import { ContentError } from '../../tiled/problem.ts';
import { Chart } from '../charts/chart.ts';
import { dotsOn } from '../charts/dots.ts';
import { layOutWorld } from '../charts/world-layout.ts';
import { worldMapView } from '../charts/world-map-view.ts';
import type { Desk, Entry, Page } from '../ledger/desk.ts';

/** In pixels: a larger map is drawn with several cells to each. */
const LONGEST_SIDE = 72;

/** The country about any map that has been visited. It loads the maps that have been visited, so there is one for each opening. */
export function createMapPage(): Page {
  const known = new Map<string, { world: World; chart: Chart }>();
  let isLoading = false;

  async function load({ game, services, redraw }: Desk): Promise<void> {
    isLoading = true;
    for (const id of Object.keys(game.state.places)) {
      // A map that has been broken or removed since is left as unknown.
      const world = await services.library.edition.worlds.load(id).catch((error: unknown) => {
        if (!(error instanceof ContentError)) throw error;
      });
      if (world) known.set(id, { world, chart: new Chart(world) });
    }
    redraw();
  }

  return (desk) => {
    const { game, words } = desk;
    const { say } = words;
    if (!isLoading) void load(desk);
    const nameOf = (id: string) =>
      known.has(id) ? words.translate(known.get(id)?.world.properties.title ?? id) : say('map.unknown');
    const notesOf = (id: string) =>
      [id === game.state.map && say('map.here'), id === goalMarker(game)?.map && say('explore.goal')]
        .filter(Boolean)
        .join(', ');
    const chartOf = (id: string) => {
      const { world, chart } = known.get(id) ?? {};
      const { bounds } = world?.map ?? {};
      return (
        bounds &&
        chart?.draw(bounds, Math.ceil(Math.max(1, bounds.width, bounds.height) / LONGEST_SIDE), dotsOn(game, id))
      );
    };
    const picture = (chosen: string) => {
      const { squares, roads } = layOutWorld(
        game.state,
        new Map([...known].map(([id, { world }]) => [id, world])),
        chosen,
      );
      const grid = boundsOf([...squares.values()]);
      return worldMapView({
        label: say('map.world'),
        columns: grid.width + 1,
        rows: grid.height + 1,
        places: [...squares].map(([id, square]) => ({
          ...subtract(square, grid),
          name: nameOf(id),
          chart: chartOf(id),
          notes: notesOf(id),
          chosen: id === chosen,
        })),
        roads: roads.map(([from, to]) => [subtract(from, grid), subtract(to, grid)]),
      });
    };
    const isHere = (id: string) => Number(id === game.state.map);
    const entries = [...known.keys()]
      .sort((a, b) => isHere(b) - isHere(a))
      .map((id): Entry => {
        const lamps = game.state.lamps.filter(({ to }) => to.map === id).map(({ label }) => words.translate(label));
        const subtitle = lamps.length > 0 ? say('map.lamps', { list: lamps.join(', ') }) : undefined;
        return { label: nameOf(id), detail: () => ({ label: nameOf(id), subtitle, picture: picture(id) }) };
      });
    return { title: say('satchel.map'), entries, empty: say('loading') };
  };
}
