import { own } from '../../rules/own.ts';
import type { Say } from '../catalogue.ts';
import { DIRECTIONS } from './actions.ts';
import { NAMED_KEYS, PAD, SIGN_KEYS, type Control } from './controls.ts';
import type { PadReading } from './pad.ts';

const WORDED_KEYS = [...NAMED_KEYS, 'Enter', 'Escape'] as const;

/** What is printed on the buttons, in the standard mapping's order. A gamepad's id holds its maker's USB number. */
const XBOX = ['A', 'B', 'X', 'Y', 'LB', 'RB', 'LT', 'RT', 'View', 'Menu', 'LS', 'RS'];
const OTHER_MAKES = [
  {
    id: /\b0?54c\b|dualshock|dualsense|playstation/i,
    marks: ['✕', '○', '□', '△', 'L1', 'R1', 'L2', 'R2', 'Share', 'Options', 'L3', 'R3'],
  },
  {
    id: /\b0?57e\b|nintendo|joy-con|^pro controller/i,
    marks: ['B', 'A', 'Y', 'X', 'L', 'R', 'ZL', 'ZR', '-', '+', 'LS', 'RS'],
  },
];

/** `typed` is what the key types on the player's layout, if that is known. */
export function keyName(say: Say, key: Control, typed: string | undefined): string {
  const worded = WORDED_KEYS.find((it) => it === key);
  if (worded) return say(`key.${worded}`);
  const usual = own(SIGN_KEYS, key) ?? key.slice(-1);
  if (key.startsWith('Numpad')) return say('key.numpad', { key: usual });
  // The French row of digits types signs, but has its digits printed on it too.
  const letter = key.startsWith('Digit') ? usual : (typed ?? usual);
  // The capital of ß is two letters, which are on no key.
  return letter.toUpperCase().length === letter.length ? letter.toUpperCase() : letter;
}

export function buttonName(say: Say, button: Control, pad: PadReading | undefined): string {
  const index = Number(button.slice('Button'.length));
  const numbered = say('pad.button', { number: index + 1 });
  if (pad && !pad.isStandard) return numbered;
  const way = DIRECTIONS.find((it) => PAD[it] === button);
  if (way) return say(`pad.cross.${way}`);
  return (OTHER_MAKES.find(({ id }) => id.test(pad?.id ?? ''))?.marks ?? XBOX)[index] ?? numbered;
}
