import { answersTo } from '../../check/walks.ts';
import { defined } from '../../content/content.ts';
import type { Placed } from '../../entities/entity.ts';
import { makeThing } from '../../entities/generators.ts';
import { useThing, verbFor } from '../../explore/use-thing.ts';
import { subjectOf } from '../../filters/subjects.ts';
import { nearestFloor } from '../../world/find-start.ts';
import type { Conversations } from '../ink/conversations.ts';
import { battleTasks } from '../learn/battles.ts';
import type { Bench } from '../learn/bench.ts';
import { byLuck, type Loot } from '../learn/loot.ts';
import { range } from '../learn/variables.ts';
import {
  ALWAYS,
  CATCH_UP,
  differs,
  equals,
  type Action,
  type Claim,
  type Lock,
  type Task,
  type Trial,
} from '../model.ts';
import { floorAtSpot, type Ground } from './ground.ts';
import { knownFrom, NOT_KNOWN, travelActions, type Waylamp } from './lamps.ts';
import { isOutOfTheWay } from './moves.ts';
import { authorsViewOf } from './objects.ts';
import type { Survey } from './survey.ts';

/** What the party can do with the objects on its maps. */
export class Things {
  readonly actions: Action[] = [];
  readonly locks: Lock[] = [];
  private readonly lamps: Waylamp[] = [];

  constructor(
    private readonly bench: Bench,
    private readonly ground: Ground,
    private readonly loot: Loot,
    private readonly conversations: Conversations,
  ) {
    for (const survey of ground.surveys.values()) {
      for (const entity of survey.world.layout.entities)
        this.add(survey, entity.spawner ? this.broodOf(survey, entity) : entity);
    }
    this.actions.push(...travelActions(bench, ground, this.lamps));
  }

  private add(survey: Survey, entity: Placed): void {
    const { talker, trigger, foe, lamp, gate } = entity;
    if (talker) this.addTalk(survey, entity);
    else if (trigger) this.addTrigger(survey, entity, trigger.dialogue);
    else if (foe) this.addFight(survey, entity, foe.encounter);
    else if (lamp) this.addLamp(survey, entity);
    else if (gate ?? verbFor(entity)) this.addUse(survey, entity);
  }

  /** One stands for all that a spawner makes. */
  private broodOf({ world }: Survey, source: Placed): Placed {
    const position = nearestFloor(world.terrain, source.position) ?? source.position;
    const made = makeThing(
      this.bench.context,
      source.spawner?.entity ?? '',
      { ...source, position },
      world.terrain.tile,
    );
    return { ...made, roamer: made.roamer ?? { home: position, range: source.spawner?.range ?? 0, restTicks: 0 } };
  }

  private zonesAbout = (survey: Survey, entity: Placed) => this.ground.withLandings(survey.zonesAbout(entity));

  private standsAt(survey: Survey, entity: Placed, ...claims: Claim[]): Action['stands'] {
    const when = { all: [this.bench.condition(entity.when), ...claims] };
    return this.zonesAbout(survey, entity).map((zone) => ({ zone, when }));
  }

  /** Uses it up, and says whether there was any left. What a spawner makes daily can always be waited for. */
  private spend(trial: Trial, { id, spawner, lever }: Placed): boolean {
    const { variables } = this.bench;
    if (spawner?.daily || lever) return true;
    if (spawner) {
      const spent = variables.named(`spent ${id}`, range(0, spawner.count), { sort: 'once' });
      const before = trial.read(spent);
      if (before < spawner.count) trial.write(spent, before + 1);
      return before < spawner.count;
    }
    if (trial.read(variables.used(id))) return false;
    trial.write(variables.used(id), true);
    return true;
  }

  private addTalk(survey: Survey, entity: Placed): void {
    const { content, variables } = this.bench;
    const { world } = survey;
    const { person, dialogue: knot } = entity.talker ?? {};
    if (knot === undefined) return;
    const { name, routine = [] } = person === undefined ? {} : defined(content.people, person);
    const at = (spot: string | undefined, ...claims: Claim[]) => {
      const position = (spot === undefined ? undefined : floorAtSpot(world, spot)) ?? entity.position;
      return this.standsAt(survey, { ...entity, position }, ...claims);
    };
    const noneOf = (count: number): Claim => ({
      not: { any: routine.slice(0, count).map(({ when }) => ({ filter: when })) },
    });
    const strayed = variables.strayed(entity.id);
    const spots = this.ground.spotsFor(world, answersTo(entity));
    const stands = [
      ...routine.flatMap((step, index) => (step.away ? [] : at(step.at, noneOf(index), { filter: step.when }))),
      ...at(undefined, noneOf(routine.length), routine.length > 0 ? ALWAYS : equals(strayed, '')),
      ...(routine.length > 0 ? [] : spots.flatMap((spot) => at(spot, equals(strayed, spot)))),
    ];
    const { name: object, site } = authorsViewOf(world, entity);
    const label = name === undefined ? `read the ${object}` : `talk to ${name}`;
    this.actions.push({
      role: 'talk',
      label,
      site,
      knot,
      stands,
      tasks: [this.conversations.task(knot, world.id), CATCH_UP],
    });
  }

