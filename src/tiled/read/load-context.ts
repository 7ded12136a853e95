import { parseColour } from '../colour.ts';
import type { Colour, Properties, Tile } from '../model.ts';
import { quote, type Fields } from './fields.ts';
import type { FileReader } from './file-reader.ts';
import type { PropertyReader } from './property-reader.ts';

/** What the readers share while one map is loaded. */
export interface LoadContext {
  reader: FileReader;
  properties: PropertyReader;
  /** Each tile's properties without its class's defaults, which an object of another class must not inherit. */
  ownTileProperties: Map<Tile, Properties>;
  /** How many embedded images each file has shown so far. */
  embeddedImages: Map<string, number>;
}

/** As in Tiled, a colour that cannot be read counts as none. */
export function readColour({ reader }: LoadContext, owner: Fields, key: string): Colour | undefined {
  const text = owner.text(key);
  const colour = parseColour(text);
  if (text && !colour) {
    const message = `"${key}" is ${quote(text)}, which is not a colour, so it is ignored.`;
    reader.warnings.push(owner.problem('warning', message, 'Write it as #RRGGBB or #AARRGGBB.'));
  }
  return colour;
}
