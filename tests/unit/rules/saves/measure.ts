import { cpus } from 'node:os';
import { readSave, writeSave } from '../../../../src/rules/saves/save-file.ts';
import { takeSave } from '../../../../src/rules/saves/save.ts';
import { content, playSmall } from '../support/small-game.ts';
import { ABOUT } from './support.ts';

const ROUNDS = 200;

/** Of the processor's time, which a busy machine does not stretch as it does the clock's. */
function meanMs(work: () => unknown): number {
  const before = process.cpuUsage();
  for (let round = 0; round < ROUNDS; round++) work();
  const { user, system } = process.cpuUsage(before);
  return Number(((user + system) / 1000 / ROUNDS).toFixed(1));
}

function figuresOf(game) {
  const save = takeSave(game, ABOUT);
  const bytes = writeSave(save);
  return {
    'take, ms': meanMs(() => takeSave(game, ABOUT)),
    'write, ms': meanMs(() => writeSave(save)),
    'read, ms': meanMs(() => readSave(bytes, content.game.id)),
    'file, bytes': bytes.length,
    'body, bytes': JSON.stringify(save).length,
    'state, bytes': JSON.stringify(game.state).length,
  };
}

const play = playSmall();
let lastBattle = play.state;
while (play.doing !== 'finished') {
  if (play.battle?.outcome) lastBattle = structuredClone(play.state);
  play.do(play.autopilotsCommand());
}
console.log(`Node ${process.version} on ${cpus()[0].model}`);
console.table({ 'last battle': figuresOf({ ...play.game, state: lastBattle }), finished: figuresOf(play.game) });
