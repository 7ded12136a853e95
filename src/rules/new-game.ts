import { kitOut } from './autopilot/kit-out.ts';
import { defined, type Content } from './content/content.ts';
import { bareHero, dress } from './entities/make-hero.ts';
import { drawWeather } from './living/pass-time.ts';
import { seedRandom } from './random.ts';
import type { Destination, Difficulty, GameState } from './state.ts';
import { experienceAt } from './stats/levels.ts';
import { learn } from './stats/skills.ts';

export interface NewGame {
  seed: number;
  difficulty?: Difficulty;
  leaderName?: string;
  start?: Destination;
  /** The leader sets out without the party. */
  alone?: boolean;
  /** For a direct start. Each hero spends their points on the first skills that they can learn. */
  level?: number;
  /** For a direct start: heroes who are there at once, though the story has yet to bring them. */
  company?: readonly string[];
  /** For a direct start: a loot table to dress from. */
  gear?: string;
}

export function newGame(content: Content, options: NewGame): GameState {
  const { seed, difficulty = 'normal', leaderName, start = content.game.start, alone, level = 1 } = options;
  const [leader = '', ...others] = new Set(content.game.party);
  const followers = others.filter((id) => !defined(content.heroes, id).joins || options.company?.includes(id));
  const state: GameState = {
    random: seedRandom(seed),
    difficulty,
    activity: { kind: 'travelling', to: { ...start } },
    map: start.map,
    places: {},
    // Each is dressed below, once there is a state for their items to be made in.
    party: [bareHero(content, leader), ...(alone ? [] : followers.map((id) => bareHero(content, id)))],
    ...(leaderName !== undefined && { leaderName }),
    ...(alone && { alone }),
    trail: [],
    steering: { x: 0, y: 0 },
    graceTicks: 0,
    standingInDoor: false,
    checkpoint: { ...start },
    lamps: [],
    minutes: (content.game.clock?.startHour ?? 0) * 60,
    weather: 'clear',
    gold: content.game.gold,
    bag: [],
    had: [],
    itemsMade: 0,
    uniques: [],
    shops: [],
    flags: [],
    quests: {},
    beaten: {},
    directions: [],
  };
  // A game begins clear, unless it never is.
  if (!content.game.clock?.weather.clear) drawWeather({ content, state });
  for (const hero of state.party) {
    dress({ content, state }, hero);
    hero.hero.experience = experienceAt(content, level);
    for (const skill of defined(content.heroes, hero.id).learns) learn({ content, state }, hero, skill);
  }
  if (options.gear !== undefined) kitOut({ content, state }, options.gear);
  if (leaderName !== undefined) state.party[0].hero.name = leaderName;
  return state;
}
