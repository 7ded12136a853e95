import { rampOf } from '../tools/colours.ts';

// The fen's own ramps, dark to light: teal, olive and peat, where the vale is blue, green and sand.

export const marsh = rampOf('24403c 3a5a44 526e46 65814a 75904e 849c54 9fb262 c4cc7c');
export const murk = rampOf('12303c 194650 1f555b 2d6f6b 4a8f7e 6fae94 b4dcc0');
export const peat = rampOf('2a1f28 40302f 584436 6f583f 8a7350 ab9468');
export const driftwood = rampOf('2c2430 4d3d40 725d4f 957c60 b29a74 d4c298');
export const tar = rampOf('1c1c2a 2c2f3e 3e4652 556268 748480');
export const reed = rampOf('1a3432 2d5039 4c7240 789648 a8b858 d8d880');
export const thicket = rampOf('1a3836 20433b 295040 356044 46724a');
export const willow = rampOf('16343a 22524a 3a7654 5f9a5c 92bf6c c8e08e');
export const sallow = rampOf('24363a 42583c 6c823e 9cac48 c8cc60 f0ec9c');
export const wisteria = rampOf('34305a 5a4c88 8a74b8 b8a0dc e0ccf0 fff4fc');
export const straw = rampOf('46382e 725c3a 9e844a c4aa60 e6d48c');
export const lichen = rampOf('232838 39444f 566668 7a8a84 a2b0a0 ccd4bc');
export const verdigris = rampOf('173844 22605e 338878 5cb094 9cd8b4');
export const setStone = rampOf('8e9280 a6a890');
