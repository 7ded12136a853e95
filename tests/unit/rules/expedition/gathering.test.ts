import { expect, test } from 'vitest';
import { LIMITS, PACE } from '../../../../src/rules/expedition/limits.ts';
import { ownerOf } from '../../../../src/rules/expedition/room.ts';
import { tidyText } from '../../../../src/rules/expedition/text.ts';
import { ticketFor } from '../../../support/venue.ts';
import { Guest, Table } from './table.ts';

const namesIn = ({ room }: Table) => room.players.map(({ name }) => name);

test('newcomers get the class that fewest have, and namesakes a number', () => {
  const table = new Table();
  table.seat('Ann', 'Ann', ' Bo ', 'Ann', 'Cy');
  expect(namesIn(table)).toEqual(['Ann', 'Ann 2', 'Bo', 'Ann 3', 'Cy']);
  expect(new Set(table.room.players.slice(0, 4).map(({ hero }) => hero)).size).toBe(4);
});

test('only the owner starts, and only once the others are ready', () => {
  const table = new Table();
  const [ann, bo] = table.seat('Ann', 'Bo');
  expect(ann.ask({ type: 'start' })).toBe('not-ready');
  bo.ask({ type: 'ready', isReady: true });
  const owners = [{ type: 'start' }, { type: 'add-companion' }, { type: 'choose-route', route: 1 }];
  for (const command of [...owners, { type: 'dismiss', player: ann.id }]) expect(bo.ask(command)).toBe('not-owner');
  expect(ann.ask({ type: 'start' })).toBeUndefined();
  expect(table.expedition.phase).toBe('draft');
});

test('ownership passes on when the owner leaves, and is only lent while they have dropped', () => {
  const table = new Table();
  const [ann] = table.seat('Ann', 'Bo', 'Cy');
  ann.drop();
  expect(ownerOf(table.room).name).toBe('Bo');
  const back = ann.comeBack();
  expect(ownerOf(table.room).name).toBe('Ann');
  back.leave();
  expect(ownerOf(table.room).name).toBe('Bo');
  expect(table.room.chat.slice(-3).map(({ news }) => news)).toEqual(['dropped', 'returned', 'left']);
});

test('a place is kept for two minutes, and no longer', () => {
  const table = new Table();
  const [, bo] = table.seat('Ann', 'Bo');
  bo.drop();
  table.wait(PACE.seat - 1);
  expect(namesIn(table)).toEqual(['Ann', 'Bo']);
  table.wait(1);
  expect(namesIn(table)).toEqual(['Ann']);
});

test('a page that is back before its old connection has died takes over from it', () => {
  const table = new Table();
  const [ann] = table.seat('Ann');
  const again = ann.comeBack();
  ann.drop();
  ann.ask({ type: 'say', text: 'From the old tab' });
  expect([ann.parting, again.id, table.room.players[0].awaySince]).toEqual(['replaced', ann.id, undefined]);
  expect(table.room.chat.some((line) => 'text' in line)).toBe(false);
});

test('the owner can send out someone who never gets ready', () => {
  const table = new Table();
  const [ann, bo] = table.seat('Ann', 'Bo');
  ann.ask({ type: 'dismiss', player: bo.id });
  expect([bo.parting, ann.ask({ type: 'start' })]).toEqual(['dismissed', undefined]);
});

test('a companion gives up its place to a person, and a ninth person is refused', () => {
  const table = new Table();
  const [ann] = table.seat(...'ABCDEFG'.split(''));
  expect([ann.ask({ type: 'add-companion' }), ann.ask({ type: 'add-companion' })]).toEqual([undefined, 'room-full']);
  expect(table.seat('H', 'I').map(({ parting }) => parting)).toEqual([undefined, 'room-full']);
  expect(namesIn(table).join('')).toBe('ABCDEFGH');
});

test('each who cannot come in is told why', () => {
  const table = new Table();
  const [ann, ...refused] = table.seat('x'.repeat(LIMITS.name), 'x'.repeat(LIMITS.name + 1), ' \u200b\n');
  refused.push(new Guest(table, { ...ticketFor('Bo'), edition: 'another' }));
  table.setOut([ann]);
  refused.push(...table.seat('Cy'));
  expect(refused.map(({ parting }) => parting)).toEqual(['long-name', 'no-name', 'other-edition', 'under-way']);
  expect(table.room.players).toHaveLength(1);
});

test('chat reaches everyone as it was typed, up to its limit', () => {
  const table = new Table();
  const [ann, bo] = table.seat('Ann', 'Bo');
  const texts = ['<img src=x> {name}', '🔥'.repeat(LIMITS.chat), 'x'.repeat(LIMITS.chat + 1), '  '];
  expect(texts.map((text) => ann.ask({ type: 'say', text }))).toEqual([
    undefined,
    undefined,
    'long-chat',
    'nothing-there',
  ]);
  expect(bo.replica.room.chat.flatMap(({ text }) => text ?? [])).toEqual(texts.slice(0, 2));
});

test('text is one line, and cannot turn its neighbours round or tower over them', () => {
  expect(['a\n\tb', '\u202eevil\0', `e${'\u0301'.repeat(50)}`, '\ud800x', '👩‍🚀'].map(tidyText)).toEqual([
    'a b',
    'evil',
    `e${'\u0301'.repeat(4)}`,
    'x',
    '👩‍🚀',
  ]);
});
