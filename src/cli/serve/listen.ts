import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { Refusal, UsageError } from '../command.ts';
import { codeOf } from '../error-code.ts';

const DEFAULT_PORT = 5180;
const ATTEMPTS = 20;

async function listenAt(host: string, port: number, listener: RequestListener): Promise<Server> {
  const server = createServer(listener).listen(port, host);
  await once(server, 'listening');
  return server;
}

/** `localhost` may mean either address, so both must be ours. */
async function listenOnBoth(wanted: number, listener: RequestListener): Promise<number> {
  const first = await listenAt('127.0.0.1', wanted, listener);
  const address = first.address();
  const port = typeof address === 'object' && address ? address.port : wanted;
  await listenAt('::1', port, listener).catch((error: unknown) => {
    // Any other failure means a machine without IPv6.
    if (codeOf(error) !== 'EADDRINUSE') return;
    first.close();
    throw error;
  });
  return port;
}

/** Gives the port. With none asked for, the default or the next free one; with 0, any. */
export async function listenOnLoopback(asked: number | undefined, listener: RequestListener): Promise<number> {
  const upwards = Array.from({ length: ATTEMPTS }, (_, step) => DEFAULT_PORT + step);
  const any = Array<number>(ATTEMPTS).fill(0);
  const candidates = asked === undefined ? [...upwards, ...any] : asked === 0 ? any : [asked];
  let cause = '';
  for (const port of candidates) {
    try {
      return await listenOnBoth(port, listener);
    } catch (error) {
      if (codeOf(error) === 'EADDRINUSE') cause = `Port ${port} is already in use.`;
      else if (codeOf(error) === 'EACCES') cause = `This user may not listen on port ${port}.`;
      else throw error;
    }
  }
  throw new Refusal(`${cause} Choose another with --port, or leave the flag out to take a free one.`);
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError(`The port must be a whole number up to 65535, not '${text}'.`);
}
