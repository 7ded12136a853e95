import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { lookup } from 'mrmime';
import type { Server } from '../../e2e/support/command.ts';

const COMPRESSED_ALREADY = /\.(png|ogg|woff2?)$/;

/** A web host that gzips text. It has everything ready in memory, so that only the page is timed. */
export async function compressingHost(folder: string): Promise<Server> {
  const files = new Map<string, Buffer>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true }).filter((it) => it.isFile())) {
    const file = join(entry.parentPath, entry.name);
    const bytes = readFileSync(file);
    files.set(relative(folder, file).replaceAll('\\', '/'), COMPRESSED_ALREADY.test(file) ? bytes : gzipSync(bytes));
  }
  const server = createServer(({ url = '/' }, response) => {
    const path = decodeURIComponent(new URL(url, 'http://localhost').pathname.slice(1)) || 'index.html';
    const body = files.get(path);
    if (!body) return void response.writeHead(404).end();
    if (!COMPRESSED_ALREADY.test(path)) response.setHeader('Content-Encoding', 'gzip');
    response.setHeader('Content-Type', lookup(path) ?? 'application/octet-stream').end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
