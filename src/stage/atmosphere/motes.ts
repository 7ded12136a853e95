import type { EmitterEffect } from '../../rules/content/tiled-classes.ts';
import type { Point, Rect } from '../../rules/vector.ts';

export interface Mote {
  place: Point;
  frame: number;
  alpha: number;
}

interface Habit {
  lifeMs: number;
  /** How many there are at a point, and how many more for each hundred tiles. */
  count: [number, number];
  /** It shines, so the dark does not dim it. */
  glows?: boolean;
  /** From its birthplace, in art pixels, at an age from 0 to 1. `whim` is from 0 to 1, and each mote has its own. */
  drift(age: number, whim: number): [x: number, y: number];
  frame(age: number, whim: number): number;
}

const sway = (age: number, turns: number, whim: number) => Math.sin((age * turns + whim) * 2 * Math.PI);

export const HABITS: Record<EmitterEffect, Habit> = {
  smoke: {
    lifeMs: 3600,
    count: [6, 10],
    drift: (age, whim) => [age * age * 16 + sway(age, 1.5, whim) * 3 * age, -age * 34],
    frame: (age) => Math.floor(age * 3),
  },
  fireflies: {
    lifeMs: 5000,
    count: [2, 10],
    glows: true,
    drift: (age, whim) => [sway(age, 0.7, whim) * 14, sway(age, 1.1, whim * 3) * 7],
    frame: () => 3,
  },
  leaves: {
    lifeMs: 4200,
    count: [1, 6],
    drift: (age, whim) => [age * 26 + sway(age, 2, whim) * 6, age * 40 - 20],
    frame: (age) => 4 + (Math.floor(age * 9) % 2),
  },
  sparks: {
    lifeMs: 1300,
    count: [4, 10],
    glows: true,
    drift: (age, whim) => [(whim - 0.5) * 14 * age + sway(age, 2, whim), -age * 24],
    frame: () => 6,
  },
  drips: { lifeMs: 900, count: [1, 3], glows: true, drift: (age) => [0, (age * age - 1) * 30], frame: () => 7 },
  butterflies: {
    lifeMs: 9000,
    count: [1, 1.5],
    drift: (age, whim) => [sway(age, 1, whim) * 26, sway(age, 2.3, whim * 5) * 10 + sway(age, 14, 0) * 2],
    frame: (age) => 8 + (Math.floor(age * 70) % 2),
  },
};

const MOST_MOTES = 60;

/** A steady pseudo-random number from 0 to 1. */
export const noise = (seed: number) => Math.abs(Math.sin(seed * 12.9898) * 43758.5453) % 1;

/** An emitter's motes at a moment. They follow from the time alone, so nothing is stored and none needs warming up. */
export function motesOf(habit: Habit, area: Rect, timeMs: number, scale: number): Mote[] {
  const hundreds = (area.width * area.height) / (scale * scale * 256 * 100);
  const count = Math.min(MOST_MOTES, Math.round(habit.count[0] + habit.count[1] * hundreds));
  return Array.from({ length: count }, (_, index) => {
    const lives = timeMs / habit.lifeMs + index / count + noise(area.x + area.y);
    const [age, seed] = [lives % 1, Math.floor(lives) * 7 + index * 131 + area.x];
    const [x, y] = habit.drift(age, noise(seed));
    return {
      place: {
        x: area.x + noise(seed + 1) * area.width + x * scale,
        y: area.y + noise(seed + 2) * area.height + y * scale,
      },
      frame: habit.frame(age, noise(seed)),
      alpha: Math.min(1, age * 8, (1 - age) * 4),
    };
  });
}
