import type { IncomingMessage, RequestListener } from 'node:http';
import { hostname } from 'node:os';
import type { OnlineOptions, OnlineServer } from '../../server/online-server.ts';
import { Refusal } from '../command.ts';
import { listen } from './listen.ts';
import { isOwnHost, refuse } from './requests.ts';

const EVERY_ADDRESS = ['0.0.0.0', '::'];

export interface HostingOptions extends Omit<OnlineOptions, 'shared' | 'report'> {
  site: RequestListener;
  port?: number;
  /** Loopback, when absent. */
  host?: string;
  redisUrl?: string;
}

export interface Hosting {
  url: string;
  close(): Promise<void>;
}

function nameOf(host = 'localhost'): string {
  if (EVERY_ADDRESS.includes(host)) return hostname();
  return host.includes(':') ? `[${host}]` : host;
}

async function reachRedis(url: string) {
  const { joinRedis } = await import('../../server/redis.ts');
  const { protocol, host } = URL.canParse(url) ? new URL(url) : { protocol: '', host: '' };
  if (!/^rediss?:$/.test(protocol)) throw new Refusal('REDIS_URL must look like redis://127.0.0.1:6379.');
  return joinRedis(url, (text) => console.error(`warning: ${text}`)).catch((error: Error) => {
    // The URL itself may hold a password.
    throw new Refusal(`REDIS_URL names ${host}, where Redis cannot be reached (${error.message}).`);
  });
}

/** A site and its online server, on one port. */
export async function startHosting({
  site,
  port: asked,
  host,
  redisUrl,
  ...options
}: HostingOptions): Promise<Hosting> {
  let online: OnlineServer | undefined;
  const [publicName] = options.publicAddress?.toLowerCase().split('/') ?? [];
  const isWelcome = (request: IncomingMessage) =>
    host !== undefined ||
    isOwnHost(request) ||
    (publicName !== undefined && request.headers.host?.toLowerCase() === publicName);
  const listener: RequestListener = (request, response) => {
    if (!isWelcome(request)) refuse(response, 403, 'Open this game at localhost, or host it with --public-address.');
    else if (!online) refuse(response, 503, 'The server is starting.');
    else if (!online.handle(request, response)) site(request, response);
  };
  const { port, servers } = await listen(asked, listener, host);
  const stopListening = () => servers.forEach((server) => server.close().closeAllConnections());
  const address = `${nameOf(host)}:${port}`;
  try {
    const shared = redisUrl ? await reachRedis(redisUrl) : undefined;
    // Only now, so that no other command pays for Colyseus.
    const { OnlineServer } = await import('../../server/online-server.ts');
    const publicAddress = shared && (options.publicAddress ?? address);
    const started = await OnlineServer.start({ ...options, shared, publicAddress, report: console.error });
    online = started;
    for (const server of servers) {
      server.on('upgrade', (request, socket, head) =>
        isWelcome(request) ? started.upgrade(request, socket, head) : socket.destroy(),
      );
    }
    return { url: `http://${address}/`, close: () => started.close().then(stopListening) };
  } catch (error) {
    stopListening();
    throw error;
  }
}
