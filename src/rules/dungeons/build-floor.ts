import type { Layer, MapObject, TiledMap, Tileset } from '../../tiled/model.ts';
import { defined } from '../content/content.ts';
import { roll } from '../random.ts';
import { chanceFor, nth, shuffled } from './chance.ts';
import { chartFloor, type Chart } from './chart.ts';
import { dig } from './dig.ts';
import { dressFloor } from './dress.ts';
import { mapOfFloor } from './floor-id.ts';
import type { Kit } from './kit.ts';
import { paintFloor } from './paint.ts';
import type { Plan } from './plan.ts';

/** The same kit and plan always give the same map. No room comes twice until all of its kind have come. */
export function buildFloor(kit: Kit, plan: Plan, chart: Chart = chartFloor(plan), purpose = 'rooms'): TiledMap {
  const { delve, theme } = plan;
  const chance = chanceFor(plan, purpose);
  const decks = new Map<string, string[]>();
  const rooms = new Map(
    chart.slots.map((slot) => {
      const deck = decks.get(slot.kind) ?? [];
      const [name = '', ...rest] = deck.length > 0 ? deck : shuffled(chance, delve.rooms[slot.kind] ?? []);
      decks.set(slot.kind, rest);
      return [slot, defined(kit.rooms, name)];
    }),
  );
  const digging = dig(chart, rooms, chance);
  const layers: Layer[] = [
    ...paintFloor(kit, delve, digging, roll(chance, 0, 0x7fffffff)),
    ...dressFloor(kit, plan, digging, chance),
  ];
  const themed = <Holder extends { tileset: Tileset }>(holder: Holder): Holder => {
    const { path } = holder.tileset;
    return { ...holder, tileset: kit.shelf.get((path === kit.rock.path && theme.tileset) || path) ?? holder.tileset };
  };
  const themedObject = (object: MapObject): MapObject =>
    object.shape.kind === 'tile' ? { ...object, shape: { kind: 'tile', tile: themed(object.shape.tile) } } : object;
  const { title, ambient = '', music = '', ambience = '' } = theme;
  return {
    ...nth(digging.sites, 0).room.map,
    path: mapOfFloor(plan),
    className: '',
    properties: { title, ambient, music, ambience, outdoors: false },
    bounds: { x: 0, y: 0, width: digging.rock.width, height: digging.rock.height },
    tilesets: kit.tilesets.map(themed),
    layers: layers.map((layer, index) => ({
      ...layer,
      id: index + 1,
      ...(layer.kind === 'objects' && { objects: layer.objects.map(themedObject) }),
    })),
    files: [...new Set(digging.sites.flatMap(({ room }) => room.map.files))],
    warnings: [],
  };
}
