import { readFileSync } from 'node:fs';
import { gameOf } from '../support/game-on.ts';

/** The game that the samples were saved in. It changes only when the rules can no longer read it. */
export function frozenGame() {
  const { maps, data } = JSON.parse(readFileSync(new URL('fixtures/game.json', import.meta.url), 'utf8'));
  return gameOf(maps, data);
}

export const sampleAt = (version: number, scene: string) =>
  new URL(`fixtures/version-${version}-${scene}.lfsave`, import.meta.url);

function setOut(play) {
  const sword = play.wear('sword', 'rare');
  play.must({ type: 'socket', gem: play.give('ruby').id, item: sword.id });
  return play.flag('asked').use('chest').use('herb').use('lamp');
}

/** How each sample is come by, from a new game. */
export const SCENES = {
  exploring(play) {
    setOut(play).goTo('cave').wait(120).use('goblin').win();
    return play.must({ type: 'claim-victory' }).goTo('field').steer(0, 1, 10);
  },
  talking: (play) => setOut(play).use('maud').next(),
  battle(play) {
    setOut(play).wait(120).use('ogre').arrived();
    const playOn = () => play.must(play.autopilotsCommand()).must(play.autopilotsCommand());
    playOn().must({ type: 'rewind', turns: 1 });
    return playOn();
  },
};
