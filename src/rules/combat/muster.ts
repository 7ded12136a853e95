import { worldOf, type Game } from '../context.ts';
import { copy } from '../copy.ts';
import { facingToward } from '../facing.ts';
import { isDarkHere } from '../living/sky.ts';
import { entitiesHere, type Difficulty } from '../state.ts';
import { add, scale, type Point } from '../vector.ts';
import type { Battle, Unit } from './battle.ts';
import { deploy } from './deploy.ts';
import { rosterOf, skillsOf } from './roster.ts';
import { surveyField } from './survey-field.ts';
import { nextUp, waitOf } from './timeline.ts';

const FOE_POWER: Record<Difficulty, number> = { story: 60, normal: 100, hard: 150 };

/** A battle on the ground where the party stands, against foes who come from a direction of length one. */
export function muster(game: Game, encounter: string, direction: Point, foeEntity?: string): Battle {
  const { state } = game;
  const world = worldOf(game);
  const { terrain } = world;
  const roster = rosterOf(game, encounter);
  const place = state.party[0].position;
  const ahead = (tiles: number) => add(place, scale(direction, tiles * terrain.tile));
  const lights = world.lights(entitiesHere(state));
  const bystanders = entitiesHere(state).filter(({ id, roamer }) => roamer && id !== foeEntity);
  const { field, start } = surveyField({
    terrain,
    place,
    centre: ahead(2.5),
    units: roster.length,
    taken: bystanders.map(({ position }) => terrain.cellOf(position)),
    isLit: (where) => world.isLit(where, lights, isDarkHere(game)),
  });
  const heroes = state.party.length;
  const cells = deploy(field, start, terrain.cellOf(ahead(20)), heroes, roster.length - heroes);
  const units = roster.map((recruit, index): Unit => {
    const cell = [...cells.party, ...cells.foes][index] ?? start;
    const facing = facingToward(cell, (recruit.side === 'party' ? cells.foes[0] : start) ?? cell);
    const { health, speed } = recruit.stats;
    return { ...recruit, cell, facing, health, cooldowns: {}, readyAt: waitOf(speed) };
  });
  const turn = { unit: nextUp(units).id, moved: false, acted: false };
  return copy({ encounter, field, skills: skillsOf(game, roster), units, turn, foePower: FOE_POWER[state.difficulty] });
}
