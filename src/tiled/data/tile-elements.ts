import { MAX_GID } from '../limits.ts';
import { asciiCodes, isDigit, ZERO } from './ascii-codes.ts';
import { DataFault } from './data-fault.ts';

const OPEN = 60;
const CLOSE = 62;

/** Reads a run of `<tile gid="7"/>` and `<tile/>`, whose form is already checked, with no object for each. */
export function decodeTileElements(text: string, count: number): Uint32Array {
  const codes = asciiCodes(text);
  const gids = new Uint32Array(Math.min(count, codes.length));
  let found = 0;
  for (let at = 0; at < codes.length; at++) {
    if (codes[at] !== OPEN) continue;
    let gid = 0;
    for (let code = OPEN; code !== CLOSE; code = codes[++at] ?? CLOSE) {
      if (isDigit(code)) gid = gid * 10 + (code - ZERO);
    }
    if (gid > MAX_GID) throw DataFault.notATile(found, gid);
    if (found < gids.length) gids[found] = gid;
    found++;
  }
  if (found !== count) throw DataFault.wrongLength(found, count);
  return gids;
}
