import { answersTo } from '../../check/walks.ts';
import type { Placed } from '../../entities/entity.ts';
import type { Bench } from '../learn/bench.ts';
import { ALWAYS, CATCH_UP, differs, equals, type Action, type Claim, type Task, type Trial } from '../model.ts';
import { floorAtSpot, type Ground } from './ground.ts';
import { authorsViewOf } from './objects.ts';
import type { Zone } from './survey.ts';

/** That a gate is open, or that someone who may be in the way is not. */
export function isOutOfTheWay({ variables, condition }: Bench, { id, gate, when }: Placed): Claim {
  if (gate) return gate.opensWhen === undefined ? equals(variables.used(id), true) : condition(gate.opensWhen);
  return { any: [{ not: condition(when) }, differs(variables.strayed(id), '')] };
}

export function goTo({ variables }: Bench, trial: Trial, { number, map }: Zone, from?: string): void {
  trial.write(variables.zone, number);
  const value = variables.mapValue(map);
  if (from === undefined || value !== variables.mapValue(from)) trial.write(variables.map, value);
}

/** What `walk` does in a cutscene. */
export function walkOnStage(bench: Bench, ground: Ground, trial: Trial, map: string, who: string, spot: string): void {
  const survey = ground.surveyOf(map);
  const place = floorAtSpot(survey.world, spot);
  const actor = survey.world.layout.entities.find((entity) => answersTo(entity)(who));
  if (ground.isLeader(who)) {
    const zone = place && survey.zoneAt(place);
    if (zone) goTo(bench, trial, zone, map);
  } else if (actor && place && trial.ask(bench.condition(actor.when)))
    trial.write(bench.variables.strayed(actor.id), spot);
}

/** Walking from zone to zone, through doors, and over the edges of maps. */
export function moveActions(bench: Bench, ground: Ground): Action[] {
  const going = (from: Zone, to: Zone): Task[] => [
    { key: `go ${from.map} ${to.number}`, run: (trial) => (goTo(bench, trial, to, from.map), []) },
    CATCH_UP,
  ];
  const through = (from: Zone, entity: Placed, when: Claim): Action[] => {
    const { name, site } = authorsViewOf(ground.surveyOf(from.map).world, entity);
    const to = entity.door && ground.landing(entity.door);
    if (!to) return [];
    return [
      {
        role: 'door',
        label: `take the ${name} to ${to.map}`,
        site,
        stands: [{ zone: from.number, when }],
        tasks: going(from, to),
      },
    ];
  };
  const crossings = ground.crossings.map(({ from, to }): Action => {
    const site = { file: ground.surveyOf(from.map).world.map.path };
    return {
      role: 'door',
      label: `walk over the edge to ${to.map}`,
      site,
      stands: [{ zone: from.number, when: ALWAYS }],
      tasks: going(from, to),
    };
  });
  const walks = ground.zones.flatMap((from) => {
    const { world } = ground.surveyOf(from.map);
    const steps = from.links.flatMap(({ to, past }): Action[] => {
      if (isPocket(to)) return [];
      const when = { all: past.map((entity) => isOutOfTheWay(bench, entity)) };
      const door = plainDoorOver(to);
      if (door) return through(from, door, when);
      const { name, site } = past[0] ? authorsViewOf(world, past[0]) : { name: '', site: { file: world.map.path } };
      const label = name === '' ? 'walk on' : `walk past the ${name}`;
      return [{ role: 'walk', label, site, stands: [{ zone: from.number, when }], tasks: going(from, to) }];
    });
    const doors = from.under.flatMap((door) => through(from, door, bench.condition(door.when)));
    return [...steps, ...doors.map((action) => ({ ...action, isForced: true }))];
  });
  return [...walks, ...crossings];
}

/** A door that takes the party at once and always, so that it never stands in the zone. */
function plainDoorOver({ under }: Zone): Placed | undefined {
  const door = under.find((it) => it.door);
  return door?.when === undefined && !under.some(({ trigger }) => trigger) ? door : undefined;
}

/** The very place where someone stands in the open. Nothing is gained by standing there while they are away. */
function isPocket({ under, links }: Zone): boolean {
  const [first] = links;
  const extra = under.filter((it) => !first?.to.under.includes(it));
  return extra.length > 0 && extra.every(({ solid }) => solid) && links.every(({ to }) => to === first?.to);
}
