import type { Content } from './content/content.ts';
import type { WorldMessage } from './messages.ts';
import { placeOn, type GameState } from './state.ts';
import type { Worlds } from './world/atlas.ts';
import type { World } from './world/world.ts';

/** A game in progress: what never changes, and what does. */
export interface Game {
  readonly content: Content;
  readonly worlds: Worlds;
  readonly state: GameState;
}

/** What a rule is given while a command runs. */
export interface Context extends Game {
  tell: (message: WorldMessage) => void;
}

/** The party's map, with its gates as they are now. */
export const worldOf = ({ worlds, state }: Game): World =>
  worlds.get(state.map).without(placeOn(state, state.map)?.lifted ?? []);
