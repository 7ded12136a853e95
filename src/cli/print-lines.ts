import { writeSync } from 'node:fs';
import { codeOf } from './error-code.ts';

const STDOUT = 1;
const BATCH_LENGTH = 1 << 16;

function writeAll(text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(STDOUT, bytes, written);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      // The pipe is full, and was opened not to block.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/**
 * Prints what `produce` hands over, at the reader's pace: `process.stdout` would queue it all in memory.
 * A reader that leaves early, as `head` does, ends it quietly.
 */
export function printLines(produce: (print: (line: string) => void) => void): void {
  let batch = '';
  try {
    produce((line) => {
      batch += `${line}\n`;
      if (batch.length < BATCH_LENGTH) return;
      writeAll(batch);
      batch = '';
    });
    writeAll(batch);
  } catch (error) {
    if (!['EPIPE', 'EOF', 'ECONNRESET', 'ENOTCONN'].includes(codeOf(error) ?? '')) throw error;
  }
}
