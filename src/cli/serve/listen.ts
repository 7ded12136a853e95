import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { Refusal, UsageError } from '../command.ts';
import { codeOf } from '../error-code.ts';

const DEFAULT_PORT = 5180;
const ATTEMPTS = 20;

/** The servers that share one port. */
export interface Listening {
  port: number;
  servers: Server[];
}

async function listenAt(host: string, port: number, listener: RequestListener): Promise<Listening> {
  const server = createServer(listener).listen(port, host);
  await once(server, 'listening');
  const address = server.address();
  return { port: typeof address === 'object' && address ? address.port : port, servers: [server] };
}

/** `localhost` may mean either address, so both must be ours. */
async function listenOnBoth(wanted: number, listener: RequestListener): Promise<Listening> {
  const { port, servers } = await listenAt('127.0.0.1', wanted, listener);
  const second = await listenAt('::1', port, listener).catch((error: unknown) => {
    // Any other failure means a machine without IPv6.
    if (codeOf(error) !== 'EADDRINUSE') return undefined;
    for (const server of servers) server.close();
    throw error;
  });
  return { port, servers: [...servers, ...(second?.servers ?? [])] };
}

/** On loopback, unless a host is named. With no port asked for, the default or the next free one; with 0, any. */
export async function listen(asked: number | undefined, listener: RequestListener, host?: string): Promise<Listening> {
  const upwards = Array.from({ length: ATTEMPTS }, (_, step) => DEFAULT_PORT + step);
  const any = Array<number>(ATTEMPTS).fill(0);
  const candidates = asked === undefined ? [...upwards, ...any] : asked === 0 ? any : [asked];
  let cause = '';
  for (const port of candidates) {
    try {
      return await (host === undefined ? listenOnBoth(port, listener) : listenAt(host, port, listener));
    } catch (error) {
      if (codeOf(error) === 'EADDRINUSE') cause = `Port ${port} is already in use.`;
      else if (codeOf(error) === 'EACCES') cause = `This user may not listen on port ${port}.`;
      else if (host !== undefined)
        throw new Refusal(`This machine cannot listen at '${host}' (${String(codeOf(error))}).`);
      else throw error;
    }
  }
  throw new Refusal(`${cause} Choose another with --port, or leave the flag out to take a free one.`);
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError(`The port must be a whole number up to 65535, not '${text}'.`);
}
