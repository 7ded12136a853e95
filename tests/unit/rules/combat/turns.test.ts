import { describe, expect, test } from 'vitest';
import { reachable } from '../../../../src/rules/combat/reach.ts';
import { timeline } from '../../../../src/rules/combat/timeline.ts';
import { battleOn } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

const order = (battle, length) =>
  timeline(battle.state, length)
    .map(({ unit }) => unit.id)
    .join(' ');

const hasten = { affects: 'allies', effects: [{ kind: 'delay', percent: -100 }] };

describe('the timeline', () => {
  test('the faster goes first, and twice the speed gives twice the turns', () => {
    expect(order(battleOn(`W . g`, { g: { stats: { speed: 20 } } }), 6)).toBe('g W g g W g');
  });

  test('turns come in the order that it showed', () => {
    const battle = battleOn(`W R . g`, { R: { stats: { speed: 13 } }, g: { stats: { speed: 7 } } });
    const shown = timeline(battle.state, 12).map(({ unit }) => `${unit.name}'s turn`);
    expect([`${battle.turn}'s turn`, ...battle.endTurn(11)]).toEqual(shown);
  });

  test('a delay is a share of the wait', () => {
    const battle = battleOn(`W g o`);
    expect(battle.cast({ effects: [{ kind: 'delay', percent: 150 }] }, 'g')).toEqual(['goblin is delayed']);
    expect(order(battle, 5)).toBe('W o W o g');
  });

  test('the hastened go next, and no sooner', () => {
    const battle = battleOn(`W R g`, { R: { stats: { speed: 7 } }, g: { stats: { speed: 9 } } });
    expect(battle.cast(hasten, 'R')).toEqual(['ranger is hastened']);
    expect(order(battle, 3)).toBe('W R g');
  });

  test('two who hasten each other cannot keep the foe waiting for ever', () => {
    const battle = battleOn(`W R g`, { g: { stats: { speed: 9 } } });
    const turns = Array.from({ length: 6 }, () => {
      const { turn } = battle;
      if (turn !== 'goblin') battle.cast(hasten, turn === 'warden' ? 'R' : 'W');
      battle.endTurn();
      return turn;
    });
    expect(turns).toContain('goblin');
  });

  test('time does not run backwards for one who is both hastened and made quick', () => {
    const battle = battleOn(`W . g`);
    const { time } = battle.state;
    battle.cast({ ...hasten, effects: [...hasten.effects, { kind: 'status', status: 'quick' }] }, 'W');
    battle.endTurn();
    expect(battle.state.time).toBeGreaterThanOrEqual(time);
  });

  test('the fallen leave it', () => {
    const battle = battleOn(`W g o`, { g: { health: 1 } });
    battle.use('strike', 'g');
    expect(order(battle, 4)).toBe('W o W o');
  });
});

describe('a turn', () => {
  test('may be a move and then an action', () => {
    const battle = battleOn(`W . g`);
    expect(battle.move(1)).toEqual(['warden walks to 1,0']);
    expect(battle.use('strike', 'g')).toEqual(['goblin takes 8', "goblin's turn"]);
  });

  test('may be an action and then a move, which ends facing the nearest opponent', () => {
    const battle = battleOn(`. W g`);
    expect(battle.use('strike', 'g')).toEqual(['goblin takes 8']);
    expect(battle.move(0)).toEqual(['warden walks to 0,0', 'warden turns right', "goblin's turn"]);
  });

  test('has one move and one action', () => {
    const [walker, striker] = [battleOn(`W . . g`), battleOn(`W g`)];
    walker.move(1);
    striker.use('strike', 'g');
    expect([...walker.move(2), ...striker.use('strike', 'g')]).toEqual([
      'refused: already-moved',
      'refused: already-acted',
    ]);
  });

  test('a move can be taken back, facing and all, and made afresh', () => {
    const battle = battleOn(`. W . g`);
    const before = structuredClone(battle.state);
    battle.move(0);
    expect(battle.undo()).toEqual(['warden is back at 1,0']);
    expect(battle.state).toEqual(before);
    expect(battle.move(2)).toEqual(['warden walks to 2,0']);
  });

  test('taking a move back undoes all that befell on the way', () => {
    const battle = battleOn(`W + ! g`);
    battle.do({ type: 'face', facing: 'up' });
    const before = structuredClone(battle.state);
    expect(battle.move(2)).toEqual(expect.arrayContaining(['warden is burning', 'lantern taken at 2,0']));
    battle.undo();
    expect(battle.state).toEqual(before);
  });

  test('a move cannot be taken back once the turn has passed', () => {
    const battle = battleOn(`W . g`);
    battle.move(1);
    battle.use('strike', 'g');
    expect(battle.undo()).toEqual(['refused: cannot-undo']);
  });

  test('a skill cools down for as many of its user’s turns as it says', () => {
    const battle = battleOn(`R o`);
    const tries = Array.from({ length: 4 }, () => {
      const [line] = battle.use('pierce', 'o');
      battle.endTurn(2);
      return line;
    });
    expect(tries).toEqual(['ogre takes 4', 'refused: cooling-down', 'refused: cooling-down', 'ogre takes 4']);
  });
});

