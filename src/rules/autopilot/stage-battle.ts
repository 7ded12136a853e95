import { applyCommand } from '../apply-command.ts';
import type { Battle } from '../combat/battle.ts';
import { muster } from '../combat/setup/muster.ts';
import { defined, mapIdOf } from '../content/content.ts';
import { worldOf, type Game } from '../context.ts';
import type { Hero } from '../entities/entity.ts';
import { STEP } from '../facing.ts';
import { drawWeather } from '../living/pass-time.ts';
import { newGame } from '../new-game.ts';
import { pick, roll } from '../random.ts';
import { entitiesHere, type Destination } from '../state.ts';
import { experienceAt } from '../stats/levels.ts';
import { battleSkills, checkLearning, knownSkills } from '../stats/skills.ts';
import { add, normalise, scale, subtract, type Point } from '../vector.ts';
import { kitOut } from './kit-out.ts';

type Setting = Pick<Game, 'content' | 'worlds'>;

/** In tiles: how far from the foe the party stands. */
const GAP = 3;
const TRIES_FOR_A_PLACE = 12;

/** Where an encounter is met: by a Foe, or by a Spawner that makes one. */
function siteOf({ content, worlds }: Setting, encounter: string): Required<Omit<Destination, 'spawn'>> | undefined {
  for (const map of content.maps.keys()) {
    const site = worlds
      .get(map)
      .layout.entities.find(
        ({ foe, spawner }) =>
          foe?.encounter === encounter || content.entities[spawner?.entity ?? '']?.foe?.encounters.includes(encounter),
      );
    if (site) return { map, position: site.position };
  }
  return undefined;
}

/**
 * An encounter as some player might come to it. A battle has no dice, so the seed draws all that comes before: the
 * hour, the weather, the side that the party comes from, its gear's rolls, and the skills that it learns and carries.
 */
export function stageBattle(setting: Setting, encounter: string, seed: number): Battle {
  const { content } = setting;
  const { arena, level, gear, party: company = content.game.party } = defined(content.encounters, encounter);
  const site = arena ? undefined : siteOf(setting, encounter);
  const start = site ?? arena ?? content.game.start;
  const state = newGame(content, { seed, company, start: { ...start, map: mapIdOf(content, start.map) ?? start.map } });
  const game = { ...setting, state };
  state.minutes = roll(state, 0, 23) * 60;
  drawWeather(game);
  applyCommand(game, { type: 'arrive' });
  for (const hero of state.party) hero.hero.experience = experienceAt(content, level);
  if (gear !== undefined) kitOut(game, gear);
  for (const hero of state.party) train(game, hero);
  const direction = site ? comeUpTo(game, site.position) : STEP[state.party[0].facing];
  const foe = entitiesHere(state).find((it) => it.foe?.encounter === encounter)?.id;
  return muster(game, { encounter, direction, foe });
}

function train(game: Game, hero: Hero): void {
  const { content, state } = game;
  const learnable = () => defined(content.heroes, hero.id).learns.filter((it) => !checkLearning(game, hero, it));
  for (let skill; (skill = pick(state, learnable(), () => 1));) hero.hero.learned.push(skill);
  const stowed: string[] = (hero.hero.stowed = []);
  while (knownSkills(game, hero).length - stowed.length > content.game.carried) {
    const skill = pick(state, knownSkills(game, hero).slice(1), (it) => Number(!stowed.includes(it)));
    if (skill === undefined || battleSkills(game, hero).length < content.game.carried) break;
    stowed.push(skill);
  }
}

/** Puts the leader a little way from a place, and gives the direction back to it. */
function comeUpTo(game: Game, place: Point): Point {
  const { state } = game;
  const { terrain } = worldOf(game);
  for (let tries = 0; tries < TRIES_FOR_A_PLACE; tries++) {
    const away = normalise({ x: roll(state, -9, 9), y: roll(state, -9, 9) });
    const position = add(place, scale(away, GAP * terrain.tile));
    if ((away.x === 0 && away.y === 0) || !terrain.isClear(place, position)) continue;
    state.party[0].position = position;
    return normalise(subtract(place, position));
  }
  return STEP[state.party[0].facing];
}
