import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forecastOf } from '../../../../src/modes/combat/hud/forecast-panel.ts';
import { factsOf } from '../../../../src/modes/combat/hud/inspection.ts';
import { turnOrder } from '../../../../src/modes/combat/hud/turn-order.ts';
import { deliberate, targetsFor } from '../../../../src/modes/combat/player/deliberation.ts';
import { intentAt } from '../../../../src/modes/combat/player/intent.ts';
import { obey } from '../../../../src/rules/autopilot/play-battle.ts';
import { readySkills } from '../../../../src/rules/combat/actions.ts';
import { applyBattleCommand } from '../../../../src/rules/combat/battle-commands.ts';
import { activeUnit, isHero } from '../../../../src/rules/combat/battle.ts';
import { cellsIn } from '../../../../src/rules/combat/field.ts';
import { DATA_SCHEMAS } from '../../../../src/rules/content/schemas.ts';
import { Catalogue } from '../../../../src/services/catalogue.ts';
import { battleOn } from '../../rules/support/battle-on.ts';
import { Dice } from '../../rules/support/dice.ts';
import { at } from '../../rules/support/drawing.ts';
import { forAll } from '../../rules/support/for-all.ts';
import { generatedBattle, whimOf } from '../../rules/support/generated-battle.ts';

const catalogue = new Catalogue(() => undefined);
const { say } = catalogue;

const linesOf = ({ state }, cell, skill?) =>
  forecastOf(catalogue, state, intentAt(state, cell, skill)).rows.map(({ name = '', text }) =>
    `${name} ${text}`.trim(),
  );

const orderOf = ({ state }, cell, skill) =>
  turnOrder(state, intentAt(state, cell, skill))
    .slice(0, 3)
    .map(({ unit, change = '' }) => `${unit.name} ${change}`.trim());

test('a forecast has a row for each fighter that it touches', () => {
  expect(linesOf(battleOn(`W g . o`, { g: { health: 7 } }), at(1), 'shield-bash')).toEqual([
    'goblin takes 4, is pushed, hits ogre, takes 3 (collision), falls',
    'ogre takes 3 (collision)',
  ]);
});

test('a move says whom the lantern would expose', () => {
  expect(linesOf(battleOn(`L . . . s`, { dark: true }), at(2))).toEqual(['Exposed: shade']);
});

test('someone who would fall is struck out of the turn order', () => {
  expect(orderOf(battleOn(`W g o`, { g: { health: 1 } }), at(1), 'strike')).toEqual(['warden', 'goblin lost', 'ogre']);
});

test('someone who would be set back changes place in it', () => {
  const effects = [{ kind: 'delay', percent: 50 }];
  const skills = DATA_SCHEMAS.skills.parse({
    trip: { name: 'Trip', description: '-', icon: '-', range: [1, 1], effects },
  });
  const battle = battleOn(`W g o`, { skills, W: { skills: ['trip'] } });
  expect(orderOf(battle, at(1), 'trip')).toEqual(['warden', 'ogre', 'goblin later']);
});

test('a tile says what it does', () => {
  const { state } = battleOn(`W " # ~ g`, { dark: true });
  expect(factsOf(say, state, at(1))).toEqual(['Dark: shrouds the gloam', 'Tall grass: burns', 'Cover from the east']);
  expect(factsOf(say, state, at(3))).toEqual([expect.stringContaining('Deep water')]);
});

test('any cell can be pointed at with any skill: all is put in words, and what is offered as a target is one', () =>
  forAll(40, fc.nat(), (seed) => {
    const [battle, dice] = [generatedBattle(seed), new Dice(seed)];
    for (let count = 0; count < 12 && !battle.outcome; count++) {
      const skills = battle.placing || !isHero(activeUnit(battle)) ? [] : [undefined, ...readySkills(battle)];
      for (const skill of skills) {
        const targets = targetsFor(battle, skill);
        for (const cell of cellsIn(battle.field.area)) {
          const { intent } = deliberate(battle, cell, skill, targets);
          const shown = [intent && forecastOf(catalogue, battle, intent), factsOf(say, battle, cell)];
          expect(JSON.stringify(shown)).not.toMatch(/\{\w+\}|undefined|NaN/);
          expect(turnOrder(battle, intent)[0].unit.id).toBe(battle.turn.unit);
        }
        const walkedTo = targets.filter((cell) => cell !== activeUnit(battle).cell);
        expect(walkedTo.flatMap((cell) => intentAt(battle, cell, skill).refusal ?? [])).toEqual([]);
      }
      obey(battle, whimOf(battle, dice), (command) => applyBattleCommand({ battle, tell: () => {} }, command));
    }
  }));
