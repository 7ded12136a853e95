import { RedisDriver } from '@colyseus/redis-driver';
import { RedisPresence } from '@colyseus/redis-presence';

/** The little of an ioredis client that is used. */
interface Connection {
  status: string;
  options: { maxRetriesPerRequest?: number | null };
  on(event: 'error' | 'ready', listener: (error: Error) => void): unknown;
  disconnect(): void;
}

export interface SharedLobby {
  presence: RedisPresence;
  driver: RedisDriver;
  isUp(): boolean;
}

/** It rejects if Redis cannot be reached now. If it is lost later, it is waited for, and `warn` is told once. */
export async function joinRedis(url: string, warn: (text: string) => void): Promise<SharedLobby> {
  const [presence, driver] = [new RedisPresence(url), new RedisDriver(url)];
  const connections = [presence['pub'], presence['sub'], driver['_client']] as Connection[];
  const ready = connections.map((it) => {
    // Colyseus leaves many of its commands unawaited, so one that gave up would end the process.
    it.options.maxRetriesPerRequest = null;
    return new Promise((resolve, reject) => {
      it.on('ready', resolve);
      it.on('error', reject);
    });
  });
  await Promise.all(ready).catch((error: unknown) => {
    for (const it of connections) it.disconnect();
    throw error;
  });
  let hasWarned = false;
  connections[0]?.on('ready', () => (hasWarned = false));
  connections[0]?.on('error', ({ message }) => {
    if (!hasWarned) warn(`Redis cannot be reached (${message}). Rooms play on, but nobody can join until it is back.`);
    hasWarned = true;
  });
  return { presence, driver, isUp: () => connections.every(({ status }) => status === 'ready') };
}
