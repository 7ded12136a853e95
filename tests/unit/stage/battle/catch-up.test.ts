import fc from 'fast-check';
import { expect, test } from 'vitest';
import { obey } from '../../../../src/rules/autopilot/play-battle.ts';
import { applyBattleCommand } from '../../../../src/rules/combat/battle-commands.ts';
import { branch, standing, unitNamed } from '../../../../src/rules/combat/battle.ts';
import { catchUp } from '../../../../src/stage/battle/catch-up.ts';
import { Dice } from '../../rules/support/dice.ts';
import { forAll } from '../../rules/support/for-all.ts';
import { generatedBattle, whimOf } from '../../rules/support/generated-battle.ts';

const seenOf = (battle) => ({
  ground: battle.ground,
  props: battle.props,
  units: standing(battle).map(({ id, health, cell, statuses, light, doused, omen }) => {
    return { id, health, cell, statuses: statuses.map((it) => it.id), light, doused, omen };
  }),
});

test('messages alone say all that can be seen to change, so the stage never jumps at the end of a turn', () =>
  forAll(300, fc.nat(), (seed) => {
    const [battle, dice] = [generatedBattle(seed), new Dice(seed)];
    for (let count = 0; count < 30 && !battle.outcome; count++) {
      const commands = whimOf(battle, dice).filter(({ type }) => type !== 'undo-move');
      const shown = branch(battle);
      const tell = (message) => {
        // A walk is followed step by step, as it is drawn.
        if (message.type === 'moved') unitNamed(shown, message.unit).cell = message.path.at(-1);
        catchUp(shown, message);
      };
      obey(battle, commands, (command) => applyBattleCommand({ battle, tell }, command));
      expect(seenOf(shown)).toEqual(seenOf(battle));
    }
  }));
