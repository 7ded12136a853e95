export const STAT_NAMES = ['health', 'attack', 'defence', 'speed', 'move'] as const;
export type StatName = (typeof STAT_NAMES)[number];
export type Stats = Record<StatName, number>;

/** No enchantment takes a stat outside its range. */
export const STAT_RANGES: Record<StatName, [least: number, most: number]> = {
  health: [1, 99_999],
  attack: [0, 9999],
  defence: [0, 9999],
  speed: [1, 100],
  move: [0, 20],
};
