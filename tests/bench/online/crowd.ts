import { setTimeout as after } from 'node:timers/promises';
import { turnedTo } from '../../../src/rules/combat/abreast.ts';
import { decode, encode } from '../../../src/rules/expedition/protocol.ts';
import { Replica } from '../../../src/rules/expedition/replica.ts';
import { dialServer } from '../../../src/services/network/socket-link.ts';
import { nextCommand } from '../../support/scripted-player.ts';
import { ticketFor, venue } from '../../support/venue.ts';
import { strikeNearest } from '../../unit/rules/support/strike-nearest.ts';

/** Before each command. Quicker than people are. */
const THINKING_MS = { least: 500, most: 1500 };

/** The real AI, for four hundred, would leave this process no time to read the replies. */
const plainly = (battle, hero: string) => strikeNearest(turnedTo(battle, hero));

export interface Samples {
  /** Of asking the time, which touches no rule. */
  bare: number[];
  commands: number[];
  refused: number;
}

async function connect(url: string, destination, follow = (_dispatch) => {}) {
  const waiting = new Map();
  let serial = 0;
  let seated;
  const you = new Promise<string>((resolve) => (seated = resolve));
  const hear = (bytes: Uint8Array) => {
    const at = performance.now();
    const dispatch = decode(bytes);
    follow(dispatch);
    if (dispatch.type === 'state') seated(dispatch.you);
    waiting.get(dispatch.serial)?.({ at, refusal: dispatch.refusal });
    waiting.delete(dispatch.serial);
  };
  const lost = (why = 'dropped') => {
    throw new Error(`A player of the benchmark was lost: ${why}.`);
  };
  const link = await dialServer(url, destination, ticketFor('Ann'))({ hear, broken: lost, ended: lost });
  async function ask(request) {
    const answer = new Promise((resolve) => waiting.set(++serial, resolve));
    const sent = performance.now();
    link.send(encode({ ...request, serial }));
    const { at, refusal } = await answer;
    return { ms: at - sent, refusal };
  }
  return { link, ask, you: await you };
}

/**
 * Four connections in one room. They share one copy of it, since four hundred players' own work would fall on the
 * process that holds the stopwatch.
 */
export async function gather(url: string, samples: Samples) {
  let replica: Replica;
  const owner = await connect(url, { isPrivate: false }, (dispatch) => {
    if (dispatch.type === 'state') replica = new Replica(venue, dispatch);
    if (dispatch.type === 'event' && !replica.follow(dispatch)) throw new Error('A copy of a room came apart.');
  });
  const guests = await Promise.all([1, 2, 3].map(() => connect(url, { code: owner.link.code })));
  const players = [owner, ...guests];
  const give = async (player, command) => {
    const { ms, refusal } = await player.ask({ type: 'command', command });
    samples.commands.push(ms);
    if (refusal) samples.refused += 1;
  };
  const think = () => after(THINKING_MS.least + Math.random() * (THINKING_MS.most - THINKING_MS.least));
  const each = (work) => Promise.all(players.map(work));
  return {
    askTheTime: () =>
      each(async (player) => think().then(async () => samples.bare.push((await player.ask({ type: 'time' })).ms))),
    async play(isEnough = (room) => room.report) {
      await each((player) => give(player, { type: 'ready', isReady: true }));
      await give(owner, { type: 'start' });
      await each(async (player) => {
        for (await think(); !isEnough(replica.room); await think()) {
          const command = nextCommand(replica.room, player.you, plainly);
          if (command) await give(player, command);
        }
      });
    },
    leave: () => players.forEach(({ link }) => link.close('left')),
  };
}
