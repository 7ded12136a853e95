import { UsageError } from './command.ts';
import presets from './presets.json' with { type: 'json' };

export type Preset = keyof typeof presets;

/** This copy of Lanternfall, as bin/lanternfall.js hands it to the commands. */
export interface Installation {
  /** The package's folder, which is also the bundled game. */
  root: string;
  /** Lends the folder of the built client. In a checkout it may be rebuilt once `use` has settled. */
  withClient<T>(preset: Preset, use: (folder: string) => T | Promise<T>): Promise<T>;
}

export const PRESET_USAGE = `[--preset ${Object.keys(presets).join('|')}]`;

const isPreset = (name: string): name is Preset => Object.hasOwn(presets, name);

export function parsePreset(name: string): Preset {
  if (isPreset(name)) return name;
  throw new UsageError(`There is no preset '${name}'.`);
}
