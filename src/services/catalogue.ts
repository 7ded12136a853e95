import type { Content } from '../rules/content/content.ts';
import { fillIn, INTERFACE_TEXT, type TextKey, type TextValues } from '../rules/content/interface-text.ts';

export type Say = (key: TextKey, values?: TextValues) => string;

/** Every word of the interface: the game's own wording where it has one, or else the engine's. */
export class Catalogue {
  constructor(private readonly wording: () => Content['strings'] | undefined) {}

  readonly say: Say = (key, values = {}) => fillIn(this.wording()?.[key] ?? INTERFACE_TEXT[key], values);
}
