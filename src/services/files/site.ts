import type { Cleanup } from '../../framework/scope.ts';
import { crc32 } from '../../tiled/data/checksums.ts';
import { LIVE_EVENTS, MANIFEST_FILE, type FilesChanged, type Manifest, VERSION_META } from '../../tiled/manifest.ts';
import { ContentError } from '../../tiled/problem.ts';
import { urlOf } from '../../tiled/site-path.ts';

/** Wherever the game's files are kept. */
export interface Site {
  /** A file has been read that is not as it was built. */
  readonly isAltered?: boolean;
  manifest(): Promise<Manifest>;
  read(path: string): Promise<Uint8Array>;
  /** Without `changed`, anything may have. */
  watch(listener: (change: Pick<FilesChanged, 'manifest'> & Partial<FilesChanged>) => void): Cleanup;
}

/** The web server that the page came from. */
export class WebSite implements Site {
  isAltered = false;
  private readonly version = document.querySelector<HTMLMetaElement>(`meta[name="${VERSION_META}"]`)?.content;
  private checksums = new Map<string, number | undefined>();

  async manifest(): Promise<Manifest> {
    const manifest = parseManifest(await download(MANIFEST_FILE, MANIFEST_FILE));
    if (manifest.version !== this.version) throw new Outdated();
    this.checksums = new Map(manifest.files.map((path, index) => [path, manifest.checksums?.[index]]));
    return manifest;
  }

  /** A file that is not as it was built is taken only if the site is still this version: its host may have altered it. */
  async read(path: string): Promise<Uint8Array> {
    const expected = this.checksums.get(path);
    const bytes = await download(urlOf(path), path).catch(async (error: unknown) => {
      if (expected !== undefined) await this.manifest().catch(onlyIfOutdated);
      throw error;
    });
    if (expected === undefined || crc32(bytes) === expected) return bytes;
    await this.manifest();
    this.isAltered = true;
    return bytes;
  }

  watch(listener: Parameters<Site['watch']>[0]): Cleanup {
    const events = new EventSource(LIVE_EVENTS);
    events.onmessage = ({ data }: MessageEvent<string>) => listener(JSON.parse(data) as FilesChanged);
    // What was saved while the server was away was never reported.
    const catchUp = () => void this.manifest().then((manifest) => listener({ manifest }), console.warn);
    events.onerror = () => (events.onopen = catchUp);
    return () => events.close();
  }
}

/** The site has been published again since this page was opened, and the two must not be mixed. */
class Outdated extends ContentError {
  constructor() {
    const [message, cure] = ['The game has been updated since this page was opened.', 'Reload the page, and Continue.'];
    super([{ severity: 'error', file: MANIFEST_FILE, message, cure }]);
  }
}

function onlyIfOutdated(error: unknown): void {
  if (error instanceof Outdated) throw error;
}

function parseManifest(bytes: Uint8Array): Manifest {
  try {
    return JSON.parse(new TextDecoder().decode(bytes)) as Manifest;
  } catch {
    throw ContentError.of({ file: MANIFEST_FILE, message: 'The file is damaged.', cure: 'Build the site again.' });
  }
}

async function download(url: string, file: string): Promise<Uint8Array> {
  const unreachable = () => {
    throw ContentError.of({ file, message: 'The file could not be fetched.', cure: 'Check the connection.' });
  };
  // A site that has been published again must not be mixed with cached files from before.
  const response = await fetch(url, { cache: 'no-cache' }).catch(unreachable);
  if (response.status === 404) throw ContentError.of({ file, message: 'The file is missing.' });
  if (!response.ok) throw ContentError.of({ file, message: `The server refused the file (${response.status}).` });
  return new Uint8Array(await response.arrayBuffer().catch(unreachable));
}
