import { filterSchema } from '../filters/filter.ts';
import { asTable, type JsonPath } from './json.ts';
import type { LayeredFile } from './packs/layered-file.ts';
import { DATA_SCHEMAS, type GameData } from './schemas.ts';
import { partsOf } from './walk-schema.ts';

export interface WrittenFilter {
  /** As it is written, which may be wrongly. */
  filter: Record<string, unknown>;
  table: keyof GameData;
  file: LayeredFile;
  path: JsonPath;
}

/** Every filter in a game's data, and every filter within those. */
export function* filtersIn(data: Partial<Record<keyof GameData, LayeredFile>>): Generator<WrittenFilter> {
  for (const table of Object.keys(DATA_SCHEMAS) as (keyof GameData)[]) {
    const file = data[table];
    if (!file) continue;
    for (const { value, path, forms } of partsOf(DATA_SCHEMAS[table], file.written)) {
      const filter = forms.includes(filterSchema) && asTable(value);
      if (filter) yield { filter, table, file, path };
    }
  }
}