  private addTrigger({ world }: Survey, entity: Placed, knot: string): void {
    const { name, site } = authorsViewOf(world, entity);
    const when = { all: [this.bench.condition(entity.when), equals(this.bench.variables.used(entity.id), false)] };
    const stands = this.ground.zones
      .filter(({ under }) => under.includes(entity))
      .map(({ number }) => ({ zone: number, when }));
    const springing: Task = {
      key: `spring ${entity.id}`,
      run: (trial) => (this.spend(trial, entity) ? [] : undefined),
    };
    const tasks = [springing, this.conversations.task(knot, world.id), CATCH_UP];
    this.actions.push({ role: 'trigger', label: `walk into the ${name}`, site, knot, stands, tasks, isForced: true });
  }

  private addFight(survey: Survey, entity: Placed, written: string): void {
    const { bench, loot } = this;
    const { encounters = [written] } =
      (entity.kind !== undefined && defined(bench.content.entities, entity.kind).foe) || {};
    const run: Task['run'] = (trial) =>
      this.spend(trial, entity) ? battleTasks(bench, loot, byLuck(trial, encounters)) : undefined;
    const { name, site } = authorsViewOf(survey.world, entity);
    const label = `beat ${entity.spawner ? 'a foe of ' : ''}the ${name}`;
    const tasks = [{ key: `fight ${entity.id}`, run }, CATCH_UP];
    this.actions.push({ role: 'fight', label, site, stands: this.standsAt(survey, entity), tasks });
  }

  /** A chest, a gate, a switch or a brazier. */
  private addUse(survey: Survey, entity: Placed): void {
    const { bench, loot } = this;
    const { variables } = bench;
    const { gate, container, lever } = entity;
    const key = gate?.opensWhen === undefined ? (gate ?? container)?.key : undefined;
    const flags = lever ? [lever.flag, ...(lever.also ?? [])].map(variables.flag) : [];
    const run: Task['run'] = (trial) => {
      if (!this.spend(trial, entity)) return undefined;
      const thing = { ...entity, on: flags[0] !== undefined && trial.read(flags[0]) };
      const needs = key === undefined ? flags : [variables.count(key)];
      const tables = bench.play(trial, needs, (context) => useThing(context, thing));
      return (lever ?? thing.on) ? loot.tasks(tables, { source: subjectOf(bench.content, thing) }) : undefined;
    };
    const { name, site } = authorsViewOf(survey.world, entity);
    const verb = lever ? 'throw' : entity.spawner ? 'take from' : verbFor(entity);
    const stands = this.standsAt(survey, entity);
    const action: Action = {
      role: 'use',
      label: `${verb} the ${name}`,
      site,
      stands,
      tasks: [{ key: `use ${entity.id}`, run }, CATCH_UP],
    };
    this.actions.push(action);
    if (key === undefined && gate?.opensWhen === undefined) return;
    const opens = key === undefined ? isOutOfTheWay(bench, entity) : differs(variables.count(key), 0);
    const zones = stands.flatMap(({ zone }) => zone ?? []);
    this.locks.push({ id: entity.id, name, site, key, opens, zones, action, isGate: gate !== undefined });
  }

  private addLamp(survey: Survey, entity: Placed): void {
    const { name, site } = authorsViewOf(survey.world, entity);
    const { dialogue: knot, ...lamp } = entity.lamp ?? { radius: 0 };
    const zones = this.zonesAbout(survey, entity);
    this.lamps.push({ entity, map: survey.world.id, name, site, zones });
    const when = equals(knownFrom(this.bench, entity), NOT_KNOWN);
    for (const zone of zones) {
      const run: Task['run'] = (trial) => {
        trial.write(knownFrom(this.bench, entity), zone);
        this.bench.play(trial, [], (context) => useThing(context, { ...entity, lamp: { label: name, ...lamp } }));
        return knot === undefined || entity.on ? [] : [this.conversations.task(knot, survey.world.id)];
      };
      const label = `${entity.on ? 'sit at' : 'light'} the ${name}`;
      const tasks = [{ key: `light ${entity.id} ${zone}`, run }, CATCH_UP];
      this.actions.push({ role: 'use', label, site, knot, stands: [{ zone, when }], tasks });
    }
  }
}
