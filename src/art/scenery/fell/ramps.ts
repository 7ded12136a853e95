import { rampOf, tones, type Tones } from '../tools/colours.ts';

/** Open snow is step 4, which leaves room above it for drifts and glints. */
export const snow = rampOf('5a6a9c 7a8dba 97abd0 afc2de c1d1e6 d2dfed e9f0f4');
export const slate = rampOf('1d2038 2c3355 414b73 5a6690 7885a9 9ca8c2 c0c8d6');
export const trodden = rampOf('6f7090 8889a4 9c9db3 adaebf bcc0d0');
export const heath = rampOf('454c50 5a6355 727a5c 858a64 a3a274');
export const ice = rampOf('35608f 5290ba 76b3d3 96cde1 bce5ee eefcfa');
export const depths = rampOf('111b3a 172850 1e3866 2f5686 6fa3c6 d6f2ee');
export const brass = rampOf('4a2f2c 7d4f2c b47a32 dba644 f5d372 fff3bd');
export const verdigris = rampOf('1d3f4f 27636b 3a8c85 62b5a0 a2dcc0');
export const marble = rampOf('4a4966 6c6a86 8f8ca2 aaa6b6 c2bec6 dedad6');
export const sky = rampOf('161a3c 1f2550 2a3266 3b4682 5b66a3 8a92c4 b4b9dc');
export const red = tones('red');
export const paper = tones('plaster');
export const needles = tones('pine');

/** The colours of flags and of books' spines. */
const DYES = [rampOf('93303e d9573f'), rampOf('d08a32 f5cd55'), rampOf('2c62a3 4a9bd4'), rampOf('2b6e45 5aab5c')];
export const dye = (index: number): Tones => DYES[index % DYES.length] ?? red;
