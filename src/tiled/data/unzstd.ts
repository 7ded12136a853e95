import { Decompress } from 'fzstd';
import { BoundedOutput } from './bounded-output.ts';
import { DataFault } from './data-fault.ts';

const MAGIC = 0xfd2fb528;
const SINGLE_SEGMENT = 0x20;
const CHECKSUM = 0x04;
const RUN_BLOCK = 1;

/** Reads one Zstandard frame, as Tiled writes it. May change the frame's header in `packed`. */
export function unzstd(packed: Uint8Array, limit: number): Uint8Array {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  if (view.getUint32(0, true) !== MAGIC) throw DataFault.damaged('zstd');
  checkBlocks(view, boundHeader(view, limit), limit);
  const output = new BoundedOutput(limit);
  new Decompress(output.add).push(packed, true);
  return output.result();
}

/** fzstd sets aside whatever window the header asks for, up to 2 GB. Returns where the header ends. */
function boundHeader(view: DataView, limit: number): number {
  const flags = view.getUint8(4);
  const single = (flags & SINGLE_SEGMENT) !== 0;
  const sizeAt = (single ? 5 : 6) + ((1 << (flags & 3)) >> 1);
  const sizeLength = flags >> 6 ? 1 << (flags >> 6) : Number(single);
  let size = 0;
  for (let index = sizeLength - 1; index >= 0; index--) size = size * 256 + view.getUint8(sizeAt + index);
  if (size + (sizeLength === 2 ? 256 : 0) > limit) throw DataFault.inflatesPast(limit);
  if (!single) {
    const sufficientWindow = Math.max(0, 32 - Math.clz32(limit) - 10) << 3;
    view.setUint8(5, Math.min(view.getUint8(5), sufficientWindow));
  }
  return sizeAt + sizeLength;
}

/** Refuses a second frame, whose header would go unchecked, and a flood of tiny blocks, each of which moves the window. */
function checkBlocks(view: DataView, start: number, limit: number): void {
  let at = start;
  let blocks = 0;
  for (let last = 0; !last; blocks++) {
    if (blocks > 64 + limit / 1024) throw DataFault.inflatesPast(limit);
    const header = view.getUint16(at, true) | (view.getUint8(at + 2) << 16);
    last = header & 1;
    at += 3 + (((header >> 1) & 3) === RUN_BLOCK ? 1 : header >> 3);
  }
  if (at + (view.getUint8(4) & CHECKSUM ? 4 : 0) !== view.byteLength) throw DataFault.damaged('zstd');
}
