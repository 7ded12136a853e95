import { readFile } from 'node:fs/promises';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { type FilesChanged, LIVE_EVENTS, MANIFEST_FILE } from '../../tiled/manifest.ts';
import { sitePathOf } from '../../tiled/site-path.ts';
import { realPathOf } from '../disk-paths.ts';
import { type Client, PAGE } from '../site/client.ts';
import { titledPage } from '../site/titled-page.ts';
import type { LiveInventory } from './live-inventory.ts';
import { describeFile, fileAskedFor, isOwnHost, refuse } from './requests.ts';

function streamChanges(response: ServerResponse, live: LiveInventory): void {
  const send = (event: FilesChanged) => response.write(`data: ${JSON.stringify(event)}\n\n`);
  live.on('change', send);
  response.on('close', () => live.off('change', send));
  response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('retry: 500\n\n');
}

/** A request's path is only ever a key into the client or the inventory, never a path on the disk. */
async function contentOf(path: string, client: Client, live: LiveInventory): Promise<string | Buffer | undefined> {
  if (path === PAGE) return titledPage(client, live.current);
  if (path === MANIFEST_FILE) return JSON.stringify(live.manifest);
  if (client.has(path)) return client.get(path);
  const [, file] = [...live.current.files].find(([listed]) => sitePathOf(listed) === path) ?? [];
  // It may have become a link since it was listed.
  if (!file || realPathOf(file.realPath) !== file.realPath) return undefined;
  return readFile(file.realPath).catch(() => undefined);
}

export function siteListener(client: Client, live: LiveInventory): RequestListener {
  // One listener for each open page.
  live.setMaxListeners(0);

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('Cache-Control', 'no-store');
    if (!isOwnHost(request)) return refuse(response, 403, 'Open this game at localhost.');
    const path = fileAskedFor(request, response);
    if (path === undefined) return;
    if (path === LIVE_EVENTS && request.method === 'GET') return streamChanges(response, live);
    const content = await contentOf(path, client, live);
    if (content === undefined) return refuse(response, 404, 'The game has no such file.');
    describeFile(response, path, client.has(path)).end(content);
  }

  return (request, response) => void respond(request, response);
}
