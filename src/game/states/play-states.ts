// The states in which a game is played. They and all that only they import are a file apart, which the title does without.
export { Gameplay } from './gameplay.ts';
export { Lobby } from './lobby.ts';
export { Room } from './room.ts';
export { Trials } from './trials.ts';
export { Watching } from './watching.ts';
