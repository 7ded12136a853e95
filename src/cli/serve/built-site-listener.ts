import type { RequestListener } from 'node:http';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { GAME_FOLDER } from '../../tiled/manifest.ts';
import { hashOf, type SiteFiles } from '../site/installable.ts';
import { describeFile, fileAskedFor, refuse } from './requests.ts';

const COMPRESSED_ALREADY = /\.(png|jpe?g|gif|webp|ogg|mp3|m4a|woff2?)$/i;

/** Serves a site from memory, compressed, and only once to a browser that still has it. */
export function builtSiteListener(site: SiteFiles): RequestListener {
  const tags = new Map([...site].map(([path, content]) => [path, `W/"${hashOf(content)}"`]));
  const packed = new Map<string, Promise<Buffer>>();
  return (request, response) => {
    const path = fileAskedFor(request, response);
    if (path === undefined) return;
    const [content, tag] = [site.get(path), tags.get(path)];
    if (content === undefined || tag === undefined) return refuse(response, 404, 'The game has no such file.');
    response.setHeader('Cache-Control', 'no-cache').setHeader('ETag', tag).setHeader('Vary', 'Accept-Encoding');
    describeFile(response, path, !path.startsWith(GAME_FOLDER));
    if (request.headers['if-none-match'] === tag) return void response.writeHead(304).end();
    const takesGzip = /\bgzip\b/.test(String(request.headers['accept-encoding']));
    if (!takesGzip || COMPRESSED_ALREADY.test(path)) return void response.end(content);
    const packing = packed.get(path) ?? promisify(gzip)(content);
    packed.set(path, packing);
    void packing.then((bytes) => response.setHeader('Content-Encoding', 'gzip').end(bytes));
  };
}
