import { defined, type Content } from '../content/content.ts';
import type { Thing } from '../content/definitions/story.ts';
import type { Facts } from '../filters/facts.ts';
import { pick, rollRange } from '../random.ts';
import type { Entity, Placed } from './entity.ts';

interface Making extends Facts {
  entity: Placed;
  /** The length of a tile. */
  tile: number;
}

type Components = Required<Omit<Thing, 'tags'>>;

const roamer = ({ entity, tile }: Making, tiles: number) => ({
  home: entity.position,
  range: tiles * tile,
  restTicks: 0,
});

/** What each component of a definition gives the entity. Later ones win. */
const GENERATORS: { [Name in keyof Components]: (component: Components[Name], making: Making) => Partial<Entity> } = {
  container: ({ gold, ...rest }, { state }) => ({ on: false, container: { ...rest, gold: rollRange(state, gold) } }),
  foe: ({ encounters, sight }, making) => {
    const { content, state, tile } = making;
    const encounter = pick(state, encounters, () => 1) ?? '';
    const { figure } = defined(content.foes, defined(content.encounters, encounter).foes[0] ?? '');
    return { figure, foe: { encounter, sight: sight * tile, chasing: false }, roamer: roamer(making, 2) };
  },
  person: (person, making) => {
    const { figure, dialogue, routine } = defined(making.content.people, person);
    const habit = routine.length > 0 && { routine: { post: making.entity.position }, roamer: roamer(making, 0) };
    return { figure, talker: { person, dialogue }, ...habit };
  },
  roam: (tiles, making) => ({ roamer: roamer(making, rollRange(making.state, tiles)) }),
  object: (object) => ({ object }),
  figure: (figure) => ({ figure }),
};

/** All that the generators read for a definition, to tell when any of it has been edited. */
export function blueprintOf({ entities, people, encounters, foes }: Content, kind: string): string {
  const { person, foe, ...rest } = defined(entities, kind);
  const figures = foe?.encounters.map((id) => foes[encounters[id]?.foes[0] ?? '']?.figure);
  return JSON.stringify([rest, foe, figures, person, person && people[person]]);
}

/** An entity from a definition in `entities.json`. */
export function makeThing({ content, state }: Facts, kind: string, entity: Placed, tile: number): Placed {
  const definition = defined(content.entities, kind);
  const made = { ...entity, kind };
  for (const name of Object.keys(GENERATORS) as (keyof Components)[]) {
    // The generator and the component go by one name.
    if (definition[name] !== undefined)
      Object.assign(made, GENERATORS[name](definition[name] as never, { content, state, entity, tile }));
  }
  return made;
}
