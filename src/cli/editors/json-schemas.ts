import { z } from 'zod';
import { stringsSchema } from '../../rules/content/interface-text.ts';
import { DATA_SCHEMAS } from '../../rules/content/schemas.ts';

/** For each data file, by name, the JSON Schema with which a text editor completes and checks it. */
export function jsonSchemas(): [name: string, schema: object][] {
  return Object.entries({ ...DATA_SCHEMAS, strings: stringsSchema }).map(([name, schema]) => {
    const { propertyNames, ...written } = z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
    return [
      name,
      {
        ...written,
        // The file names its schema among its own keys.
        properties: { $schema: { type: 'string' }, ...written.properties },
        ...(propertyNames && { propertyNames: { anyOf: [{ const: '$schema' }, propertyNames] } }),
        allowComments: true,
        allowTrailingCommas: true,
      },
    ];
  });
}
