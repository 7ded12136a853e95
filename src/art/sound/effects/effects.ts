import { bass, bell, drip, flute, harp, horn, lute, marimba, strings, woodblock } from '../synth/instruments.ts';
import { glide, hiss } from '../synth/sources.ts';
import { backwards, type Effect, type Layer, phrase } from './effect.ts';

const MENUS = {
  select: { loudness: -27, layers: () => [[phrase(woodblock, 0.03, 'A5')]] },
  confirm: { loudness: -21, layers: () => [[phrase(marimba, 0.06, 'D5 A5')]] },
  cancel: { loudness: -23, layers: () => [[phrase(marimba, 0.06, 'A4 D4')]] },
  refuse: {
    loudness: -22,
    layers: () => [[phrase(lute, 0.05, 'Eb3 . D3')], [phrase(woodblock, 0.05, 'A3 . G#3'), 0.7]],
  },
  talk: { loudness: -29, layers: () => [[phrase(woodblock, 0.02, 'D5')]] },
} satisfies Record<string, Effect>;

const EXPLORING = {
  chest: {
    loudness: -19,
    reverb: 0.9,
    layers: () => [
      [phrase(woodblock, 0.05, 'G3 D4'), 0.9],
      [hiss({ from: 380, to: 800, seconds: 0.22, attack: 0.06, flutter: 38 }, 6), 0.5, 0.04],
      [phrase(bell, 0.07, 'D5 F#5 A5 D6 F#6'), 1, 0.2],
    ],
  },
  lamp: {
    loudness: -19,
    reverb: 1.6,
    layers: () => [
      [hiss({ from: 3200, to: 2200, seconds: 0.06 }, 2), 0.4],
      [hiss({ from: 220, to: 900, seconds: 0.6, attack: 0.14 }), 0.8, 0.03],
      [phrase(bell, 0.11, 'A4 D5 E5 F#5'), 1, 0.15],
      [phrase(strings, 0.6, 'D4'), 0.3, 0.1],
    ],
  },
  door: {
    loudness: -25,
    reverb: 0.5,
    layers: () => [
      [hiss({ from: 800, to: 280, seconds: 0.45, attack: 0.12 })],
      [phrase(woodblock, 0.14, 'D3 A2'), 0.9, 0.02],
    ],
  },
  alert: {
    loudness: -19,
    reverb: 0.4,
    layers: () => [[phrase(horn, 0.06, 'E5 Bb5 -')], [glide({ from: 500, to: 1300, seconds: 0.09 }), 0.5]],
  },
  step: {
    loudness: -33,
    layers: () => [[hiss({ from: 900, to: 400, seconds: 0.07 })], [glide({ from: 170, to: 90, seconds: 0.06 }), 0.6]],
  },
} satisfies Record<string, Effect>;

const FIGHTING = {
  battle: {
    loudness: -18,
    reverb: 1,
    layers: () => [
      [hiss({ from: 400, to: 2600, seconds: 0.42, attack: 0.26 }), 0.5],
      [phrase(horn, 0.09, 'A3 A3 E4 A4 - - -')],
      [phrase(horn, 0.09, 'E4 - - -'), 0.6, 0.27],
      [glide({ from: 140, to: 50, seconds: 0.5 }), 0.9, 0.27],
    ],
  },
  turn: { loudness: -25, reverb: 0.5, layers: () => [[phrase(harp, 0.07, 'E5 A5')]] },
  swing: { loudness: -23, layers: () => [[hiss({ from: 600, to: 2800, seconds: 0.2, attack: 0.07 }, 1.5)]] },
  hit: {
    loudness: -18,
    layers: () => [
      [hiss({ from: 2000, to: 450, seconds: 0.14 }, 0.7)],
      [glide({ from: 300, to: 70, seconds: 0.18 }), 0.9],
    ],
  },
  shoot: {
    loudness: -22,
    layers: () => [
      [phrase(lute, 0.03, 'G3')],
      [hiss({ from: 3200, to: 1300, seconds: 0.24, attack: 0.04 }, 3), 0.8, 0.02],
    ],
  },
  zap: {
    loudness: -20,
    reverb: 0.4,
    layers: () => [
      [glide({ from: 1700, to: 240, seconds: 0.3, flutter: 70 })],
      [hiss({ from: 3600, to: 1500, seconds: 0.32, flutter: 43 }, 1.5), 0.9],
    ],
  },
  thunder: {
    loudness: -19,
    reverb: 1.5,
    layers: () => [
      [hiss({ from: 2600, to: 400, seconds: 0.35, flutter: 31 }, 0.6), 0.9],
      [hiss({ from: 340, to: 70, seconds: 1.7, attack: 0.05, flutter: 7 }, 0.7)],
      [glide({ from: 120, to: 42, seconds: 0.6 }), 0.4],
    ],
  },
  heal: {
    loudness: -21,
    reverb: 1.3,
    layers: () => [[phrase(harp, 0.055, 'C5 E5 G5 C6 E6')], [phrase(bell, 0.11, 'G6 C6'), 0.4, 0.28]],
  },
  thud: {
    loudness: -20,
    layers: () => [
      [glide({ from: 170, to: 55, seconds: 0.26 })],
      [hiss({ from: 520, to: 160, seconds: 0.2 }, 0.8), 0.9],
    ],
  },
  fall: {
    loudness: -21,
    reverb: 0.5,
    layers: () => [
      [glide({ from: 520, to: 130, seconds: 0.5, attack: 0.02, flutter: 16 }), 0.7],
      [glide({ from: 150, to: 55, seconds: 0.22 }), 1, 0.32],
      [hiss({ from: 650, to: 220, seconds: 0.25 }), 0.6, 0.32],
    ],
  },
} satisfies Record<string, Effect>;

