import { simulateCampaign, simulateEncounter, type EncounterReport } from '../../rules/autopilot/simulate.ts';
import type { Game } from '../../rules/context.ts';
import { type Command, parseCommandLine, UsageError } from '../command.ts';
import { loadGame } from '../load-game.ts';

type Setting = Pick<Game, 'content' | 'worlds'>;

const USUAL = { seed: '1', count: '20' };
const MOST_BATTLES = 1_000_000;

export const simulate: Command = {
  name: 'simulate',
  usage: 'campaign|battles [GAME] [--seed N] [--count N] [--thorough]',
  summary: 'Have the AI play the whole game, or every encounter, without a screen.',

  async run([what, ...args], installation) {
    if (what !== 'campaign' && what !== 'battles')
      throw new UsageError("Say what to simulate: 'campaign' or 'battles'.");
    const { flags, path = installation.root } = parseCommandLine(args, {
      seed: { type: 'string' },
      count: { type: 'string' },
      thorough: { type: 'boolean' },
    });
    const { seed, count } = { ...USUAL, ...flags };
    if (!/^-?\d{1,15}$/.test(seed)) throw new UsageError(`--seed takes a whole number, not '${seed}'.`);
    if (!/^[1-9]\d*$/.test(count) || Number(count) > MOST_BATTLES) {
      throw new UsageError(`--count takes a number from 1 to ${MOST_BATTLES}, not '${count}'.`);
    }
    const setting = await loadGame(path);
    return what === 'battles'
      ? battles(setting, Number(seed), Number(count))
      : campaign(setting, Number(seed), flags.thorough);
  },
};

function battles(setting: Setting, seed: number, count: number): number {
  const encounters = Object.keys(setting.content.encounters).map((id) => {
    const report = simulateEncounter(setting, id, seed, count);
    console.log(linesOf(report).join('\n'));
    return { ...report, winRate: report.outcomes.victory / report.battles };
  });
  const stalled = encounters.reduce((sum, { outcomes }) => sum + outcomes.stalled, 0);
  console.log(JSON.stringify({ seed, battles: count * encounters.length, stalled, encounters }));
  return stalled > 0 ? 1 : 0;
}

function linesOf({ encounter, battles: count, outcomes, rounds, skills }: EncounterReport): string[] {
  const others = (['standoff', 'stalled'] as const).flatMap((it) =>
    outcomes[it] > 0 ? `, ${outcomes[it]} ${it}` : [],
  );
  const uses = Object.entries(skills).sort(([, a], [, b]) => b - a);
  return [
    `${encounter}: won ${Math.round((outcomes.victory / count) * 100)}% of ${count}${others.join('')}; ` +
      `${rounds.mean.toFixed(1)} rounds (${rounds.least} to ${rounds.most})`,
    `  uses a battle: ${uses.map(([skill, times]) => `${skill} ${(times / count).toFixed(2)}`).join(', ')}`,
  ];
}

function campaign(setting: Setting, seed: number, thorough?: boolean): number {
  const report = simulateCampaign(setting, seed, { thorough });
  for (const { encounter, outcome, rounds } of report.battles)
    console.log(`${encounter}: ${outcome} in round ${rounds}`);
  console.log(report.completed ? 'The autopilot came to the ending.' : 'The autopilot did not come to the ending.');
  console.log(JSON.stringify({ seed, ...report }));
  return report.completed ? 0 : 1;
}
