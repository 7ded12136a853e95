import type { Placed } from '../../entities/entity.ts';
import type { Bench } from '../learn/bench.ts';
import { ALWAYS, CATCH_UP, differs, type Action, type Site, type Task } from '../model.ts';
import type { Ground } from './ground.ts';
import { goTo } from './moves.ts';

export const NOT_KNOWN = -1;

export interface Waylamp {
  entity: Placed;
  map: string;
  name: string;
  site: Site;
  /** From which it can be used. */
  zones: number[];
}

/** The zone from which a lamp was first used, which is where travelling to it leads. */
export const knownFrom = ({ variables }: Bench, { id }: Placed) => variables.named<number>(`known ${id}`, [NOT_KNOWN]);

/**
 * Travel is by way of one zone that stands for the road, so that it takes two moves for each lamp and not one for each
 * pair. The road also leads back to the lamp that was left, so it is not used where that could be a way round a gate.
 */
export function travelActions(bench: Bench, ground: Ground, lamps: readonly Waylamp[]): Action[] {
  const road = ground.zones.length;
  ground.zones.push({ number: road, map: ground.start.map, under: [], links: [], isRoad: true });
  const travelling = ({ entity, map, name, site }: Waylamp, stands: Action['stands']): Action => {
    const run: Task['run'] = (trial) => {
      const zone = ground.zones[trial.read(knownFrom(bench, entity))];
      if (zone) goTo(bench, trial, zone);
      return zone && [];
    };
    const tasks = [{ key: `travel ${entity.id}`, run }, CATCH_UP];
    return { role: 'travel', label: `travel to the ${name} on ${map}`, site, stands, tasks };
  };
  const settingOut: Task = { key: 'set out', run: (trial) => (trial.write(bench.variables.zone, road), []) };
  return lamps.flatMap((lamp): Action[] => {
    const stands = lamp.zones.map((zone) => ({ zone, when: differs(knownFrom(bench, lamp.entity), NOT_KNOWN) }));
    const leaving: Action[] =
      lamp.zones.length === 1
        ? [{ role: 'walk', label: `sit at the ${lamp.name}`, site: lamp.site, stands, tasks: [settingOut] }]
        : lamps.filter((other) => other !== lamp).map((other) => travelling(other, stands));
    return [...leaving, travelling(lamp, [{ zone: road, when: ALWAYS }])];
  });
}
