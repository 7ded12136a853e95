/** Under everyone, sorted with the actors by its feet, or over everyone. */
export type Band = 'ground' | 'standing' | 'overhead';

/** Whether a map's author said what stands, or it was guessed. */
export type Sorting = 'declared' | 'guessed';

export const GROUND_DEPTH = -1e12;
export const OVERHEAD_DEPTH = 1e12;
