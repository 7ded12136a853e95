import { defined } from '../content/content.ts';
import type { Fighter } from '../content/schemas.ts';
import { worldOf, type Game } from '../context.ts';
import { copy } from '../copy.ts';
import { statsOf } from '../entities/belongings.ts';
import { facingToward } from '../facing.ts';
import { entitiesHere, type Difficulty } from '../state.ts';
import { add, scale, type Point } from '../vector.ts';
import type { Battle, Side, Unit } from './battle.ts';
import { deploy } from './deploy.ts';
import { surveyField } from './survey-field.ts';
import { nextUp, waitOf } from './timeline.ts';

const FOE_POWER: Record<Difficulty, number> = { story: 60, normal: 100, hard: 150 };
const LETTERS = 'ABCDEFGHIJKLMNOP';

/** A battle on the ground where the party stands, against foes who come from a direction of length one. */
export function muster(game: Game, encounter: string, direction: Point, foeEntity?: string): Battle {
  const { content, state } = game;
  const world = worldOf(game);
  const { terrain } = world;
  const kinds = defined(content.encounters, encounter).foes;
  const place = state.party[0].position;
  const ahead = (tiles: number) => add(place, scale(direction, tiles * terrain.tile));
  const lights = world.lights(entitiesHere(state));
  const bystanders = entitiesHere(state).filter(({ id, roamer }) => roamer && id !== foeEntity);
  const { field, start } = surveyField({
    terrain,
    place,
    centre: ahead(2.5),
    units: state.party.length + kinds.length,
    taken: bystanders.map(({ position }) => terrain.cellOf(position)),
    isLit: (where) => world.isLit(where, lights),
  });
  const cells = deploy(field, start, terrain.cellOf(ahead(20)), state.party.length, kinds.length);
  const enlist = (id: string, side: Side, index: number, fighter: Fighter): Unit => {
    const cell = cells[side][index] ?? start;
    const facing = facingToward(cell, (side === 'party' ? cells.foes[0] : start) ?? cell);
    const { stats } = fighter;
    return { ...fighter, id, side, cell, facing, health: stats.health, cooldowns: {}, readyAt: waitOf(stats.speed) };
  };

  const heroes = state.party.map(({ id, hero }, index) =>
    enlist(id, 'party', index, { ...defined(content.heroes, id), name: hero.name, stats: statsOf(content, state, id) }),
  );
  const foes = kinds.map((kind, index) => {
    const foe = defined(content.foes, kind);
    const letter = LETTERS[kinds.slice(0, index).filter((other) => other === kind).length];
    const name = kinds.indexOf(kind) === kinds.lastIndexOf(kind) ? foe.name : `${foe.name} ${letter}`;
    return enlist(`${kind}#${index}`, 'foes', index, { ...foe, name });
  });
  const units = [...heroes, ...foes];
  const skills = Object.fromEntries(
    units.flatMap((unit) => unit.skills).map((id) => [id, defined(content.skills, id)]),
  );
  const turn = { unit: nextUp(units).id, moved: false, acted: false };
  return copy({ encounter, field, skills, units, turn, foePower: FOE_POWER[state.difficulty] });
}
