import { quote } from '../read/fields.ts';

/** Something wrong with encoded data. Whoever knows the file and the layer turns it into a `ContentError`. */
export class DataFault extends Error {
  static wrongLength(found: number, wanted: number): DataFault {
    return new DataFault(`The data has the wrong length: it holds ${found} cells, and its size calls for ${wanted}.`);
  }

  static notATile(index: number, value: unknown): DataFault {
    return new DataFault(`Value ${index + 1} of the data, ${quote(value)}, is not a tile number.`);
  }

  static inflatesPast(bytes: number): DataFault {
    return new DataFault(`The data has the wrong length: it inflates past the layer's size of ${bytes / 4} cells.`);
  }

  static damaged(compression: string): DataFault {
    return new DataFault(`The ${compression} data is damaged or truncated, and cannot be decompressed.`);
  }
}
