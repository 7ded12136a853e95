import { defined, type Content } from './content/content.ts';
import type { Hero } from './entities/entity.ts';
import { makeItem } from './items/make-item.ts';
import { drawWeather } from './living/pass-time.ts';
import { seedRandom } from './random.ts';
import type { Destination, Difficulty, GameState } from './state.ts';

export interface NewGame {
  seed: number;
  difficulty?: Difficulty;
  leaderName?: string;
  start?: Destination;
  /** The leader sets out without the party. */
  alone?: boolean;
}

export function newGame(content: Content, options: NewGame): GameState {
  const { seed, difficulty = 'normal', leaderName, start = content.game.start, alone } = options;
  const heroOf = (id: string, name?: string): Hero => {
    const { figure, name: usual } = defined(content.heroes, id);
    return {
      id,
      position: { x: 0, y: 0 },
      facing: 'down',
      figure,
      hero: { name: name ?? usual, experience: 0, learned: [] },
    };
  };
  const [leader = '', ...followers] = new Set(content.game.party);
  const state: GameState = {
    random: seedRandom(seed),
    difficulty,
    activity: { kind: 'travelling', to: { ...start } },
    map: start.map,
    places: {},
    party: [heroOf(leader, leaderName), ...(alone ? [] : followers.map((id) => heroOf(id)))],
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
    hero.contents = defined(content.heroes, hero.id).equipment.map((kind) => makeItem({ content, state }, kind));
  }
  return state;
}
