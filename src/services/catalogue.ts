import type { Content } from '../rules/content/content.ts';
import { INTERFACE_TEXT, type TextKey } from '../rules/content/interface-text.ts';

export type Say = (key: TextKey, values?: Readonly<Record<string, string | number>>) => string;

/** Every word of the interface: the game's own wording where it has one, or else the engine's. */
export class Catalogue {
  constructor(private readonly wording: () => Content['strings'] | undefined) {}

  readonly say: Say = (key, values = {}) =>
    (this.wording()?.[key] ?? INTERFACE_TEXT[key]).replace(/\{(\w+)\}/g, (gap, name: string) =>
      Object.hasOwn(values, name) ? String(values[name]) : gap,
    );
}
