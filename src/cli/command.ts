import { parseArgs, type ParseArgsConfig } from 'node:util';
import type { Installation } from './installation.ts';

export interface Command {
  name: string;
  /** What follows the name. */
  usage: string;
  summary: string;
  /** Gives the exit code. May throw a `UsageError` or a `ContentError`. */
  run(args: string[], installation: Installation): Promise<number>;
}

/** The command line makes no sense: exit code 2. */
export class UsageError extends Error {}

/** The command line is sound, but the machine will not have it, as with a port in use: exit code 1. */
export class Refusal extends Error {}

/** Every command takes flags, and at most one path unless it says otherwise. */
export function parseCommandLine<const Options extends NonNullable<ParseArgsConfig['options']>>(
  args: string[],
  options: Options,
  mostPaths = 1,
) {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (positionals.length > mostPaths) throw new Error(`Unexpected argument '${positionals[mostPaths]}'`);
    return { flags: values, path: positionals[0], paths: positionals };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    // Node follows its first sentence with advice meant for other programs.
    throw new UsageError(`${error.message.split(/\.\s/)[0]}.`);
  }
}