describe('a move', () => {
  const ends = (drawing) => {
    const battle = battleOn(drawing);
    return reachable(battle.state, battle.unit('W'))
      .map(({ cell, cost }) => `${cell.x},${cell.y}=${cost}`)
      .join(' ');
  };

  test.each([
    ['pays for each cell that it enters', `W , . . g`, '0,0=0 1,0=2 2,0=3'],
    ['passes through an ally, and does not end on one', `W R . . g`, '0,0=0 2,0=2 3,0=3'],
    ['does not pass an opponent', `W . g . .`, '0,0=0 1,0=1'],
    ['does not cross water or a fence', `. ~ W .:. g`, '2,0=0 3,0=1'],
    ['counts the way round a wall, not the way through', `W # . g\n. . . .`, '0,0=0 0,1=1 1,1=2 2,1=3'],
  ])('%s', (_, drawing, expected) => expect(ends(drawing)).toBe(expected));

  test('may end where someone has fallen', () => {
    const battle = battleOn(`W g . o`, { g: { health: 0 } });
    expect(battle.move(1)).toEqual(['warden walks to 1,0']);
  });
});

test.each([
  ['unreachable', { type: 'move', to: at(6) }],
  ['unreachable', { type: 'move', to: at(2) }],
  ['unreachable', { type: 'move', to: at(-9, 0.5) }],
  ['unreachable', { type: 'move' }],
  ['out-of-range', { type: 'use-skill', skill: 'bow' }],
  ['nothing-there', { type: 'face', facing: 'constructor' }],
  ['not-now', { type: 'place', unit: 'R', to: at(2) }],
  ['not-now', { type: 'join-battle' }],
  ['cannot-undo', { type: 'undo-move' }],
  ['unknown-skill', { type: 'use-skill', skill: 'mend', target: at(2) }],
  ['unknown-skill', { type: 'use-skill', skill: 'constructor', target: at(2) }],
  ['out-of-range', { type: 'use-skill', skill: 'bow', target: at(3) }],
  ['out-of-range', { type: 'use-skill', skill: 'pierce', target: at(NaN) }],
  ['out-of-sight', { type: 'use-skill', skill: 'bow', target: at(0) }],
  ['no-target', { type: 'use-skill', skill: 'bow', target: at(4) }],
  ['shrouded', { type: 'use-skill', skill: 'bow', target: at(6) }],
  ['not-now', { type: 'tick' }],
])('an illegal command changes nothing: %s, %j', (refusal, command) => {
  const battle = battleOn(`g # R g . . s`, { dark: true });
  const before = structuredClone(battle.state);
  expect(battle.do(command)).toEqual([`refused: ${refusal}`]);
  expect(battle.state).toEqual(before);
});

test('a point between cells is no target, though its place in the rows be a whole number', () => {
  const oil = { lobbed: true, effects: [{ kind: 'spill', surface: 'oil' }] };
  expect(battleOn(`W . . g\n. . . .`).cast(oil, at(0, 0.5))).toEqual(['refused: out-of-range']);
});

describe('the end', () => {
  test('the last foe to fall gives victory, and nothing more can be done', () => {
    const battle = battleOn(`W g`, { g: { health: 8 } });
    expect(battle.use('strike', 'g')).toEqual(['goblin takes 8', 'goblin falls', 'victory']);
    expect(battle.endTurn()).toEqual(['refused: not-now']);
  });

  test('the last hero to fall gives defeat', () => {
    const battle = battleOn(`W g`, { first: 'g', W: { health: 1 } });
    expect(battle.use('strike', 'W')).toEqual(['warden takes 8', 'warden falls', 'defeat']);
  });

  test('if both sides fall at once, the party has won', () => {
    const battle = battleOn(`S g .`, { S: { health: 3 }, g: { health: 11 } });
    expect(battle.use('thunder', at(2)).slice(-3)).toEqual(['stormcaller takes 3', 'stormcaller falls', 'victory']);
  });

  test('a hero who falls by their own blow passes the turn', () => {
    const battle = battleOn(`S g . W`, { S: { health: 3 } });
    expect(battle.use('thunder', at(2)).slice(-2)).toEqual(['stormcaller falls', "warden's turn"]);
  });
});
