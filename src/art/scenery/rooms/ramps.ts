import { rampOf, tones } from '../tools/colours.ts';

// Floors and walls keep to close steps, so that what stands before them shows.
export const waxedBoards = rampOf('40282e 5e3a34 784a38 82523c 8f5e42');
export const paleBoards = rampOf('5a4238 86664a a58258 ad8b5e bb9a6a');
export const driftwood = rampOf('2c343c 46504e 606a5e 687264 7a836e');
export const smokedBoards = rampOf('241c2a 3e2e32 54403a 5c463e 6a5244');
export const bearFur = rampOf('2e1e2a 6a4630 8f6238 b0804a');
export const flagstone = rampOf('4c4452 6e6468 867a78 90847e a0948a');
export const marble = rampOf('7c7488 9a94a0 a8a2aa c8bca8 d4c8b2');
export const quarryTile = rampOf('54302e 7a4436 96563e a06044 b0724e');
export const bottleGreen = rampOf('182c34 234440 2f5a4c 3c6e58 548868');
export const tarred = rampOf('1c2434 263a48 30505a 3a6066 4e7c78');

export const walnut = rampOf('2e1e2a 4e2e30 74452f 9a633a c08a4e');
export const brick = rampOf('3e2230 6a3836 9a4e3c b86a48 d8905c');
export const hearthstone = rampOf('3c3444 655c64 8e8480 b0a598 d6cbb6');
export const iron = rampOf('1a1626 2e2e44 484c64 6c7490 9ca4b8');
export const brass = rampOf('5e3c30 a0682c d09a3a f5cc5a fff0a0');
export const wax = rampOf('a8784a d8ac68 f0d494 fcf0c8');
export const crimson = rampOf('3e1a30 64223a 8a2e3e a8403f c85c48');
export const indigo = rampOf('1c2248 263468 30488a 3e60a4 5c84c0');

export const plaster = tones('plaster');
export const thatch = tones('thatch');
export const ember = tones('autumn');
export const cavern = tones('cavern');
export const gloam = tones('gloam');
