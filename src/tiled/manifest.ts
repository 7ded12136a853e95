/** The folder of a site that holds the game's files, laid out as the author has them: `maps/…`, `public/…`. */
export const GAME_FOLDER = 'game/';
export const MANIFEST_FILE = 'game-files.json';
/** The folder, among the game's files, in which a stranger's map and all that it refers to are mounted. */
export const VISIT_FOLDER = 'visit';
/** Where a live server sends a `FilesChanged` event stream. */
export const LIVE_EVENTS = 'live';

export const SERVICE_WORKER = 'service-worker.js';
export const WEB_MANIFEST = 'app.webmanifest';
/** The name of the `<meta>` in which a built site's page says which version it is. */
export const VERSION_META = 'site-version';
/** The names of those in which any page gives its `BuildStamp`. */
export const STAMP_META = { commit: 'build-commit', time: 'build-time' } as const;

export interface BuildStamp {
  /** Shortened. */
  commit?: string;
  /** In ISO 8601, and UTC. */
  time: string;
}

/** The name of the `<meta>` by which a page knows that an online server stands behind it. */
export const ONLINE_META = 'online-server';
export const HEALTH_ROUTE = 'health';

/** What a site says about its game, since a browser cannot list folders. */
export interface Manifest {
  files: string[];
  /** The path of a map to open at once, in place of the title. */
  open?: string;
  /** Whether the server reports changes. */
  live?: boolean;
  /** Of a built site: a hash of all of it, and the CRC-32 of each of `files`. */
  version?: string;
  checksums?: number[];
  /** Of a built site: the files that its title needs, so that all can be asked for at once. */
  forTitle?: string[];
}

export interface FilesChanged {
  changed: string[];
  manifest: Manifest;
}
