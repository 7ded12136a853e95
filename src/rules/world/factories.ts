import type { Outline } from '../../tiled/geometry.ts';
import { defined, mapIdOf, type Content } from '../content/content.ts';
import type { ClassName, ClassProperties } from '../content/tiled-classes.ts';
import type { Placed } from '../entities/entity.ts';
import { blueprintOf } from '../entities/generators.ts';
import { boundsOf, type Point } from '../vector.ts';
import type { Layout } from './layout.ts';
import { postOutline, rectOutline, solidOf } from './solid.ts';

/** One object of a map, and the layout that it adds to. */
export interface Site {
  name: string;
  feet: Point;
  outline: Outline;
  /** The length of a tile. */
  tile: number;
  content: Content;
  layout: Layout;
  spawn(behaviours: Partial<Placed>): void;
}

/** In tiles. */
const FOOT = { person: 0.25, chest: 0.4, brazier: 0.3, pointDoor: 0.5, trialLamp: 0.25 };
const BEAM_REACH = 0.75;

const roamer = ({ feet, tile }: Site, tiles: number) => ({ home: feet, range: tiles * tile, restTicks: 0 });

const areaOf = ({ outline, feet, tile }: Site) => [
  ...(outline.closed ? outline : postOutline(feet, tile * FOOT.pointDoor)).points,
];

/** What each Tiled class makes. */
export const FACTORIES: { [Name in ClassName]: (properties: ClassProperties<Name>, site: Site) => void } = {
  Spawn: ({ facing }, { layout, name, feet }) => layout.spawns.set(name, { position: feet, facing }),

  Door: ({ map, spawn, when }, site) =>
    site.spawn({ when, door: { area: areaOf(site), map: mapIdOf(site.content, map) ?? map, spawn } }),

  Person: ({ person, facing, wander, when }, site) => {
    const { figure, dialogue, routine } = defined(site.content.people, person);
    const habit =
      wander > 0 || routine.length > 0 ? { roamer: roamer(site, wander) } : { solid: site.tile * FOOT.person };
    site.spawn({
      when,
      figure,
      facing,
      talker: { person, dialogue },
      ...habit,
      ...(routine.length > 0 && { routine: { post: site.feet } }),
    });
  },

  Sign: ({ when, ...talker }, site) => site.spawn({ when, talker }),

  Chest: ({ sprite, when, ...container }, site) =>
    site.spawn({ when, object: sprite, on: false, container, solid: site.tile * FOOT.chest }),

  Lamp: ({ sprite, lit, size, radius, ...lamp }, site) =>
    site.spawn({
      object: sprite,
      on: lit,
      lamp: { ...lamp, radius: radius * site.tile },
      solid: (size * site.tile) / 2,
    }),

  Brazier: ({ sprite, lit, radius, flag }, site) =>
    site.spawn({
      object: sprite,
      on: lit,
      brazier: { radius: radius * site.tile, flag },
      solid: site.tile * FOOT.brazier,
    }),

  Foe: ({ encounter, facing, roam, sight, when }, site) => {
    const [first = ''] = defined(site.content.encounters, encounter).foes;
    const foe = { encounter, sight: sight * site.tile, chasing: false };
    site.spawn({ when, figure: defined(site.content.foes, first).figure, facing, foe, roamer: roamer(site, roam) });
  },

  Gate: ({ sprite, ...gate }, site) => site.spawn({ object: sprite, on: false, gate }),

  Switch: ({ sprite, flag, also, radius }, site) => {
    const others = also?.split(',').flatMap((it) => it.trim() || []);
    const lever = { flag, also: others, radius: radius * site.tile || undefined };
    site.spawn({ object: sprite, on: false, lever, solid: site.tile * FOOT.person });
  },

  Trigger: ({ dialogue, when }, site) => site.spawn({ when, on: false, trigger: { area: areaOf(site), dialogue } }),

  Spawner: ({ when, range, ...spawner }, site) =>
    site.spawn({
      when,
      spawner: { ...spawner, range: range * site.tile, blueprint: blueprintOf(site.content, spawner.entity) },
    }),

  Spot: (_, { layout, name, feet }) => layout.spots.set(name, feet),

  Light: ({ radius, colour }, { layout, feet, tile }) =>
    layout.lights.push({ position: feet, radius: radius * tile, colour }),

  Beam: ({ colour, when }, site) =>
    site.spawn({ when, beam: { points: [...site.outline.points], radius: site.tile * BEAM_REACH, colour } }),

  Emitter: ({ effect }, { layout, outline }) => layout.emitters.push({ effect, area: boundsOf(outline.points) }),

  Shot: (_, { layout, name, feet }) => layout.shots.set(name, feet),

  // Only a trial draws these, and it reads them for itself.
  TrialLamp: (_, { layout, feet, tile }) =>
    layout.solids.push(solidOf(postOutline(feet, tile * FOOT.trialLamp), false)),

  TrialBoard: (_, { layout, feet, tile }) => {
    const legs = { x: feet.x - tile, y: feet.y - tile / 4, width: tile * 2, height: tile / 4 };
    layout.solids.push(solidOf(rectOutline(legs), false));
  },

  FlyThrough: () => {},

  Wall: (_, { layout, outline }) => layout.solids.push(solidOf(outline, true)),
};
