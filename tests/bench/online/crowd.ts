import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as after } from 'node:timers/promises';
import { decode, encode } from '../../../src/rules/expedition/protocol.ts';
import { dialServer } from '../../../src/services/network/socket-link.ts';
import { ticketFor } from '../../support/venue.ts';

/** Before each command. Quicker than people are. */
const THINKING_MS = { least: 500, most: 1500 };

export interface Samples {
  /** Of asking the time, which touches no rule. */
  bare: number[];
  commands: number[];
  refused: number;
  battles: number;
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

export async function startMinds() {
  const minds = fork(new URL('minds.ts', import.meta.url));
  const questions = new Map();
  let count = 0;
  await once(minds, 'message');
  minds.on('message', (answer) => (questions.get(answer.question)(answer), questions.delete(answer.question)));
  minds.on('exit', (code) => code && process.exit(code));
  return {
    stop: () => minds.disconnect(),
    /** One copy of a room, which its four players share. */
    forRoom(room = ++count) {
      const follow = (dispatch) => dispatch.step !== undefined && minds.send({ room, dispatch });
      const consult = (you: string) =>
        new Promise((resolve) => {
          questions.set(++count, resolve);
          minds.send({ room, you, question: count });
        });
      return { follow, consult };
    },
  };
}

/** Four connections in one room. */
export async function gather(url: string, mind, samples: Samples) {
  const owner = await connect(url, { isPrivate: false }, mind.follow);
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
    async play() {
      await each((player) => give(player, { type: 'ready', isReady: true }));
      await give(owner, { type: 'start' });
      await each(async (player) => {
        for (;;) {
          const { report, command } = await think().then(() => mind.consult(player.you));
          if (report && player === owner) samples.battles += Math.min(report.won + 1, report.depths.length);
          if (report) return;
          if (command) await give(player, command);
        }
      });
    },
    leave: () => players.forEach(({ link }) => link.close('left')),
  };
}
