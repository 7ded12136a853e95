import type { Filter } from '../filters/filter.ts';
import type { StatName } from './stat-names.ts';

/** A change to one stat, with its ranges already rolled. */
export interface Modifier {
  stat: StatName;
  flat: number;
  percent: number;
  /** It counts only while this holds of its hero and the world. */
  when?: Filter;
  /** It counts only for skills that match. */
  skills?: Filter;
  /** It counts only against foes that match. */
  against?: Filter;
}

export interface Enchantment {
  /** The id of the item that gave it, or `rested`. */
  source: string;
  name: string;
  modifiers: Modifier[];
  /** The game's minute at which it ends. Without one, it lasts. */
  until?: number;
}
