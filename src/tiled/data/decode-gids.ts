import { quote, type Fields } from '../read/fields.ts';
import { isEncoded } from './ascii-codes.ts';
import { decodeBase64 } from './base64.ts';
import { decodeCsv, decodeList } from './csv.ts';
import { DataFault } from './data-fault.ts';
import { inflate } from './inflate.ts';
import { decodeTileElements } from './tile-elements.ts';
import { unzstd } from './unzstd.ts';

const DECOMPRESSORS = new Map([
  ['zlib', inflate],
  ['gzip', inflate],
  ['zstd', unzstd],
]);

/** Exactly `count` gids from `holder`, which is a tile layer or one of its chunks. */
export function decodeGids(layer: Fields, holder: Fields, count: number): Uint32Array {
  const { csv, tileElements, data } = holder.raw;
  const encoding = layer.text('encoding');
  try {
    if (!['', 'csv', 'base64'].includes(encoding)) throw new DataFault(`The encoding ${quote(encoding)} is unknown.`);
    if (isEncoded(csv)) return decodeCsv(csv, count);
    if (typeof tileElements === 'string') return decodeTileElements(tileElements, count);
    if (Array.isArray(data)) return decodeList(data, count);
    if (!isEncoded(data)) throw new DataFault('The tile data is missing.');
    if (encoding === 'csv') return decodeCsv(data, count);
    const bytes = decompress(decodeBase64(data), layer.text('compression'), count * 4);
    if (bytes.length !== count * 4) throw DataFault.wrongLength(bytes.length / 4, count);
    // Gids are little-endian, as is every machine that runs a browser.
    return new Uint32Array(bytes.buffer, bytes.byteOffset, count);
  } catch (error) {
    throw error instanceof DataFault ? holder.error(error.message, 'Save the map again from Tiled.') : error;
  }
}

function decompress(packed: Uint8Array, compression: string, limit: number): Uint8Array {
  if (compression === '') return packed;
  const decompressor = DECOMPRESSORS.get(compression);
  if (!decompressor) throw new DataFault(`The compression ${quote(compression)} is unknown.`);
  try {
    return decompressor(packed, limit);
  } catch (error) {
    throw error instanceof DataFault ? error : DataFault.damaged(compression);
  }
}
