import { mixed, type Signal } from '../synth/signal.ts';
import { glide, hiss, type Slide } from '../synth/sources.ts';
import { scattered, wash, type Ambience, type Chance } from './beds.ts';

/** One sound so many times, so many seconds apart. */
const repeated = (count: number, apart: number, note: (index: number) => Slide): Signal =>
  mixed(Array.from({ length: count }, (_, index) => ({ signal: glide(note(index)), at: index * apart, gain: 1 })));

const finch = (chance: Chance) => () => {
  const [pitch, lean] = [2600 + chance() * 1400, chance() < 0.5 ? 0.75 : 1.3];
  return repeated(2 + Math.floor(chance() * 5), 0.09 + chance() * 0.07, (index) => {
    const from = pitch * (1 - index * 0.03);
    return { from, to: from * lean, seconds: 0.1, attack: 0.02 };
  });
};

const dove = () =>
  repeated(3, 0.42, (index) => ({ from: index === 1 ? 520 : 470, to: 440, seconds: 0.5, attack: 0.1 }));

const owl = () => repeated(2, 0.7, (index) => ({ from: 390, to: 350, seconds: 0.5 + index * 0.5, attack: 0.12 }));

const cricket = (pitch: number) => () =>
  repeated(4, 0.035, () => ({ from: pitch, to: pitch * 0.98, seconds: 0.035, attack: 0.008 }));

const drip = (chance: Chance) => () => {
  const from = 700 + chance() * 900;
  return glide({ from, to: from * 1.7, seconds: 0.09 });
};

const patter = (chance: Chance) => () => {
  const from = Math.round(1200 + chance() * 2600);
  return hiss({ from, to: from * 0.8, seconds: 0.03 }, 3);
};

/** A croak is a run of clicks in the throat, each ringing for a moment. Bigger frogs are lower and slower. */
const frog = (chance: Chance, throat: number, apart: number) => () => {
  const pitch = throat * (0.9 + chance() * 0.2);
  const croak = (clicks: number, rise: number) =>
    repeated(clicks, apart, (index) => {
      const from = pitch * (1 + (rise * index) / clicks);
      return { from, to: from * 0.85, seconds: apart * 1.2 };
    });
  return mixed([
    { signal: croak(5, 0.1), at: 0, gain: 0.7 },
    { signal: croak(7 + Math.floor(chance() * 5), 0.3), at: apart * 9, gain: 1 },
  ]);
};

const rustle = (chance: Chance) => () => {
  const from = Math.round(2400 + chance() * 1200);
  return hiss({ from, to: from * 0.8, seconds: 2.5, attack: 0.9, flutter: 7 + chance() * 5 }, 1.2);
};

export const AMBIENCES: Record<string, Ambience> = {
  birds: {
    loudness: -35,
    reverb: 0.7,
    layers: (chance) => [
      [scattered(chance, 9, finch(chance)), 0],
      [wash(chance, 500, 0.7, 2, 0.4), -7],
    ],
  },
  woods: {
    loudness: -35,
    reverb: 1.4,
    layers: (chance) => [
      [wash(chance, 1700, 0.6, 3, 0.7), -5],
      [wash(chance, 320, 1, 2, 0.4), -3],
      [scattered(chance, 2, dove), 0],
      [scattered(chance, 3, finch(chance)), -3],
    ],
  },
  wind: {
    loudness: -34,
    reverb: 0.8,
    layers: (chance) => [
      [wash(chance, 380, 1, 3, 0.7), 0],
      [wash(chance, 820, 9, 2, 0.6), -9],
    ],
  },
  cave: {
    loudness: -35,
    reverb: 3,
    layers: (chance) => [
      [wash(chance, 140, 2, 1, 0.4), -5],
      [scattered(chance, 14, drip(chance)), 0],
    ],
  },
  marsh: {
    loudness: -35,
    reverb: 1.1,
    layers: (chance) => [
      [scattered(chance, 7, frog(chance, 330, 0.034)), 0],
      [scattered(chance, 17, frog(chance, 1050, 0.017)), -4],
      [scattered(chance, 11, drip(chance)), -5],
      [scattered(chance, 5, rustle(chance)), -7],
      [wash(chance, 420, 0.8, 3, 0.4), -6],
    ],
  },
  night: {
    loudness: -37,
    reverb: 1.2,
    layers: (chance) => [
      [scattered(chance, 40, cricket(4300)), -3],
      [scattered(chance, 27, cricket(3700)), -7],
      [scattered(chance, 1, owl), 0],
      [wash(chance, 300, 1, 2, 0.3), -7],
    ],
  },
  rain: {
    loudness: -31,
    reverb: 0.5,
    layers: (chance) => [
      [wash(chance, 2200, 0.5, 2, 0.15), 0],
      [wash(chance, 450, 0.7, 1, 0.2), -4],
      [scattered(chance, 420, patter(chance)), -5],
    ],
  },
};
