import type { MapObject, TiledMap } from '../../tiled/model.ts';
import { writeMap } from '../../tiled/write-map.ts';
import { highest } from '../best.ts';
import { defined, type Content } from '../content/content.ts';
import type { FloorId } from './floor-id.ts';
import type { Floors } from './floors.ts';
import { NAMES } from './plan.ts';

/** Of the campaign's own encounters that can be fought anywhere, the one with most foes in common with some others. */
function encounterLike({ encounters }: Content, foes: readonly string[]): string | undefined {
  const open = Object.entries(encounters).filter(([, { arena }]) => !arena);
  const likeness = (theirs: string[]) =>
    theirs.reduce((sum, kind) => sum + (foes.includes(kind) ? 1 : -1), theirs[0] === foes[0] ? foes.length : 0);
  return highest(open, ([, it]) => likeness(it.foes))?.[0];
}

/**
 * A floor as a Tiled map that stands alone in its game. What only the Delve defines is replaced: a Foe names the
 * campaign's nearest encounter, the stairs are a Spot, and no gate waits on the boss.
 */
export function exportFloor(floors: Floors, floor: FloorId, map: TiledMap, sourceOf: (path: string) => string): string {
  const { encounters } = floors.contentOf(floor);
  const standAlone = (object: MapObject): MapObject[] => {
    const { className, name, properties } = object;
    const spot = { ...object, className: 'Spot', properties: {} };
    if (className === 'Gate' && properties.opensWhen === NAMES.boss) return [];
    if (className === 'Door') return [spot];
    if (className !== 'Foe') return [object];
    const encounter = encounterLike(floors.campaign, defined(encounters, name).foes);
    return [encounter === undefined ? spot : { ...object, properties: { ...properties, encounter } }];
  };
  const layers = map.layers.map((it) =>
    it.kind === 'objects' ? { ...it, objects: it.objects.flatMap(standAlone) } : it,
  );
  return writeMap({ ...map, layers }, sourceOf);
}
