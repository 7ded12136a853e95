import { Decompress, decompressSync } from 'fflate';
import { BoundedOutput } from './bounded-output.ts';
import { adler32, crc32 } from './checksums.ts';
import { DataFault } from './data-fault.ts';

/** Deflate grows about a thousandfold at most, so this much input gives at most 4 MB before it can be stopped. */
const STEP = 4096;

/** Reads zlib or gzip. As in Tiled, the header decides which, whatever the layer says. */
export function inflate(packed: Uint8Array, limit: number): Uint8Array {
  const bytes = packed.length <= STEP ? inflateAtOnce(packed, limit) : inflateInSteps(packed, limit);
  const trailer = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const gzip = packed[0] === 0x1f;
  const sound = gzip
    ? trailer.getUint32(packed.length - 8, true) === crc32(bytes)
    : trailer.getUint32(packed.length - 4) === adler32(bytes);
  if (!sound) throw DataFault.damaged(gzip ? 'gzip' : 'zlib');
  return bytes;
}

/** A stream's buffers would cost more than the work, for each of an infinite map's many small chunks. */
function inflateAtOnce(packed: Uint8Array, limit: number): Uint8Array {
  try {
    const bytes = decompressSync(packed, { out: new Uint8Array(limit + 4) });
    if (bytes.length <= limit) return bytes;
  } catch {
    // The stream tells data that is too long from data that is damaged.
  }
  return inflateInSteps(packed, limit);
}

function inflateInSteps(packed: Uint8Array, limit: number): Uint8Array {
  const output = new BoundedOutput(limit);
  const stream = new Decompress(output.add);
  for (let at = 0; at < packed.length; at += STEP) {
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  }
  return output.result();
}
