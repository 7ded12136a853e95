import { GAME_FOLDER } from './manifest.ts';
import { isAbsolute } from './paths.ts';

const OUTSIDE_FOLDER = 'outside/';

/**
 * Where a site keeps one of its manifest's files. A map may refer to a file above the game's folder or by an
 * absolute path, and no URL under `game/` could say that, so those are filed by how far up they begin.
 */
export function sitePathOf(path: string): string {
  if (isAbsolute(path)) return `${OUTSIDE_FOLDER}root/${path.replace(/^\/+/, '').replace(':', '')}`;
  const climb = /^(\.\.\/)+/.exec(path)?.[0];
  return climb ? `${OUTSIDE_FOLDER}up-${climb.length / 3}/${path.slice(climb.length)}` : GAME_FOLDER + path;
}

export const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** The URL of one of the manifest's files, relative to the page. */
export const urlOf = (path: string): string => encodePath(sitePathOf(path));
