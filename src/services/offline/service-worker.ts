// The service worker of a release, which is bundled by itself. `lanternfall build` puts SITE_FILES before it.
import { precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';

interface Asking extends MessageEvent {
  waitUntil(work: Promise<unknown>): void;
}

/** The little of a worker's scope that is used, since its library of types cannot stand beside the DOM's. */
declare const self: {
  SITE_FILES: PrecacheEntry[];
  registration: { scope: string };
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'activate' | 'message', listener: (event: Asking) => void): void;
};

// Each file is checked against its hash as it is fetched, and one that fails leaves the earlier version in place.
precacheAndRoute(self.SITE_FILES, { ignoreURLParametersMatching: [/./], cleanURLs: false });

// A first visit goes on offline with no reload.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

/** Another tab would be left running the old code over the new files. */
async function takeOverIfAlone(reply: MessagePort | undefined): Promise<void> {
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  const isOurs = ({ url }: { url: string }) => new URL('.', url).href === self.registration.scope;
  if (pages.filter(isOurs).length > 1) reply?.postMessage('held up');
  else await self.skipWaiting();
}

self.addEventListener('message', (event) => event.waitUntil(takeOverIfAlone(event.ports[0])));