const ELEMENTS = {
  fire: {
    loudness: -21,
    reverb: 0.4,
    layers: () => [
      [hiss({ from: 180, to: 950, seconds: 0.65, attack: 0.1, flutter: 17 }, 0.7)],
      [glide({ from: 110, to: 60, seconds: 0.3, attack: 0.04 }), 0.35],
      ...[0.12, 0.21, 0.26, 0.39, 0.5].map((at): Layer => [
        hiss({ from: 2400 + at * 2000, to: 1800, seconds: 0.025 }, 2),
        0.7 - at,
        at,
      ]),
    ],
  },
  splash: {
    loudness: -21,
    reverb: 0.4,
    layers: () => [
      [glide({ from: 130, to: 380, seconds: 0.1 }), 0.6],
      [hiss({ from: 2400, to: 800, seconds: 0.42, attack: 0.02, flutter: 23 }, 0.8), 1, 0.02],
      [phrase(drip, 0.06, 'D5 A4 F5 . B4'), 0.35, 0.14],
    ],
  },
  freeze: {
    loudness: -22,
    reverb: 1,
    layers: () => [
      [hiss({ from: 1800, to: 5200, seconds: 0.4, attack: 0.1, flutter: 52 }, 3), 0.9],
      [phrase(bell, 0.045, 'B6 F#6 E6 B5'), 0.7, 0.1],
      [hiss({ from: 4200, to: 2600, seconds: 0.04 }, 2), 1, 0.3],
    ],
  },
  snuff: {
    loudness: -23,
    reverb: 0.7,
    layers: () => [
      [hiss({ from: 1300, to: 260, seconds: 0.24, attack: 0.03 })],
      [phrase(harp, 0.1, 'A4 Eb4'), 0.35, 0.08],
    ],
  },
} satisfies Record<string, Effect>;

const TACTICS = {
  trap: {
    loudness: -20,
    reverb: 0.3,
    layers: () => [
      [phrase(woodblock, 0.02, 'E6'), 0.4],
      [hiss({ from: 3400, to: 1200, seconds: 0.09 }, 1.2), 0.9, 0.07],
      [glide({ from: 260, to: 90, seconds: 0.14 }), 0.7, 0.07],
      [glide({ from: 1480, to: 1390, seconds: 0.3, flutter: 34 }), 0.35, 0.08],
      [glide({ from: 2170, to: 2090, seconds: 0.22, flutter: 27 }), 0.25, 0.08],
    ],
  },
  omen: {
    loudness: -21,
    reverb: 1.4,
    layers: () => [
      [phrase(bell, 0.26, 'D4 G#3'), 0.8],
      [phrase(horn, 0.26, 'D3 D3 -'), 0.5],
      [glide({ from: 110, to: 50, seconds: 0.4 }), 0.6, 0.26],
    ],
  },
  rewind: {
    loudness: -22,
    reverb: 0.5,
    layers: () => [
      [backwards(phrase(harp, 0.06, 'D6 A5 F#5 D5 A4'), 0.55)],
      [hiss({ from: 500, to: 2800, seconds: 0.6, attack: 0.45, flutter: 19 }, 2), 0.4],
      [phrase(woodblock, 0.03, 'D5'), 0.7, 0.54],
    ],
  },
  summon: {
    loudness: -21,
    reverb: 1.3,
    layers: () => [
      [glide({ from: 110, to: 440, seconds: 0.6, attack: 0.35, flutter: 13 }), 0.6],
      [hiss({ from: 300, to: 1700, seconds: 0.6, attack: 0.35 }, 3), 0.5],
      [phrase(marimba, 0.07, 'D4 F4 G#4 D5'), 1, 0.25],
    ],
  },
  status: {
    loudness: -25,
    reverb: 0.4,
    layers: () => [[phrase(marimba, 0.05, 'G5 E5')], [glide({ from: 420, to: 640, seconds: 0.16, flutter: 30 }), 0.4]],
  },
} satisfies Record<string, Effect>;

const FANFARES = {
  victory: {
    loudness: -19,
    reverb: 1.6,
    layers: () => [
      [phrase(horn, 0.12, 'A4  D5  E5 F#5 - - | G5 - E5  - | A5  - - - - -')],
      [phrase(horn, 0.12, '.   .   .  D5  - - | B4 - C#5 - | F#5 - - - - -'), 0.55],
      [phrase(bass, 0.12, '.   .   .  D3  - - | G2 - A2  - | D3  - - - - -'), 0.7],
      [phrase(bell, 0.08, 'D5 F#5 A5 D6'), 0.5, 1.2],
    ],
  },
  defeat: {
    loudness: -21,
    reverb: 2,
    layers: () => [
      [phrase(flute, 0.24, 'F5 - E5 D5 | Bb4 - C#5 - | D5 - - -')],
      [phrase(harp, 0.24, 'D3 A3 F4 . | G3 D4 A3 E4 | D3 A3 F4 -'), 0.9],
    ],
  },
  goal: {
    loudness: -20,
    reverb: 1.4,
    layers: () => [[phrase(bell, 0.11, 'A5 D6 E6 F#6 - A6')], [phrase(harp, 0.11, 'D4 A4 D5 F#5 - A5'), 0.8]],
  },
} satisfies Record<string, Effect>;

export const EFFECTS = { ...MENUS, ...EXPLORING, ...FIGHTING, ...ELEMENTS, ...TACTICS, ...FANFARES };
