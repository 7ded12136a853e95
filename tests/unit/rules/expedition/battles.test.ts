import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isHero } from '../../../../src/rules/combat/battle.ts';
import { copy } from '../../../../src/rules/copy.ts';
import { battlefieldOf } from '../../../../src/rules/expedition/battlefield.ts';
import { PACE } from '../../../../src/rules/expedition/limits.ts';
import { memberOf } from '../../../../src/rules/expedition/room.ts';
import { nextCommand } from '../../../support/scripted-player.ts';
import { venue } from '../../../support/venue.ts';
import { forAll } from '../support/for-all.ts';
import { Table, type Guest } from './table.ts';

const hasActed = (witness: Guest, id: string) =>
  witness.heard.some(({ type, unit }) => unit === id && ['moved', 'skill-used'].includes(type));

function loading(...names: string[]) {
  const table = new Table();
  const guests = table.setOut(table.seat(...names));
  for (const guest of guests) guest.ask({ type: 'pass' });
  return [table, ...guests] as const;
}

test('the countdown begins when the last has loaded, and ends at one time for all', () => {
  const [table, ann, bo] = loading('Ann', 'Bo');
  ann.ask({ type: 'loaded', stage: 0 });
  expect([bo.ask({ type: 'loaded', stage: 1 }), table.expedition.phase]).toEqual(['not-now', 'loading']);
  bo.ask({ type: 'loaded', stage: 0 });
  for (const { replica } of [ann, bo])
    expect(replica.room.expedition).toMatchObject({ phase: 'countdown', until: table.now + PACE.countdown });
  expect(ann.order({ type: 'end-turn' })).toBe('out-of-turn');
});

test('someone who never loads holds nobody up for long, and the AI plays for them until they do', () => {
  const [table, ann, bo] = loading('Ann', 'Bo');
  ann.ask({ type: 'loaded', stage: 0 });
  table.wait(PACE.loading + PACE.countdown);
  expect(table.expedition.phase).toBe('battle');
  table.waitUntil(() => hasActed(ann, bo.id));
  bo.ask({ type: 'loaded', stage: 0 });
  table.waitUntil(() => table.up.includes(bo.id));
  expect(bo.order({ type: 'end-turn' })).toBeUndefined();
});

test('a player who drops is played by the AI, and has their hero back on returning', () => {
  const table = new Table();
  const [ann, bo] = table.fight(table.seat('Ann', 'Bo'));
  bo.drop();
  table.waitUntil(() => hasActed(ann, bo.id));
  const back = bo.comeBack();
  back.ask({ type: 'loaded', stage: table.expedition.stage });
  table.waitUntil(() => table.up.includes(bo.id));
  expect([back.id, back.order({ type: 'end-turn' })]).toEqual([bo.id, undefined]);
  expect(copy(back.replica.room)).toEqual(table.snapshot());
});

test('a drop of a moment costs neither a turn nor the picks of the draft', () => {
  const table = new Table();
  const [ann, first] = table.setOut(table.seat('Ann', 'Bo'));
  const blink = (guest: Guest) => {
    guest.drop();
    table.wait(PACE.grace - 500);
    return guest.comeBack();
  };
  ann.ask({ type: 'pass' });
  const second = blink(first);
  expect([table.expedition.phase, second.ask({ type: 'pass' })]).toEqual(['draft', undefined]);
  for (const guest of [ann, second]) guest.ask({ type: 'loaded', stage: 0 });
  table.waitUntil(() => table.up.includes(second.id));
  const third = blink(second);
  third.ask({ type: 'loaded', stage: 0 });
  table.wait(PACE.grace);
  expect([hasActed(ann, third.id), third.order({ type: 'end-turn' })]).toEqual([false, undefined]);
});

test('with nobody connected an expedition stands still, and the room empties after two minutes', () => {
  const table = new Table();
  const [ann] = table.fight(table.seat('Ann'));
  const [{ battle }, left] = [table.snapshot().expedition, table.expedition.until - table.now];
  ann.drop();
  table.wait(PACE.seat - 1);
  const back = ann.comeBack();
  table.wait(1000);
  expect([table.snapshot().expedition.battle, table.expedition.until - table.now]).toEqual([battle, left - 1000]);
  back.drop();
  table.wait(PACE.seat);
  expect(table.room.players).toEqual([]);
});

