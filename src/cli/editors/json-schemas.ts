import { z } from 'zod';
import { dataPath } from '../../rules/content/data-file.ts';
import { stringsSchema } from '../../rules/content/languages/strings-schema.ts';
import { packFolder } from '../../rules/content/packs/folders.ts';
import { packSchema } from '../../rules/content/packs/read-packs.ts';
import { DATA_SCHEMAS } from '../../rules/content/schemas.ts';
import { patchSchema } from './patch-schema.ts';

const toJson = (schema: z.ZodType) => z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });

function forEditors({ propertyNames, ...written }: z.core.JSONSchema.JSONSchema): object {
  return {
    ...written,
    // A file may name its schema among its own keys.
    properties: { $schema: { type: 'string' }, ...written.properties },
    ...(propertyNames && { propertyNames: { anyOf: [{ const: '$schema' }, propertyNames] } }),
    allowComments: true,
    allowTrailingCommas: true,
  };
}

/**
 * The files, by their paths in a game, with which a text editor completes and checks its data: a JSON Schema for
 * each data file and each file of a pack, and the settings that tell VS Code which is for which.
 */
export function editorFiles(): Map<string, object> {
  const anyPack = packFolder('*');
  const tables = Object.entries<z.ZodType>({ ...DATA_SCHEMAS, strings: stringsSchema });
  const schemas = [
    ...tables.flatMap(([name, schema]) => {
      const file = name === 'strings' ? 'strings/*' : name;
      const inPack = name === 'game' ? DATA_SCHEMAS.game.omit({ packs: true }) : schema;
      return [
        { name, of: dataPath(file), json: toJson(schema) },
        { name: `packs/${name}`, of: `${anyPack}/data/${file}.json`, json: patchSchema(toJson(inPack)) },
      ];
    }),
    { name: 'pack', of: `${anyPack}/pack.json`, json: toJson(packSchema) },
  ].map((it) => ({ ...it, path: `schemas/${it.name}.json` }));
  const settings = { 'json.schemas': schemas.map(({ of, path }) => ({ fileMatch: [`/${of}`], url: `./${path}` })) };
  return new Map([
    ...schemas.map(({ path, json }) => [path, forEditors(json)] as const),
    ['.vscode/settings.json', settings],
  ]);
}
