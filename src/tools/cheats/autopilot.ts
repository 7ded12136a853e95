import { Errands } from '../../rules/autopilot/errands.ts';
import { inTurn, SWITCH, switchedTo, type ConsoleCommand } from '../console/command.ts';
import type { Cheater } from './cheater.ts';

/** It gives only lawful commands, so the recording goes on. But it must not play the player's save away. */
export const autopilotCommand = (cheater: Cheater): ConsoleCommand => ({
  name: 'autopilot',
  summary: 'Has the game play itself',
  forms: { '[on|off]': 'It goes as fast as the battle speed in Settings' },
  mostWords: 1,
  choices: inTurn(SWITCH),
  run([word]) {
    const target = cheater.target();
    const { run, journey } = target;
    const wasOn = journey.autopilot !== undefined;
    const isOn = switchedTo(word, wasOn);
    if (isOn === wasOn) return `The autopilot is ${isOn ? 'on' : 'off'} already.`;
    cheater.takeOver(target, `autopilot ${isOn ? 'on' : 'off'}`, () => {
      journey.autopilot = isOn ? new Errands() : undefined;
    });
    // A mode chooses its controllers as it starts.
    cheater.lookout.signals.raise(run.state.activity.kind === 'fighting' ? 'fight' : 'explore');
    return isOn ? 'The autopilot has the party.' : 'The party is yours again.';
  },
});
