import { objectFeet } from '../../tiled/geometry.ts';
import type { MapObject, ObjectLayer, Properties } from '../../tiled/model.ts';
import { PLAIN_LAYER } from '../../tiled/plain-layer.ts';
import { defined } from '../content/content.ts';
import type { HasRandom } from '../random.ts';
import { add, distance, subtract, type Point } from '../vector.ts';
import { draw, nth, shuffled } from './chance.ts';
import type { Corridor, Digging, Site } from './dig.ts';
import { mapOfFloor } from './floor-id.ts';
import type { Kit } from './kit.ts';
import { grownTo, NAMES, type Plan } from './plan.ts';

/** In tiles: the least gap between two things in a corridor, and the side of what drifts there. */
const CLUTTER_GAP = 4;
const DRIFT = 6;

/** The layers for what the generator adds. */
const LAYERS = { clutter: 'Scenery', gates: 'Things', drifts: 'Atmosphere' };

const pointObject = (className: string, name: string, at: Point, properties: Properties): MapObject => ({
  id: 0,
  name,
  className,
  properties,
  x: at.x,
  y: at.y,
  width: 0,
  height: 0,
  rotation: 0,
  visible: true,
  opacity: 1,
  shape: { kind: 'point' },
});

/** A floor's object layers: the rooms' own, with their blanks filled in, and all that stands in the corridors. */
export function dressFloor(kit: Kit, plan: Plan, { sites, corridors }: Digging, chance: HasRandom): ObjectLayer[] {
  const { theme } = plan;
  const { tileWidth, tileHeight } = nth(sites, 0).room.map;
  const pixelsOf = ({ x, y }: Point) => ({ x: x * tileWidth, y: y * tileHeight });
  const layers = new Map<string, ObjectLayer>();
  let count = 0;
  const put = (name: string, object: MapObject, like?: ObjectLayer) => {
    const layer: ObjectLayer = layers.get(name) ?? {
      ...PLAIN_LAYER,
      drawOrder: 'topdown',
      ...like,
      kind: 'objects',
      name,
      offset: PLAIN_LAYER.offset,
      groups: [],
      objects: [],
    };
    layers.set(name, layer);
    layer.objects.push({ ...object, id: ++count });
  };

  const battles = sites.filter(({ slot }) => slot.kind === 'battle');
  for (const site of sites) {
    const encounter = site.slot.kind === 'boss' ? NAMES.boss : NAMES.battle(battles.indexOf(site));
    for (const { layer, object } of site.room.objects) {
      const { name = object.name, properties } = blanksOf(object, { plan, site, encounter, chance });
      const place = add(add(object, layer.offset), pixelsOf(site));
      put(layer.name, { ...object, ...place, name, properties: { ...object.properties, ...properties } }, layer);
    }
  }
  const clutter = theme.clutter === undefined ? [] : defined(kit.rooms, theme.clutter).objects;
  for (const corridor of corridors) {
    for (const nook of clutter.length > 0 ? spacedOut(shuffled(chance, corridor.nooks)) : []) {
      const { object } = draw(chance, clutter);
      const { foot } = object.properties;
      const feet = subtract(objectFeet(PLAIN_LAYER, object), { x: 0, y: typeof foot === 'number' ? foot : 0 });
      put(LAYERS.clutter, { ...object, ...add(pixelsOf(nook), subtract(object, feet)) });
    }
    const gate = gateOf(plan, corridor);
    if (gate) put(LAYERS.gates, pointObject('Gate', 'gate', pixelsOf(corridor.neck), gate));
    if (theme.effect) {
      const corner = pixelsOf(subtract(corridor.middle, { x: DRIFT / 2, y: DRIFT / 2 }));
      const area = { width: DRIFT * tileWidth, height: DRIFT * tileHeight, shape: { kind: 'rectangle' } } as const;
      put(LAYERS.drifts, { ...pointObject('Emitter', '', corner, { effect: theme.effect }), ...area });
    }
  }
  return [...layers.values()];
}

const spacedOut = (places: Point[]) =>
  places.reduce<Point[]>(
    (kept, it) => (kept.every((other) => distance(it, other) >= CLUTTER_GAP) ? [...kept, it] : kept),
    [],
  );

function gateOf({ keys, boss }: Plan, { link: { lock } }: Corridor): Properties | undefined {
  if (typeof lock === 'number') return { key: nth(keys, lock).item };
  return lock && boss && { opensWhen: NAMES.boss, sprite: boss.sprite, text: boss.text ?? '' };
}

interface Filling {
  plan: Plan;
  site: Site;
  encounter: string;
  chance: HasRandom;
}

/** What a room's author leaves to the floor. */
function blanksOf(object: MapObject, { plan, site, encounter, chance }: Filling): Partial<MapObject> {
  const { seed, depth, delve, theme, keys } = plan;
  const { kind, wing } = site.slot;
  switch (object.className) {
    case 'Foe':
      return { name: encounter, properties: { encounter } };
    case 'Door':
      return { name: NAMES.stairs, properties: { map: mapOfFloor({ seed, depth: depth + 1 }), spawn: 'start' } };
    case 'Chest': {
      if (kind === 'key' && object.name === 'key') {
        return { name: NAMES.key(wing), properties: { item: nth(keys, wing).item, key: '', when: '' } };
      }
      const { loot, item, gold } = object.properties;
      if (loot || item || gold) return {};
      return { properties: { loot: draw(chance, theme.loot), gold: Math.round(grownTo(delve.strength.gold, depth)) } };
    }
    default:
      return {};
  }
}
