import { expect, test } from 'vitest';
import { turnedTo, unitsUp } from '../../../../src/rules/combat/abreast.ts';
import { asTheyStand } from '../../../../src/rules/combat/chronicle.ts';
import { forecast } from '../../../../src/rules/combat/forecast.ts';
import { drawAbreast } from '../../../../src/rules/combat/turns.ts';
import { battleOn } from '../support/battle-on.ts';

const END = { type: 'end-turn' } as const;

/** Three wardens and a goblin, all of one speed unless told otherwise. */
function abreast(changes = {}) {
  const even = { stats: { speed: 10 } };
  const { state: battle } = battleOn(`W . . . . . . . g\nW . . . . . . . .\nW . . . . . . . .`, {
    W: even,
    W2: even,
    W3: even,
    g: even,
    battle: { abreast: [] },
    ...changes,
  });
  drawAbreast({ battle, tell: () => {} });
  return battle;
}

const give = (battle, unit, ...commands) => forecast(turnedTo(battle, unit), commands).after;

test('heroes who are next to each other on the timeline act in any order, and the foe comes after the last', () => {
  let battle = abreast();
  const ups = ['W3', 'W', 'W2', 'g'].map((unit) => unitsUp((battle = give(battle, unit, END))).join(' '));
  expect(ups).toEqual(['W W2', 'W2', 'g', 'W W2 W3']);
});

test('a foe between two heroes keeps them apart', () => {
  const battle = abreast({ W: { stats: { speed: 12 } }, g: { stats: { speed: 11 } } });
  expect(unitsUp(battle)).toEqual(['W']);
  expect(turnedTo(battle, 'W2').turn.unit).toBe('W');
});

test('one who has moved keeps their action while another goes, but cannot take the move back', () => {
  const moved = give(abreast(), 'W', { type: 'move', to: { x: 1, y: 0 } });
  expect(forecast(moved, [{ type: 'undo-move' }]).refusal).toBeUndefined();
  const back = turnedTo(give(moved, 'W2', { type: 'move', to: { x: 1, y: 1 } }), 'W');
  expect(back.turn).toEqual({ unit: 'W', moved: true, acted: false });
  expect(forecast(back, [{ type: 'undo-move' }]).refusal).toBe('cannot-undo');
});

test('one who falls or is frozen while waiting is passed over', () => {
  const battle = abreast();
  battle.units[battle.units.findIndex(({ id }) => id === 'W2')].health = 0;
  battle.units[battle.units.findIndex(({ id }) => id === 'W3')].statuses = [{ id: 'frozen', turns: 1 }];
  expect(unitsUp(battle)).toEqual(['W']);
  const { messages, after } = forecast(battle, [END]);
  expect([messages.find(({ type }) => type === 'turn-lost').unit, after.turn.unit]).toEqual(['W3', 'g']);
});

test("a move that is taken back leaves another hero's earlier move in the log", () => {
  const moved = (unit) => ({ type: 'moved', unit, path: [] }) as const;
  expect(asTheyStand([moved('W'), moved('W2'), { type: 'move-undone', unit: 'W2' }])).toEqual([moved('W')]);
});
