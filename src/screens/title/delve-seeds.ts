/** The date in UTC, so that it is the same all over the world. */
export const seedOfDay = (now = new Date()): string => now.toISOString().slice(0, 10);

const CONSONANTS = 'bdfghklmnprstvwz';
const VOWELS = 'aeiou';

/** Two made-up words, which can be said aloud. */
export function randomSeed(): string {
  const letters = Array.from(crypto.getRandomValues(new Uint32Array(10)), (draw, index) => {
    const from = (index % 5) % 2 ? VOWELS : CONSONANTS;
    return from.charAt(draw % from.length);
  }).join('');
  return `${letters.slice(0, 5)}-${letters.slice(5)}`;
}
