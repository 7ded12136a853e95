import { ContentError } from '../problem.ts';
import { parseXmlDocument } from '../xml/parse-xml-document.ts';
import { Fields, isRaw, quote, type Raw } from './fields.ts';
import { parseJsonDocument } from './parse-json-document.ts';

const KINDS = ['map', 'tileset', 'template', 'world', 'project'] as const;
export type FileKind = (typeof KINDS)[number];

export interface TiledDocument {
  kind: FileKind | undefined;
  fields: Fields;
}

/** Reads either format into the shape of Tiled's JSON. The content decides which it is, never the extension. */
export function parseDocument(source: string, file: string): TiledDocument {
  const text = withoutPadding(source);
  const first = /\S/.exec(text)?.[0];
  if (!first) throw ContentError.of({ file, message: 'The file is empty.', cure: 'Save it again from Tiled.' });
  if (!'<{['.includes(first)) {
    throw ContentError.of({ file, message: `The file is neither XML nor JSON: it begins ${quote(text.trimStart())}.` });
  }
  const value = first === '<' ? parseXmlDocument(text, file) : parseJsonDocument(text, file);
  // Of Tiled's files, only that of object types is a bare list.
  const raw = isRaw(value) ? value : { objecttypes: value };
  return { kind: kindOf(raw), fields: new Fields(raw, file) };
}

export function fieldsOfKind({ kind, fields }: TiledDocument, wanted: FileKind): Fields {
  if (kind === wanted) return fields;
  throw fields.error(kind ? `This is a Tiled ${kind}, not a ${wanted}.` : `This is not a Tiled ${wanted}.`);
}

/** Older versions, and other tools, leave out `type`. */
function kindOf(raw: Raw): FileKind | undefined {
  const declared = KINDS.find((kind) => kind === raw.type);
  if (declared) return declared;
  if ('layers' in raw && ('tilewidth' in raw || 'orientation' in raw)) return 'map';
  if ('tilewidth' in raw && ('image' in raw || 'tiles' in raw || 'tilecount' in raw)) return 'tileset';
  if (isRaw(raw.object)) return 'template';
  if (startsWith(raw.maps, 'fileName') || startsWith(raw.patterns, 'regexp')) return 'world';
  return 'propertyTypes' in raw || 'folders' in raw || 'objectTypesFile' in raw ? 'project' : undefined;
}

function startsWith(list: unknown, key: string): boolean {
  return Array.isArray(list) && isRaw(list[0]) && key in list[0];
}

/** Drops the NULs, or the end-of-file mark, that some Windows tools leave after the text. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(0, end);
}
