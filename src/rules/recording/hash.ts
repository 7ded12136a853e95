import { strToU8 } from 'fflate';
import { adler32, crc32 } from '../../tiled/data/checksums.ts';

const WORDS = ['name', 'role', 'description', 'title', 'goal', 'label', 'text', 'says'];
const PICTURES_AND_SOUNDS = [
  'figure',
  'object',
  'icon',
  'sign',
  'colour',
  'projectile',
  'impact',
  'sound',
  'music',
  'ambience',
];

/**
 * Text under these names is only shown or heard, and no rule acts on it. The state holds copies of much of it, so
 * content and state leave out the same. `origin` and `blueprint` are whole definitions, kept to notice edits.
 */
const FOR_SHOW: ReadonlySet<string> = new Set([...WORDS, ...PICTURES_AND_SOUNDS, 'origin', 'blueprint']);

function canonical(key: string, value: unknown): unknown {
  if (typeof value === 'string') return FOR_SHOW.has(key) ? undefined : value;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

const hex = (word: number) => word.toString(16).padStart(8, '0');

/**
 * Of plain data, whatever the order of its keys, and without what is undefined or only for show.
 * It tells accidents apart, and is no defence against forgery.
 */
export function hashOf(data: object): string {
  const bytes = strToU8(JSON.stringify(data, canonical));
  return hex(crc32(bytes)) + hex(adler32(bytes));
}
