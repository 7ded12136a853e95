import { playOn } from './game-on.ts';

export const MEADOW = `
  . . . . . . . . . .
  . @ . . . . . . . .
  . . . . . . . . . .`;

/** The options of a game whose one encounter, `it`, is a goblin unless it says otherwise. */
export const withEncounter = (encounter = {}, options = {}) => ({
  encounters: { it: { name: 'It', foes: ['goblin'], placing: false, ...encounter } },
  ...options,
});

/** A game in which that encounter has just begun. `before` is given the game first. */
export async function fightOn(drawing: string, encounter = {}, { before, ...options } = {}) {
  const play = await playOn(drawing, withEncounter(encounter, options));
  before?.(play);
  return play.must({ type: 'start-battle', encounter: 'it' });
}
