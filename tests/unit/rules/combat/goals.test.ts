import { describe, expect, test } from 'vitest';
import { battleOn } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

const goal = (kind, more = {}) => ({ battle: { goal: { kind, ...more } } });

/** How a battle ends, and in which round, if everyone only ends their turns. */
function idle(battle) {
  while (!battle.state.outcome) battle.endTurn();
  return `${battle.state.outcome} in round ${battle.state.round}`;
}

describe('the goal', () => {
  test('of felling the leader needs no other foe to fall', () => {
    const strike = (target) =>
      battleOn(`g W o`, { ...goal('leader'), g: { health: 1 }, o: { health: 1, part: 'leader' } }).use(
        'strike',
        target,
      );
    expect([strike('g').at(-1), strike('o').at(-1)]).toEqual(['goblin falls', 'victory']);
  });

  test('of surviving is met as the last round ends, however quiet', () => {
    expect(idle(battleOn(`W g`, goal('survive', { rounds: 12 })))).toBe('victory in round 13');
  });

  test('of protecting is met by its rounds, and without any only by a rout', () => {
    const guard = (more) => idle(battleOn(`W R g`, { ...goal('protect', more), R: { part: 'ward' } }));
    expect([guard({ rounds: 2 }), guard({})]).toEqual(['victory in round 3', 'standoff in round 9']);
  });

  test('of protecting is lost with the ward, even by the blow that fells the last foe', () => {
    const battle = battleOn(`W g R`, { ...goal('protect'), g: { health: 5 }, R: { part: 'ward', health: 1 } });
    expect(battle.use('shield-bash', 'g').slice(-4)).toEqual([
      'goblin falls',
      'ranger takes 3',
      'ranger falls',
      'defeat',
    ]);
  });

  test('of protecting is lost when only the ward is left', () => {
    const battle = battleOn(`R W g`, { ...goal('protect'), first: 'g', W: { health: 1 }, R: { part: 'ward' } });
    expect(battle.use('strike', 'W').at(-1)).toBe('defeat');
  });

  test('of reaching needs so many heroes there at once', () => {
    const battle = battleOn(`. . W R g`, goal('reach', { cells: [at(0), at(1)], heroes: 2 }));
    expect(battle.move(0)).toEqual(['warden walks to 0,0']);
    battle.endTurn();
    expect(battle.move(1).at(-1)).toBe('victory');
  });

  test('of reaching asks for no more heroes than still stand', () => {
    const battle = battleOn(`. . W R g`, { ...goal('reach', { cells: [at(0), at(1)], heroes: 2 }), R: { health: 0 } });
    expect(battle.move(0).at(-1)).toBe('victory');
  });

  test('of the braziers needs all to burn at once', () => {
    const battle = battleOn(`& W & g`, goal('braziers'));
    expect(battle.use('@kindle', at(0))).toEqual(['brazier lit at 0,0']);
    battle.endRound();
    expect(battle.use('@kindle', at(2))).toEqual(['brazier lit at 2,0', 'victory']);
  });

  test.each([goal('survive', { rounds: 9 }), goal('braziers'), goal('reach', { cells: [at(3)], heroes: 1 })])(
    'gives way to a rout: $battle.goal.kind',
    (changes) =>
      expect(
        battleOn(`& W g .`, { ...changes, g: { health: 1 } })
          .use('strike', 'g')
          .at(-1),
      ).toBe('victory'),
  );
});

describe('a standoff', () => {
  test('comes after eight quiet rounds', () => expect(idle(battleOn(`W # g`))).toBe('standoff in round 9'));

  test('is put off by a wound', () => {
    const battle = battleOn(`W g`);
    battle.endTurn(6);
    battle.use('strike', 'g');
    expect(idle(battle)).toBe('standoff in round 13');
  });

  test('is not put off by wounds that are healed as fast', () => {
    const battle = battleOn(`L g`, { first: 'g' });
    while (!battle.state.outcome && battle.state.round < 30) {
      if (battle.turn === 'goblin') battle.use('strike', 'L');
      else battle.cast({ affects: 'allies', effects: [{ kind: 'heal', amount: 8 }] }, 'L');
      battle.endTurn();
    }
    expect([battle.state.outcome, battle.state.round]).toEqual(['standoff', 10]);
  });

  test.each([1, 3])('does not cut short a fight between units of speed %i', (speed) => {
    const battle = battleOn(`W . . . . . . . . . g`, { W: { stats: { speed } }, g: { stats: { speed } } });
    battle.endTurn(10);
    expect(battle.state.outcome).toBeUndefined();
    expect(idle(battle)).toMatch(/^standoff/);
  });
});

describe('fleeing', () => {
  const flee = (battle) => battle.do({ type: 'flee' });

  test('takes the whole party, and may follow a move', () => {
    const battle = battleOn(`R . W g`, { first: 'W' });
    expect(flee(battle)).toEqual(['refused: engaged']);
    battle.move(1);
    expect(flee(battle)).toEqual(['fled']);
  });

  test.each([
    ['engaged', `W . R g`, {}],
    ['inescapable', `W . g`, { battle: { inescapable: true } }],
    ['not-now', `W . g`, { first: 'g' }],
  ])('is refused as %s', (why, drawing, changes) => {
    expect(flee(battleOn(drawing, changes))).toEqual([`refused: ${why}`]);
  });

  test('takes the place of an action', () => {
    const battle = battleOn(`R . g`);
    battle.use('bow', 'g');
    expect(flee(battle)).toEqual(['refused: already-acted']);
  });
});
