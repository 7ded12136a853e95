import manifest from '../../package.json' with { type: 'json' };
import { ContentError } from '../tiled/problem.ts';
import { type Command, Refusal, UsageError } from './command.ts';
import { COMMANDS } from './commands/index.ts';
import type { Installation } from './installation.ts';
import { printProblems } from './print-problems.ts';

const usageOf = ({ name, usage }: Command) => `lanternfall ${name} ${usage}`;

const HELP = [
  `Lanternfall ${manifest.version}. ${manifest.description}`,
  '',
  'Usage:',
  ...COMMANDS.map((command) => `  ${usageOf(command)}\n      ${command.summary}`),
  '  lanternfall --help | --version',
  '',
  'A GAME is a folder with maps/ and public/data/game.json. Without one, the bundled game is meant.',
].join('\n');

const isHelp = (arg: string | undefined) => arg === '--help' || arg === '-h';
const isSystemError = (error: unknown): error is Error => error instanceof Error && 'syscall' in error;

function answer(text: string): number {
  console.log(text);
  return 0;
}

function wrongUsage(message: string, commands: readonly Command[]): number {
  console.error(`${message}\nUsage: ${commands.map(usageOf).join('\n       ')}`);
  return 2;
}

/** Runs a command line and gives the exit code. Only a bug escapes with a stack trace. */
export async function main([name, ...args]: string[], installation: Installation): Promise<number> {
  if (isHelp(name) || name === 'help') return answer(HELP);
  if (name === '--version' || name === '-v') return answer(manifest.version);
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (!command) return wrongUsage(name ? `There is no command '${name}'.` : 'Name a command.', COMMANDS);
  if (args.some(isHelp)) return answer(`Usage: ${usageOf(command)}\n${command.summary}`);

  try {
    return await command.run(args, installation);
  } catch (error) {
    if (error instanceof UsageError) return wrongUsage(error.message, [command]);
    if (error instanceof ContentError) printProblems(error.problems);
    else if (error instanceof Refusal || isSystemError(error)) console.error(`error: ${error.message}`);
    else throw error;
    return 1;
  }
}
