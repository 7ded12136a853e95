import { z } from 'zod';
import english from './interface-text.json' with { type: 'json' };

export type TextKey = keyof typeof english;

/** Every word of the interface. A game may reword any of it; what it leaves out follows the engine. */
export const INTERFACE_TEXT: Readonly<Record<TextKey, string>> = english;

export const stringsSchema = z.strictObject(
  Object.fromEntries(Object.keys(english).map((key) => [key, z.string().optional()])),
);
