import { describe, expect, test } from 'vitest';
import { battleOn, recruitOf } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

const call = (most = 1, more = {}) => ({ effects: [{ kind: 'summon', creature: 'archer', most }], ...more });
const withCreatures = (drawing, changes = {}) =>
  battleOn(drawing, { battle: { creatures: { archer: recruitOf('archer') } }, ...changes });

describe('a summoned creature', () => {
  test('fights for its summoner’s side, after half its usual wait', () => {
    const battle = withCreatures(`W . g`);
    expect(battle.cast(call(), at(1))).toEqual(['archer enters at 1,0']);
    expect([battle.state.units.at(-1).side, ...battle.endTurn(2)]).toEqual(['party', "goblin's turn", "archer's turn"]);
  });

  test('needs a free cell', () => {
    expect(withCreatures(`W g`).cast(call(), 'g')).toEqual(['refused: no-room']);
  });

  test('comes no more than so many at once, until one falls', () => {
    const battle = withCreatures(`W . . . . g`);
    expect(battle.cast(call(2, { shape: 'line' }), at(1))).toEqual(['archer enters at 1,0', 'archer B enters at 2,0']);
    battle.state.turn.acted = false;
    expect(battle.cast(call(2), at(3))).toEqual(['refused: too-many']);
    battle.state.units.at(-1).health = 0;
    expect(battle.cast(call(2), at(3))).toEqual(['archer C enters at 3,0']);
  });

  test('falls with its summoner', () => {
    const battle = withCreatures(`W g .`, { first: 'g', g: { health: 1 } });
    battle.cast(call(), at(2));
    battle.endTurn();
    expect(battle.use('strike', 'g').slice(1)).toEqual(['goblin falls', 'archer falls', 'victory']);
  });
});

describe('a wave', () => {
  const wave = (round, x) => ({ battle: { reserves: [{ round, recruit: recruitOf('ogre'), near: at(x) }] } });

  test('arrives as its round begins', () => {
    const battle = battleOn(`W g . .`, wave(3, 3));
    expect([battle.endRound(), battle.endRound()]).toEqual([[], ['ogre enters at 3,0']]);
  });

  test('takes the nearest free cell', () => {
    expect(battleOn(`W . . g`, wave(2, 3)).endRound()).toEqual(['ogre enters at 2,0']);
  });

  test('waits until there is room', () => {
    const battle = battleOn(`W g a`, { ...wave(2, 2), g: { health: 1 } });
    expect(battle.endRound()).toEqual([]);
    battle.use('strike', 'g');
    expect(battle.endRound()).toEqual(['ogre enters at 1,0']);
  });

  test('never comes if the field is cleared first', () => {
    expect(
      battleOn(`W g .`, { ...wave(2, 2), g: { health: 1 } })
        .use('strike', 'g')
        .at(-1),
    ).toBe('victory');
  });

  test('that comes in a lull is given time to fight', () => {
    const battle = battleOn(`W g . .`, wave(8, 3));
    while (!battle.state.outcome) battle.endRound();
    expect(battle.state.round).toBe(17);
  });
});

describe('a phase', () => {
  const phases = [
    { below: 50, says: 'Grr.', skills: ['bow'], temperament: 'wary' },
    { below: 25, says: 'Ow.' },
  ];
  const hit = (health) => {
    const battle = battleOn(`W o g`, { o: { health, phases } });
    return { said: battle.use('strike', 'o').slice(1), ogre: battle.unit('o') };
  };

  test('begins below its share of health, and not at it', () => {
    expect(hit(24)).toMatchObject({ said: [], ogre: { skills: ['strike'] } });
    expect(hit(23)).toMatchObject({ said: ['Grr.'], ogre: { skills: ['bow'], temperament: 'wary' } });
  });

  test('is not skipped by a heavy blow, and keeps what the one before gave', () => {
    expect(hit(10)).toMatchObject({ said: ['Grr.', 'Ow.'], ogre: { skills: ['bow'], phases: [] } });
  });

  test('that begins on the walk leaves the blow that was planned', () => {
    const battle = battleOn(`W . + o`, { first: 'o', o: { health: 21, phases } });
    expect(battle.move(1)).toContain('Grr.');
    expect(battle.use('strike', 'W')[0]).toBe('warden takes 8');
    battle.endTurn();
    expect(battle.use('strike', 'W')).toEqual(['refused: unknown-skill']);
  });

  test('gives its status after the blow that begins it, for as long as a status can last', () => {
    const battle = battleOn(`W o`, { o: { health: 23, phases: [{ below: 50, says: 'Grr.', status: 'guarded' }] } });
    expect(battle.use('strike', 'o').slice(0, 3)).toEqual(['ogre takes 4', 'Grr.', 'ogre is guarded']);
    expect(battle.unit('o').statuses).toEqual([{ id: 'guarded', turns: 20 }]);
  });

  test('does not begin for the fallen', () => expect(hit(4).said).toEqual(['ogre falls']));
});
