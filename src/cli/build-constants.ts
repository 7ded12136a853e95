import type presets from './presets.json';

type PresetData = Pick<(typeof presets)['dev'], 'stage' | 'description' | 'scenes' | 'tools'>;

const STAGES: readonly string[] = ['development', 'testing', 'production'] satisfies Build['stage'][];
const SCENES: readonly string[] = ['intro', 'trials', 'delve', 'preview'] satisfies (keyof Build['scenes'])[];

const WORKED_FROM_CONSOLE: readonly string[] = ['cheats', 'overlays', 'trace'] satisfies (keyof Build['tools'])[];
/** Those whose code is in src/tools. */
const IN_FOLDER = ['console', ...WORKED_FROM_CONSOLE, 'assertions', 'inspector'];
const TOOLS = ['directStarts', 'autopilot', ...IN_FOLDER];

function check(preset: string, { stage, scenes, tools }: PresetData): void {
  const refuse = (cause: string) => new Error(`src/cli/presets.json (${preset}): ${cause}`);
  const lists = [
    ['stage', [stage], STAGES],
    ['scene', scenes, SCENES],
    ['tool', tools, TOOLS],
  ] as const;
  for (const [what, given, known] of lists) {
    const unknown = given.find((name) => !known.includes(name));
    if (unknown !== undefined) throw refuse(`There is no ${what} "${unknown}". Choose from: ${known.join(', ')}.`);
  }
  const stranded = tools.includes('console') ? undefined : tools.find((tool) => WORKED_FROM_CONSOLE.includes(tool));
  if (stranded) throw refuse(`The tool "${stranded}" is worked from the console. Add "console" to the tools.`);
}

/**
 * What the bundler writes in the place of each part of `__BUILD__`. A tool's flag is a constant of its own, so that
 * the code behind one that is false is dropped. Nothing here changes from one build to the next.
 */
export function buildConstants(preset: string, data: PresetData, version: string): Record<string, string> {
  check(preset, data);
  const { stage, description, scenes, tools } = data;
  const constants = {
    preset,
    version,
    stage,
    description,
    scenes: Object.fromEntries(SCENES.map((scene) => [scene, scenes.includes(scene)])),
    ...Object.fromEntries(SCENES.map((scene) => [`scenes.${scene}`, scenes.includes(scene)])),
    loadsTools: tools.some((tool) => IN_FOLDER.includes(tool)),
    ...Object.fromEntries(TOOLS.map((tool) => [`tools.${tool}`, tools.includes(tool)])),
  };
  return Object.fromEntries(
    Object.entries(constants).map(([name, value]) => [`__BUILD__.${name}`, JSON.stringify(value)]),
  );
}