test('the AI finishes a turn that runs out, and after two keeps the hero until it is asked for', () => {
  const table = new Table();
  const [ann] = table.fight(table.seat('Ann', 'Bo', 'Cy', 'Di'));
  const member = memberOf(table.expedition, ann.id);
  table.waitUntil(() => table.up.includes(ann.id));
  const { until } = table.expedition;
  table.wait(until - table.now - 1);
  expect(hasActed(ann, ann.id)).toBe(false);
  table.wait(PACE.beat * 4);
  expect([hasActed(ann, ann.id), member.isAuto]).toEqual([true, false]);
  table.waitUntil(() => member.missed === 2);
  expect(member.isAuto).toBe(true);
  ann.ask({ type: 'auto', isAuto: false });
  expect(member).toMatchObject({ isAuto: false, missed: 0 });
});

test('heroes of one speed are all asked at once, and the last of them may go first', () => {
  const table = new Table();
  const guests = table.seat('Ann', 'Bo', 'Cy');
  for (const guest of guests) guest.ask({ type: 'choose-hero', hero: table.room.players[0].hero });
  const [ann, bo, cy] = table.fight(guests);
  expect(table.up).toEqual([ann.id, bo.id, cy.id]);
  const { turn } = table.expedition;
  expect([cy.order({ type: 'end-turn' }), cy.order({ type: 'end-turn' })]).toEqual([undefined, 'out-of-turn']);
  expect([table.up, table.expedition.turn]).toEqual([[ann.id, bo.id], turn]);
});

test('a larger party meets more', () => {
  const foesFor = (size: number) => {
    const [table] = loading(...'ABCDEFGH'.split('', size));
    const { units } = table.expedition.battle;
    expect(units.filter(isHero)).toHaveLength(size);
    return units.length - size;
  };
  expect([1, 4, 8].map(foesFor)).toEqual([1, 3, 6]);
});

test('a boss keeps its cloak only against a party that could tear it off', () => {
  const isCloakedAgainst = (hero: string) => {
    const table = new Table();
    const [ann] = table.seat('Ann');
    ann.ask({ type: 'choose-hero', hero });
    table.setOut([ann]);
    const { units } = battlefieldOf(venue, { ...table.expedition, stage: 2 }).fight.battle;
    return units.some(({ phases }) => phases.some(({ status }) => status === 'cloaked'));
  };
  expect(['lamplighter', 'warden'].map(isCloakedAgainst)).toEqual([true, false]);
});

test('a ping reaches everyone, if it is on the field', () => {
  const [table, ann, bo] = loading('Ann', 'Bo');
  const { cell } = table.expedition.battle.units[0];
  expect([ann.ask({ type: 'ping', cell }), ann.ask({ type: 'ping', cell: { x: 1e6, y: 0 } })]).toEqual([
    undefined,
    'nothing-there',
  ]);
  expect(bo.heard.filter(({ type }) => type === 'pinged')).toEqual([{ type: 'pinged', player: ann.id, cell }]);
});

test('an expedition ends in one report for all, whoever plays, idles, drops or leaves, and the room can set out again', () =>
  forAll(
    5,
    fc.tuple(
      fc.nat(),
      fc.nat(1),
      fc.array(fc.constantFrom('plays', 'idles', 'drops', 'leaves'), { maxLength: 7, size: 'max' }),
    ),
    ([seed, route, habits]) => {
      const table = new Table(seed);
      const [owner, ...others] = table.seat('Owner', ...habits);
      const having = (...wanted: string[]) => others.filter((_, index) => wanted.includes(habits[index]));
      owner.ask({ type: 'choose-route', route });
      table.setOut([owner, ...others]);
      for (const guest of having('drops')) guest.drop();
      for (const guest of having('leaves')) guest.leave();
      while (table.expedition) {
        for (const guest of [owner, ...having('plays')]) {
          const command = nextCommand(guest.replica.room, guest.id);
          if (command) expect(guest.ask(command)).toBeUndefined();
        }
        table.wait(PACE.beat);
      }
      for (const { replica } of [owner, ...having('plays', 'idles')])
        expect(copy(replica.room)).toEqual(table.snapshot());
      const { members } = table.room.report;
      expect(members).toHaveLength(habits.length + 1);
      expect(members.reduce((sum, { figures }) => sum + figures.dealt, 0)).toBeGreaterThan(0);
      table.setOut([owner, ...having('plays', 'idles')]);
      expect([table.expedition.phase, table.room.report]).toEqual(['draft', undefined]);
    },
  ));
