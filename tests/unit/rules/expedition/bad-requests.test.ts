import fc from 'fast-check';
import { expect, test } from 'vitest';
import { standsOf } from '../../../../src/rules/combat/plans.ts';
import { LIMITS } from '../../../../src/rules/expedition/limits.ts';
import { encode } from '../../../../src/rules/expedition/protocol.ts';
import { forAll } from '../support/for-all.ts';
import { Table } from './table.ts';

const END = { type: 'end-turn' };

/** With one player whose orders are wanted, and one whose are not. */
function inBattle() {
  const table = new Table();
  const guests = table.fight(table.seat('Ann', 'Bo', 'Cy', 'Di'));
  table.waitUntil(() => table.up.length > 0 && table.up.length < guests.length);
  const up = guests.find(({ id }) => id === table.up[0]);
  return { table, up, idle: guests.find(({ id }) => !table.up.includes(id)) };
}

test("orders out of turn, for another's hero, for an earlier turn or against the rules change nothing", () => {
  const { table, up, idle } = inBattle();
  const { turn, battle } = table.expedition;
  const step = { type: 'move', to: standsOf(battle).at(-1).cell };
  const before = table.snapshot();
  const refusals = [
    idle.order(END),
    idle.ask({ type: 'order', hero: up.id, turn, commands: [END] }),
    up.ask({ type: 'order', hero: battle.units.at(-1).id, turn, commands: [END] }),
    up.ask({ type: 'order', hero: up.id, turn: turn - 1, commands: [END] }),
    up.order({ type: 'move', to: { x: 900, y: 0.5 } }),
    up.order(step, { type: 'use-skill', skill: '__proto__', target: step.to }),
    up.order({ type: 'flee' }),
    up.order({ type: 'rewind', turns: 1 }),
    up.ask({ type: 'pick', slot: 0 }),
    up.ask({ type: 'start' }),
  ];
  expect(refusals.join(' ')).toBe(
    'out-of-turn not-yours not-yours out-of-turn unreachable unknown-skill malformed malformed not-now not-now',
  );
  expect(table.snapshot()).toEqual(before);
});

test('a request that is sent twice is obeyed once', () => {
  const table = new Table();
  const [ann] = table.seat('Ann');
  const bytes = encode({ type: 'command', serial: 7, command: { type: 'add-companion' } });
  expect([ann.raw(bytes), ann.raw(bytes), table.room.players.length]).toEqual([undefined, 'repeated', 2]);
});

test('bytes and data of any shape are refused, and change nothing', async () => {
  const { table, up } = inBattle();
  const before = table.snapshot();
  const sound = { type: 'order', hero: up.id, turn: table.expedition.turn, commands: [END] };
  const junk = fc.jsonValue({ maxDepth: 2 }).filter((it) => it !== sound.turn);
  const cases = fc.oneof(
    fc.uint8Array(),
    junk.map((data) => new TextEncoder().encode(JSON.stringify(data))),
    fc
      .tuple(fc.constantFrom('type', 'hero', 'turn', 'commands', 'extra'), junk)
      .map(([field, value]) => ({ ...sound, [field]: value })),
    fc
      .record(
        { type: fc.constantFrom('move', 'use-skill', 'face'), to: junk, skill: junk, target: junk, facing: junk },
        { requiredKeys: ['type'] },
      )
      .map((command) => ({ ...sound, commands: [command] })),
  );
  await forAll(1000, cases, (sent) => {
    table.now += 100;
    expect(sent instanceof Uint8Array ? up.raw(sent) : up.ask(sent)).toMatch(/malformed|not-yours|out-of-turn/);
  });
  expect(table.snapshot()).toEqual(before);
});

test('what is too large or too fast is refused, a flood sends its sender away, and the others notice nothing else', () => {
  const table = new Table();
  const [ann, bo] = table.seat('Ann', 'Bo');
  let serial = 0;
  const atOnce = (count: number, command) =>
    Array.from({ length: count }, () => ann.raw(encode({ type: 'command', serial: ++serial, command })));
  expect(ann.raw(new Uint8Array(LIMITS.messageBytes + 1))).toBe('too-large');
  expect(atOnce(LIMITS.remarks.burst + 1, { type: 'say', text: 'hello' }).indexOf('too-fast')).toBe(
    LIMITS.remarks.burst,
  );
  table.wait(60_000);
  expect(atOnce(LIMITS.messages.burst + 1, { type: 'ready', isReady: true }).indexOf('too-fast')).toBe(
    LIMITS.messages.burst,
  );
  expect(ann.parting).toBeUndefined();
  atOnce(LIMITS.excesses.burst, { type: 'ready', isReady: true });
  expect([ann.parting, bo.ask({ type: 'start' })]).toEqual(['too-fast', undefined]);
});
