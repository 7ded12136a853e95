import { z } from 'zod';
import english from './interface-text.json' with { type: 'json' };

export type TextKey = keyof typeof english;

/** Every word of the interface. A game may reword any of it; what it leaves out follows the engine. */
export const INTERFACE_TEXT: Readonly<Record<TextKey, string>> = english;

export type TextValues = Readonly<Record<string, string | number>>;

/** Puts each value in the gap that has its name. */
export const fillIn = (text: string, values: TextValues): string =>
  text.replace(/\{(\w+)\}/g, (gap, name: string) => (Object.hasOwn(values, name) ? String(values[name]) : gap));

export const stringsSchema = z.strictObject(
  Object.fromEntries(Object.keys(english).map((key) => [key, z.string().optional()])),
);
