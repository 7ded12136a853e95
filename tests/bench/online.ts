import { fork } from 'node:child_process';
import { on } from 'node:events';
import { setTimeout as after } from 'node:timers/promises';
import { gather, startMinds, type Samples } from './online/crowd.ts';

const ROOMS = 100;
/** The rooms set out one after another, over so long. */
const SETTING_OUT_MS = 20_000;
const TARGET_MS = 50;
/** Of what the rooms took. Compiled code stays. */
const MOST_KEPT = 0.15;

const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];

const rowOf = (values: number[]) => ({
  count: values.length,
  ...Object.fromEntries(
    [0.5, 0.95, 0.99, 1].map((it) => [`p${it * 100} ms`, Number(percentile(values, it).toFixed(1))]),
  ),
});

/** A hundred rooms of four each play a whole expedition at its real pace, on one server process over loopback. */
export async function benchOnline(): Promise<void> {
  const server = fork(new URL('online/server.ts', import.meta.url), { execArgv: [...process.execArgv, '--expose-gc'] });
  // Colyseus's monitor sends messages of its own to any parent.
  const hear = async (key: string) => {
    for await (const [message] of on(server, 'message')) if (key in message) return message;
  };
  const { url } = await hear('url');
  const minds = await startMinds();
  const usage = () => (server.send('usage'), hear('megabytes'));
  const health = async () => (await fetch(`${url}health`)).json();
  const crowdOf = async (count: number, samples: Samples) => {
    const rooms = [];
    while (rooms.length < count) rooms.push(await gather(url, minds.forRoom(), samples));
    return rooms;
  };
  const close = async (rooms) => {
    for (const room of rooms) room.leave();
    while ((await health()).rooms > 0) await after(100);
    // Colyseus holds a room for a moment after it has closed.
    await after(2000);
  };

  const warming = await crowdOf(20, { bare: [], commands: [], refused: 0, battles: 0 });
  await Promise.all(warming.map((room) => room.play()));
  await close(warming);
  const before = await usage();

  const samples: Samples = { bare: [], commands: [], refused: 0, battles: 0 };
  const rooms = await crowdOf(ROOMS, samples);
  for (let round = 0; round < 5; round++) await Promise.all(rooms.map((room) => room.askTheTime()));
  const [began, idle] = [performance.now(), await usage()];
  const playing = Promise.all(rooms.map((room, at) => after((at * SETTING_OUT_MS) / ROOMS).then(() => room.play())));
  await after(SETTING_OUT_MS * 2);
  const [held, peak] = [await health(), await usage()];
  await playing;
  const [seconds, played] = [(performance.now() - began) / 1000, await usage()];
  await close(rooms);
  const left = await usage();
  server.disconnect();
  minds.stop();

  console.log(
    `\nOnline: ${held.rooms} rooms and ${held.players} players, ${samples.battles} battles in ${seconds.toFixed(0)} s`,
  );
  console.table({ 'Asking the time, in idle rooms': rowOf(samples.bare), 'Command to reply': rowOf(samples.commands) });
  const share = (played.cpuMs - idle.cpuMs) / 10 / seconds;
  console.log(`${samples.refused} commands were refused. The server used ${share.toFixed(0)}% of a core.`);
  console.table(
    Object.entries({ before, 'in battle': peak, 'after closing': left }).map(([when, it]) => ({
      when,
      'heap and buffers, MB': Number(it.megabytes.toFixed(1)),
      'resident, MB': Math.round(it.rssMegabytes),
    })),
  );
  const [p95, kept] = [
    percentile(samples.commands, 0.95),
    (left.megabytes - before.megabytes) / (peak.megabytes - before.megabytes),
  ];
  const verdicts = [
    {
      target: 'Command to reply at p95, ms',
      figure: Number(p95.toFixed(1)),
      bound: `under ${TARGET_MS}`,
      met: p95 < TARGET_MS,
    },
    {
      target: "Share of the rooms' memory that is kept",
      figure: Number(kept.toFixed(2)),
      bound: `at most ${MOST_KEPT}`,
      met: kept <= MOST_KEPT,
    },
  ];
  console.table(verdicts);
  if (verdicts.some(({ met }) => !met)) process.exitCode = 1;
}
