import { expect, test } from 'vitest';
import { obey } from '../../../../src/rules/autopilot/play-battle.ts';
import { readySkills } from '../../../../src/rules/combat/actions.ts';
import { applyBattleCommand } from '../../../../src/rules/combat/battle-commands.ts';
import { activeUnit, isHero, opponentsOf, unitNamed } from '../../../../src/rules/combat/battle.ts';
import { forecast } from '../../../../src/rules/combat/forecast.ts';
import { commandsOf, plansFor, standsOf, walkTo } from '../../../../src/rules/combat/plans.ts';
import { threatenedBy } from '../../../../src/rules/combat/threats.ts';
import { same } from '../../../../src/rules/vector.ts';
import { Dice, seeds } from '../support/dice.ts';
import { generatedBattle, whimOf } from '../support/generated-battle.ts';

/** Whether a skill's own blow fell on a hero where they had chosen to stand. Collisions and the ground are not blows. */
function strikes(messages, foe, hero): boolean {
  const isCovered = messages.some((it) => it.type === 'skill-used' && it.cells.some((cell) => same(cell, hero.cell)));
  return (
    isCovered && messages.some((it) => it.type === 'damaged' && it.unit === hero.id && it.by === foe.id && !it.cause)
  );
}

function untilNextTurn(messages) {
  const end = messages.findIndex(({ type }) => type === 'turn-began');
  return end < 0 ? messages : messages.slice(0, end);
}

/** By the real rules: the hero moves, the foe's turn comes next, and it tries all that it could do. */
function canBeStruck(battle, stand, foe): boolean {
  const { after } = forecast(battle, walkTo(stand));
  const hero = { ...activeUnit(battle), cell: stand.cell };
  if (after.outcome || after.turn.unit !== hero.id) return false;
  unitNamed(after, foe.id).readyAt = 0;
  const begun = forecast(after, [{ type: 'end-turn' }]);
  const turn = begun.after;
  // The map shows one turn of each foe, with the skills that it has now.
  const turns = begun.messages.filter(({ type }) => type === 'turn-began' || type === 'phase-changed');
  if (turns.length !== 1 || turn.turn.unit !== foe.id) return false;
  if (strikes(begun.messages, foe, hero)) return true;
  // So too the other units where they stand now.
  if (turn.outcome || opponentsOf(turn, foe).length < opponentsOf(battle, foe).length) return false;
  return readySkills(turn)
    .flatMap((skill) => plansFor(turn, skill))
    .some((plan) => strikes(untilNextTurn(forecast(turn, commandsOf(plan)).messages), foe, hero));
}

test('no cell on which a hero who moves there can be struck is missing from a foe’s threats', () => {
  const missed = [];
  let struck = 0;
  for (const seed of seeds(1000)) {
    const [battle, dice] = [generatedBattle(seed), new Dice(seed)];
    const isChoosing = () => !battle.placing && !battle.turn.moved && !battle.turn.acted && isHero(activeUnit(battle));
    for (let steps = dice.roll(0, 12); !battle.outcome && (steps > 0 || !isChoosing()); steps--) {
      obey(battle, whimOf(battle, dice), (command) => applyBattleCommand({ battle, tell: () => {} }, command));
    }
    for (const foe of battle.outcome ? [] : opponentsOf(battle, activeUnit(battle))) {
      const shown = threatenedBy(battle, [foe]);
      for (const { cell } of standsOf(battle).filter((stand) => canBeStruck(battle, stand, foe))) {
        struck += 1;
        if (!shown.some((it) => same(it, cell))) missed.push(`seed ${seed}: ${foe.id} at ${cell.x},${cell.y}`);
      }
    }
  }
  expect(missed).toEqual([]);
  expect(struck).toBeGreaterThan(1000);
});
