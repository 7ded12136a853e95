import { playOn } from './game-on.ts';

const things = { m: { type: 'Person', person: 'maud' } };
export const scene = (ink, more = {}) => ({ things, ink: `=== maud ===\n${ink}`, ...more });
export const meetMaud = (ink, more = {}) => playOn(`@ m`, scene(ink, more));

/** Talks to Maud until she has done, making some choices, and gives all that was said. */
export function talk(play, ...choices) {
  const said = [];
  for (play.do({ type: 'interact' }); play.doing === 'talking';) {
    const { speaker, text, choices: offered } = play.state.activity.line;
    said.push(
      [speaker && `${speaker} says`, text, ...offered.map((choice) => `[${choice}]`)].filter(Boolean).join(' '),
    );
    const { refusal } = play.do({ type: 'continue', choice: offered.length > 0 ? choices.shift() : undefined });
    if (refusal) throw new Error(`Refused after: ${said.at(-1)}`);
  }
  return said;
}
