import { createHash } from 'node:crypto';
import { SERVICE_WORKER, WEB_MANIFEST } from '../../tiled/manifest.ts';
import { encodePath } from '../../tiled/site-path.ts';
import { PAGE } from './client.ts';
import { withInHead } from './titled-page.ts';

/** A site's files, by their paths in it. */
export type SiteFiles = Map<string, string | Uint8Array>;

/** The game's own, or else the engine's. */
export const APP_ICON = 'public/art/ui/app-icon.png';

const ICON_IN_SITE = 'app-icon.png';
const INK = '#1a1626';

export const hashOf = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('base64');

/** A PNG's size follows its signature and the head of its first chunk. */
const sizeOf = (png: Buffer) => (png.length < 24 ? 'any' : `${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`);

/** Lets a browser offer the site as an app. */
export function addAppManifest(site: SiteFiles, name: string, icon: Buffer): void {
  const icons = ['any', 'maskable'].map((purpose) => ({
    src: ICON_IN_SITE,
    type: 'image/png',
    sizes: sizeOf(icon),
    purpose,
  }));
  const look = { display: 'fullscreen', background_color: INK, theme_color: INK };
  const links = `<link rel="manifest" href="./${WEB_MANIFEST}" /><link rel="apple-touch-icon" href="./${ICON_IN_SITE}" />`;
  site.set(ICON_IN_SITE, icon);
  site.set(WEB_MANIFEST, JSON.stringify({ name, start_url: './', scope: './', ...look, icons }));
  site.set(PAGE, withInHead(String(site.get(PAGE)), links));
}

/** Tells the service worker of every other file, so it must come last. */
export function listForOffline(site: SiteFiles): void {
  const files = [...site]
    .filter(([path]) => path !== SERVICE_WORKER)
    .map(([path, content]) => {
      const hash = hashOf(content);
      return { url: encodePath(path), revision: hash, integrity: `sha256-${hash}` };
    });
  site.set(SERVICE_WORKER, `self.SITE_FILES = ${JSON.stringify(files)};\n${String(site.get(SERVICE_WORKER))}`);
}
