import type { Outline } from '../../tiled/geometry.ts';
import { defined, mapIdOf, type Content } from '../content/content.ts';
import type { ClassName, ClassProperties } from '../content/tiled-classes.ts';
import type { Entity } from '../entities/entity.ts';
import { boundsOf, type Point } from '../vector.ts';
import type { Layout } from './layout.ts';
import { postOutline, solidOf } from './solid.ts';

/** One object of a map, and the layout that it adds to. */
export interface Site {
  name: string;
  feet: Point;
  outline: Outline;
  /** The length of a tile. */
  tile: number;
  content: Content;
  layout: Layout;
  spawn(behaviours: Partial<Entity>): void;
}

/** In tiles. */
const FOOT = { person: 0.25, chest: 0.4, pointDoor: 0.5 };

const roamer = ({ feet, tile }: Site, tiles: number) => ({ home: feet, range: tiles * tile, restTicks: 0 });

/** What each Tiled class makes. */
export const FACTORIES: { [Name in ClassName]: (properties: ClassProperties<Name>, site: Site) => void } = {
  Spawn: ({ facing }, { layout, name, feet }) => layout.spawns.set(name, { position: feet, facing }),

  Door: ({ map, spawn }, site) => {
    const { points } = site.outline.closed ? site.outline : postOutline(site.feet, site.tile * FOOT.pointDoor);
    site.spawn({ door: { area: [...points], map: mapIdOf(site.content, map) ?? map, spawn } });
  },

  Person: ({ person, facing, wander }, site) => {
    const { figure, dialogue } = defined(site.content.people, person);
    const habit = wander > 0 ? { roamer: roamer(site, wander) } : { solid: site.tile * FOOT.person };
    site.spawn({ figure, facing, talker: { person, dialogue }, ...habit });
  },

  Sign: (talker, site) => site.spawn({ talker }),

  Chest: ({ sprite, ...container }, site) =>
    site.spawn({ object: sprite, on: false, container, solid: site.tile * FOOT.chest }),

  Lamp: ({ sprite, lit, size, radius, ...lamp }, site) =>
    site.spawn({
      object: sprite,
      on: lit,
      lamp: { ...lamp, radius: radius * site.tile },
      solid: (size * site.tile) / 2,
    }),

  Foe: ({ encounter, facing, roam, sight }, site) => {
    const [first = ''] = defined(site.content.encounters, encounter).foes;
    const foe = { encounter, sight: sight * site.tile, chasing: false };
    site.spawn({ figure: defined(site.content.foes, first).figure, facing, foe, roamer: roamer(site, roam) });
  },

  Light: ({ radius, colour }, { layout, feet, tile }) =>
    layout.lights.push({ position: feet, radius: radius * tile, colour }),

  Emitter: ({ effect }, { layout, outline }) => layout.emitters.push({ effect, area: boundsOf(outline.points) }),

  Shot: (_, { layout, name, feet }) => layout.shots.set(name, feet),

  Wall: (_, { layout, outline }) => layout.solids.push(solidOf(outline, true)),
};
