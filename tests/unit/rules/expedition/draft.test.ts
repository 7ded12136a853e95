import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factsOf } from '../../../../src/rules/expedition/company.ts';
import { heroOf, PICKS } from '../../../../src/rules/expedition/draft.ts';
import { PACE } from '../../../../src/rules/expedition/limits.ts';
import { classesOf } from '../../../../src/rules/expedition/venue.ts';
import { checkEquip } from '../../../../src/rules/items/equipment.ts';
import { nextCommand } from '../../../support/scripted-player.ts';
import { venue } from '../../../support/venue.ts';
import { forAll } from '../support/for-all.ts';
import { Table } from './table.ts';

function twins() {
  const table = new Table();
  const guests = table.seat('Ann', 'Bo');
  for (const guest of guests) guest.ask({ type: 'choose-hero', hero: classesOf(venue)[0] });
  return [table, ...table.setOut(guests)] as const;
}

test('of two who reach for one slot the first has it, and the slot then refills', () => {
  const [table, ann, bo] = twins();
  const { item } = table.expedition.slots[0];
  expect([ann.ask({ type: 'pick', slot: 0 }), bo.ask({ type: 'pick', slot: 0 })]).toEqual([undefined, 'taken']);
  expect(heroOf(table.expedition, ann.id).contents).toContainEqual(item);
  table.wait(PACE.refill);
  expect(table.expedition.slots[0].item.id).not.toBe(item.id);
  expect(bo.ask({ type: 'pick', slot: 0 })).toBeUndefined();
});

test('each has so many picks, and the draft ends when all are done', () => {
  const [table, ann, bo] = twins();
  const answers = Array.from({ length: PICKS + 1 }, (_, slot) => ann.ask({ type: 'pick', slot }));
  expect(answers).toEqual([undefined, undefined, undefined, 'no-picks']);
  expect([bo.ask({ type: 'pick', slot: 99 }), table.expedition.phase]).toEqual(['taken', 'draft']);
  bo.ask({ type: 'pass' });
  expect(table.expedition.phase).toBe('loading');
});

test('it lasts sixty seconds at most, and picks that are left are made for their owners', () => {
  const [table, ann] = twins();
  const worn = heroOf(table.expedition, ann.id).contents.length;
  table.wait(59_999);
  expect(table.expedition.phase).toBe('draft');
  table.wait(1);
  expect(table.expedition.phase).toBe('loading');
  expect(heroOf(table.expedition, ann.id).contents.length).toBeGreaterThan(worn);
});

test('whatever the classes, everyone comes to use all their picks, and wears only what they may', () =>
  forAll(
    6,
    fc.tuple(fc.nat(), fc.array(fc.constantFrom(...classesOf(venue)), { minLength: 1, maxLength: 8 })),
    ([seed, classes]) => {
      const table = new Table(seed);
      const guests = table.seat(...classes);
      guests.forEach((guest, index) => guest.ask({ type: 'choose-hero', hero: classes[index] }));
      table.setOut(guests);
      const { until } = table.expedition;
      while (table.expedition.phase === 'draft') {
        for (const guest of guests) {
          const command = nextCommand(table.room, guest.id);
          if (command?.type === 'pick') expect(guest.ask(command)).toBeUndefined();
        }
        table.wait(PACE.refill);
      }
      const game = factsOf(venue, table.expedition);
      expect(table.now).toBeLessThan(until);
      expect(
        game.state.party.flatMap((hero) => hero.contents.flatMap((it) => checkEquip(game, hero, it) ?? [])),
      ).toEqual([]);
    },
  ));
