import type { z } from 'zod';
import {
  LAYER_PROPERTIES,
  MAP_PROPERTIES,
  OBJECT_CLASSES,
  TILE_PROPERTIES,
} from '../../rules/content/tiled-classes.ts';
import { fieldsOf } from './tiled-project.ts';

function tableOf(schema: z.ZodObject): string[] {
  const rows = fieldsOf(schema).map((field) => {
    const type = field.enum?.map((value) => `\`${value}\``).join(', ') ?? field.type;
    const fallback = field.default === undefined ? '' : `\`${field.default}\``;
    return `| \`${field.name}\` | ${type} | ${field.required ? 'Required' : fallback} | ${field.description} |`;
  });
  return rows.length > 0 ? [['| Property | Type | Default | Means |', '| - | - | - | - |', ...rows].join('\n')] : [];
}

/** A page of Markdown, with what lies between each pair of `generated` comments written afresh from the schemas. */
export function withClassReference(page: string): string {
  const sections: Record<string, string[]> = {
    objects: Object.entries(OBJECT_CLASSES).flatMap(([name, schema]) => [
      `### ${name}`,
      schema.description ?? '',
      ...tableOf(schema),
    ]),
    map: tableOf(MAP_PROPERTIES),
    layer: tableOf(LAYER_PROPERTIES),
    tile: tableOf(TILE_PROPERTIES),
  };
  return page.replace(/(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g, (_, start, name: string, end) =>
    [start, ...(sections[name] ?? []), end].join('\n\n'),
  );
}
