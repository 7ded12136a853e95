import { describe, expect, test } from 'vitest';
import { restore } from '../../../../src/rules/saves/restore.ts';
import { takeSave } from '../../../../src/rules/saves/save.ts';
import { ABOUT } from './support.ts';
import { playVillage, redraw, reload, remove, village } from './village.ts';

function playTurns(play, commands: number) {
  for (let left = commands; left > 0; left--) play.must(play.autopilotsCommand());
  return play;
}

const meet = async (foe: string, map = 'field') => (await playVillage()).goTo(map).wait(120).use(foe);
const underWay = async (map?: string) => playTurns(await meet('goblin', map), 3);
const inArena = async () => playTurns((await meet('ogre')).arrived(), 3);

function won(play) {
  while (!play.battle.outcome) playTurns(play, 1);
  return play;
}

test('a battle keeps its log and the rewinds that were used, even through a live refresh', async () => {
  const before = playTurns((await underWay()).must({ type: 'rewind', turns: 1 }), 2);
  const play = await reload(before);
  expect([play.state, play.changes]).toEqual([before.state, []]);
  for (const it of [before, play]) it.must({ type: 'refresh' }).must({ type: 'rewind', turns: 1 });
  expect([play.state, play.state.activity.rewinds]).toEqual([before.state, 2]);
});

test('its ground and definitions are stored once', async () => {
  const { opening, battle } = takeSave((await underWay()).game, ABOUT).state.activity;
  expect(['field', 'skills'].map((part) => [part in opening, part in battle])).toEqual(Array(2).fill([true, false]));
});

test('it follows an edited foe, who keeps their wounds, and can then be saved again', async () => {
  const toughen = (it) => (it.foes.goblin.stats.health = 50);
  const goblin = (play) => play.battle.units.find(({ kind }) => kind === 'goblin');
  const before = await underWay();
  const play = await reload(before, toughen);
  expect([goblin(play).health, play.changes]).toEqual([goblin(before).health + 30, ['rewinds-lost']]);
  const again = await reload(playTurns(play, 2), toughen);
  expect([again.state, again.changes]).toEqual([play.state, []]);
});

test('a log that no longer leads to the battle is let go, and the battle stands', async () => {
  const save = takeSave((await underWay()).game, ABOUT);
  const { content, worlds } = await village();
  save.state.activity.battle.units[0].health = 3;
  const { state, changes } = await restore(save, content, worlds);
  expect([state.activity.battle.units[0].health, state.activity.log]).toEqual([3, []]);
  expect(changes).toEqual([{ kind: 'rewinds-lost' }]);
});

test('it is fought out on the ground that it began on, and leaves the party on floor', async () => {
  const before = await underWay();
  const play = await reload(before, redraw('field', /\. (?=[g.] [g.] \. \. \. \. \. \. \. o)/g, '# '));
  expect(play.battle).toEqual(before.battle);
  won(play).must({ type: 'claim-victory' });
  expect(play.state.party.every(({ position }) => play.terrain.fits(position))).toBe(true);
});

describe('a battle that has lost', () => {
  const LOSSES = [
    ['its foe', 'field', remove.goblin],
    ['a hero', 'field', remove.hero('ranger')],
    ['its map', 'cave', remove.cave],
  ];

  test.each(LOSSES)('%s is called off', async (_, map, edit) => {
    const play = await reload(await underWay(map), edit);
    expect([play.doing, play.state.map, play.state.gold]).toEqual(['exploring', 'field', 0]);
    expect(play.changes).toContain('battle-called-off');
    expect((await reload(play)).goTo(map).named('goblin')).toBeDefined();
  });

  test.each(LOSSES)('%s pays out if it was won, and its foe stays beaten', async (_, map, edit) => {
    const play = await reload(won(await underWay(map)), edit);
    expect([play.doing, play.state.gold, play.state.beaten]).toEqual(['exploring', 7, { goblin: 1 }]);
    expect(play.changes).toContain('battle-claimed');
    expect((await reload(play)).goTo(map).named('goblin')).toBeUndefined();
  });

  test('a hero takes them out of the party', async () => {
    const play = await reload(await underWay(), remove.hero('ranger'));
    expect(play.state.party.map(({ id }) => id)).toEqual(['warden']);
  });
});

describe('in an arena', () => {
  test('a battle goes on, and the party goes back to where it was met', async () => {
    const play = won(await reload(await inArena(), redraw('field', '. o .', 'o . .')));
    expect(play.must({ type: 'claim-victory' }).arrived().named('ogre')).toBeUndefined();
  });

  test.each([remove.arena, remove.duel])('one that cannot go on leaves the party where it was met', async (edit) => {
    const before = await inArena();
    const play = await reload(before, edit);
    expect([play.doing, play.state.map]).toEqual(['exploring', 'field']);
    expect(play.leader.position).toEqual(before.state.activity.from.position);
  });

  test('with nowhere to go back to, the party goes to its checkpoint', async () => {
    const play = won(await reload(await inArena(), remove.field, (it) => (it.game.start.map = 'cave')));
    expect(play.must({ type: 'claim-victory' }).arrived().state.map).toBe('cave');
  });

  test('that is gone before the party gets there, it turns back and no battle begins', async () => {
    const play = (await reload(await meet('ogre'), remove.arena)).arrived();
    expect([play.doing, play.state.map, play.state.summons]).toEqual(['exploring', 'field', undefined]);
  });
});
