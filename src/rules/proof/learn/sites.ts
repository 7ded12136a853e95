import type { JsonPath } from '../../content/json.ts';
import type { GameData } from '../../content/schemas.ts';
import type { Site } from '../model.ts';
import type { Source } from './bench.ts';

/** Where something is written in a data file, or in the pack that has changed it. */
export function siteIn({ source }: { source: Source }, table: keyof GameData, path: JsonPath): Site {
  const { file, place } = source.draft.data[table]?.problemAt(path, '') ?? { file: `public/data/${table}.json` };
  return { file, place };
}
