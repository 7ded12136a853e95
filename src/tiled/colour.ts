import type { Colour } from './model.ts';

/** Reads `#AARRGGBB`, `#RRGGBB` and `#RGB`. The `#` may be absent, as it is in a colour key. */
export function parseColour(text: string): Colour | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.trim())?.[1];
  if (!digits) return undefined;
  const doubled = digits.length === 3 ? digits.replace(/./g, '$&$&') : digits;
  const argb = parseInt(doubled.padStart(8, 'f'), 16);
  return { r: (argb >>> 16) & 255, g: (argb >>> 8) & 255, b: argb & 255, a: argb >>> 24 };
}

export function multiplyColours(one: Colour | undefined, other: Colour | undefined): Colour | undefined {
  if (!one || !other) return one ?? other;
  const channel = (name: keyof Colour): number => Math.round((one[name] * other[name]) / 255);
  return { r: channel('r'), g: channel('g'), b: channel('b'), a: channel('a') };
}
