import type { Cleanup } from '../../framework/scope.ts';
import { LIVE_EVENTS, MANIFEST_FILE, type FilesChanged, type Manifest } from '../../tiled/manifest.ts';
import { ContentError } from '../../tiled/problem.ts';
import { urlOf } from '../../tiled/site-path.ts';

/** Wherever the game's files are kept. */
export interface Site {
  manifest(): Promise<Manifest>;
  read(path: string): Promise<Uint8Array>;
  /** Without `changed`, anything may have. */
  watch(listener: (change: Pick<FilesChanged, 'manifest'> & Partial<FilesChanged>) => void): Cleanup;
}

/** The web server that the page came from. */
export class WebSite implements Site {
  async manifest(): Promise<Manifest> {
    const text = new TextDecoder().decode(await download(MANIFEST_FILE, MANIFEST_FILE));
    try {
      return JSON.parse(text) as Manifest;
    } catch {
      throw ContentError.of({ file: MANIFEST_FILE, message: 'The file is damaged.', cure: 'Build the site again.' });
    }
  }

  read(path: string): Promise<Uint8Array> {
    return download(urlOf(path), path);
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
