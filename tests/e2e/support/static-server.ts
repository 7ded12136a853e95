import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { lookup } from 'mrmime';
import type { Server } from './command.ts';

const SUB_PATH = '/some/where/';

/** A plain web host that has the folder under a sub-path, and nothing at its root. */
export async function hostUnderSubPath(folder: string): Promise<Server> {
  const server = createServer(({ url = '/' }, response) => {
    const { pathname } = new URL(url, 'http://localhost');
    if (!pathname.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    const file = join(folder, decodeURIComponent(pathname.slice(SUB_PATH.length)) || 'index.html');
    readFile(file).then(
      (bytes) => response.writeHead(200, { 'Content-Type': lookup(file) ?? 'application/octet-stream' }).end(bytes),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
