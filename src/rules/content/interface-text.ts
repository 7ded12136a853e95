import english from './interface-text.json' with { type: 'json' };

export type TextKey = keyof typeof english;

/** Every word of the interface. A game may reword any of it; what it leaves out follows the engine. */
export const INTERFACE_TEXT: Readonly<Record<TextKey, string>> = english;

export type TextValues = Readonly<Record<string, string | number>>;

const GAP = /\{(\w+)\}/g;

export const gapsIn = (text: string): string[] => Array.from(text.matchAll(GAP), ([, name = '']) => name);

/** Puts each value in the gap that has its name. */
export const fillIn = (text: string, values: TextValues): string =>
  text.replace(GAP, (gap, name: string) => (Object.hasOwn(values, name) ? String(values[name]) : gap));
