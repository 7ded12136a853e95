import type { IncomingMessage, ServerResponse } from 'node:http';
import { lookup } from 'mrmime';
import { PAGE } from '../site/client.ts';

const OWN_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

/** On loopback, any other name is a foreign site that has pointed its DNS at this machine. */
export const isOwnHost = ({ headers }: IncomingMessage): boolean => OWN_HOST.test(headers.host ?? '');

const guarded = (response: ServerResponse) =>
  response.setHeader('Cross-Origin-Resource-Policy', 'same-origin').setHeader('X-Content-Type-Options', 'nosniff');

export function refuse(response: ServerResponse, status: number, reason: string): undefined {
  guarded(response).writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

/** Its path in the site. There is none when the request has been refused. */
export function fileAskedFor({ method, url = '/' }: IncomingMessage, response: ServerResponse): string | undefined {
  guarded(response);
  if (method !== 'GET' && method !== 'HEAD')
    return refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'This server only hands out files.');
  try {
    return decodeURIComponent(url.replace(/\?.*/, '')).slice(1) || PAGE;
  } catch {
    return refuse(response, 400, 'The path is not valid.');
  }
}

export function describeFile(response: ServerResponse, path: string, isEngines: boolean): ServerResponse {
  // A stranger's SVG or HTML, opened by itself, must not run with the game's origin.
  if (!isEngines) response.setHeader('Content-Security-Policy', 'sandbox');
  return response.setHeader('Content-Type', lookup(path) ?? 'application/octet-stream');
}
