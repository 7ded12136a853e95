/** How much the player wants to be shown. */
export interface Comfort {
  /** Shaking, drifting and spelling out. */
  motion: boolean;
  flashes: boolean;
  highContrast: boolean;
  /** A multiple of the usual. */
  textSize: number;
}

export const FULL_COMFORT: Comfort = { motion: true, flashes: true, highContrast: false, textSize: 1 };
