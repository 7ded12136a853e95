import { mapIdOf, type Content } from '../rules/content/content.ts';
import { suggest } from '../rules/content/suggest.ts';
import { DEEPEST, depthFrom, tidySeed } from '../rules/dungeons/floor-id.ts';
import { hasDelve, NAMES } from '../rules/dungeons/plan.ts';
import { coursesOf } from '../rules/trial/course.ts';
import type { Point } from '../rules/vector.ts';
import { PLAY_SCREENS, TITLE_SCREENS, type GameStart, type TitleScreen, type TrialStart } from '../services/signals.ts';
import { ContentError } from '../tiled/problem.ts';

/** What the URL asks for. */
export type Launch = Partial<Record<(typeof PARAMETERS)[number], string>>;

export type FirstScene =
  | { scene: 'intro' | 'ending' }
  | { scene: 'title'; screen: TitleScreen }
  | { scene: 'play'; start: GameStart }
  | { scene: 'trial'; start: TrialStart }
  | { scene: 'lobby'; invitation?: string }
  | { scene: 'preview'; path: string; corner: Point };

const PARAMETERS = [
  'map',
  'spawn',
  'battle',
  'screen',
  'seed',
  'autopilot',
  'preview',
  'trial',
  'reversed',
  'delve',
  'depth',
  'room',
] as const;
const SCREENS = ['intro', ...TITLE_SCREENS, ...PLAY_SCREENS, 'lobby', 'ending'].filter(
  (screen) => !Object.entries(__BUILD__.scenes).some(([scene, isIn]) => scene === screen && !isIn),
);

function isHonoured(name: keyof Launch): boolean {
  if (name === 'seed') return true;
  if (name === 'delve' || name === 'room') return __BUILD__.scenes.delve;
  if (name === 'autopilot') return __BUILD__.tools.autopilot;
  if (!__BUILD__.tools.directStarts) return false;
  if (name === 'trial' || name === 'reversed') return __BUILD__.scenes.trials;
  if (name === 'depth') return __BUILD__.scenes.delve;
  return name !== 'preview' || __BUILD__.scenes.preview;
}

export function readLaunch(search: string): Launch {
  const given = new URLSearchParams(search);
  const honoured = PARAMETERS.filter((name) => given.has(name) && isHonoured(name));
  return Object.fromEntries(honoured.map((name) => [name, given.get(name)]));
}

/** Whatever the URL asks for, even only a seed, is kept away from the player's saves. A shared Delve or room is only offered. */
export const isDirect = (launch: Launch): boolean =>
  Object.keys(launch).some((name) => name !== 'delve' && name !== 'room');

const refuse = (parameter: keyof Launch, message: string, cure: string) =>
  ContentError.of({ file: `?${parameter}`, message, cure });

export function seedOf({ seed }: Launch): number | undefined {
  if (seed === undefined) return undefined;
  if (!/^-?\d{1,15}$/.test(seed)) throw refuse('seed', `"${seed}" is not a whole number.`, 'Try ?seed=7.');
  return Number(seed);
}

/** Where the page begins. `opening` is the map or world that the site was asked to open. */
export function firstScene(launch: Launch, content: Content, opening?: string): FirstScene {
  const { spawn, battle, screen, preview, trial, reversed } = launch;
  if ((launch.room !== undefined || screen === 'lobby') && hasDelve(content))
    return { scene: 'lobby', invitation: launch.room || undefined };
  if (screen === 'lobby') throw noDelve('screen');
  if (launch.depth !== undefined) return { scene: 'play', start: delveStart(launch, content) };
  if (launch.delve !== undefined && hasDelve(content)) return { scene: 'title', screen: 'delve' };
  if (trial !== undefined)
    return { scene: 'trial', start: { course: courseOf(trial, content), reversed: reversed !== undefined } };
  if (reversed !== undefined) throw refuse('reversed', 'There is no trial to reverse.', 'Add ?trial=ID.');
  const world = content.worlds.find(({ path }) => path === opening);
  const named = launch.map ?? (world ? world.maps.find(({ path }) => mapIdOf(content, path))?.path : opening);
  const map = mapIdOf(content, named ?? content.game.start.map);
  const path = content.maps.get(map ?? '');
  if (map === undefined || path === undefined) {
    throw refuse(
      'map',
      `There is no map "${named}" in maps (${named}.tmx or ${named}.tmj).`,
      suggest(named ?? '', content.maps.keys()),
    );
  }
  if (preview !== undefined) return { scene: 'preview', path, corner: cornerOf(preview) };
  if (screen !== undefined && !SCREENS.includes(screen)) {
    throw refuse('screen', `There is no screen "${screen}".`, suggest(screen, SCREENS));
  }
  if (screen === 'intro' || screen === 'ending') return { scene: screen };
  const titleScreen = TITLE_SCREENS.find((name) => name === screen);
  if (titleScreen === 'delve' && !hasDelve(content)) throw noDelve('screen');
  if (titleScreen) return { scene: 'title', screen: titleScreen };
  if ([named, spawn, battle, screen, launch.autopilot].every((it) => it === undefined)) return { scene: 'intro' };

  const playScreen = PLAY_SCREENS.find((name) => name === screen);
  const needsBattle = playScreen === 'results' || playScreen === 'defeat';
  const encounter = battle ?? (needsBattle ? (Object.keys(content.encounters)[0] ?? '') : undefined);
  if (encounter !== undefined && !Object.hasOwn(content.encounters, encounter)) {
    const message = `There is no encounter "${encounter}" in public/data/encounters.json.`;
    throw refuse('battle', message, suggest(encounter, Object.keys(content.encounters)));
  }
  const start = named === undefined && spawn === undefined ? undefined : { map, spawn };
  return {
    scene: 'play',
    start: { start, battle: encounter, screen: playScreen },
  };
}

const noDelve = (parameter: keyof Launch) =>
  refuse(parameter, 'This game has no Delve.', 'Add public/data/delve.json.');

function delveStart({ delve = '', depth: wanted = '', screen }: Launch, content: Content): GameStart {
  const [seed, depth] = [tidySeed(delve), depthFrom(wanted)];
  const playScreen = PLAY_SCREENS.find((name) => name === screen);
  if (!hasDelve(content)) throw noDelve('depth');
  if (!seed)
    throw refuse('delve', 'A floor needs a seed, with a letter or a digit in it.', 'Try ?delve=ember&depth=3.');
  if (!depth) throw refuse('depth', `"${wanted}" is not a floor.`, `Give a whole number from 1 to ${DEEPEST}.`);
  if (screen !== undefined && !playScreen) {
    throw refuse('screen', `There is no screen "${screen}" on a floor.`, suggest(screen, PLAY_SCREENS));
  }
  const battle = playScreen === 'results' || playScreen === 'defeat' ? NAMES.battle(0) : undefined;
  return { delve: { seed, depth }, battle, screen: playScreen };
}

function courseOf(name: string, content: Content): string {
  const courses = coursesOf(content);
  if (courses.includes(name)) return name;
  throw refuse(
    'trial',
    `There is no course "${name}" among the "trials" of public/data/game.json.`,
    suggest(name, courses),
  );
}

function cornerOf(text: string): Point {
  const [x = NaN, y = NaN, ...rest] = (text || '0,0').split(',').map(Number);
  if (Number.isFinite(x + y) && rest.length === 0) return { x, y };
  throw refuse('preview', `"${text}" is not a place.`, 'Give a map pixel, such as ?preview=0,0.');
}
