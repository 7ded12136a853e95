import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from '../../tiled/data/checksums.ts';
import { MANIFEST_FILE, ONLINE_META, SERVICE_WORKER, VERSION_META, type Manifest } from '../../tiled/manifest.ts';
import { sitePathOf } from '../../tiled/site-path.ts';
import type { Installation, Preset } from '../installation.ts';
import presets from '../presets.json' with { type: 'json' };
import { loadClient, PAGE } from './client.ts';
import { addAppManifest, APP_ICON, hashOf, listForOffline, type SiteFiles } from './installable.ts';
import type { Inventory } from './inventory.ts';
import { filesForTitle } from './title-files.ts';
import { titledPage, titleOf, withInHead } from './titled-page.ts';

/**
 * Every file of a static site. A release can also be installed, and played offline, unless a server hosts it: a
 * copy that was kept could be older than the server's, and could then join no room.
 */
export async function assembleSite(
  inventory: Inventory,
  installation: Installation,
  preset: Preset,
  { isHosted = false } = {},
): Promise<SiteFiles> {
  const client = await loadClient(installation, preset);
  const own = new Map([...inventory.files].map(([path, { realPath }]) => [path, readFileSync(realPath)]));
  const site: SiteFiles = new Map(client);
  for (const [path, bytes] of own) site.set(sitePathOf(path), bytes);

  const version = hashOf(
    [...site]
      .map(([path, content]) => path + hashOf(content))
      .sort()
      .join(),
  );
  const checksums = inventory.manifest.files.map((path) => crc32(own.get(path) ?? new Uint8Array()));
  const forTitle = await filesForTitle(own);
  site.set(MANIFEST_FILE, JSON.stringify({ ...inventory.manifest, version, checksums, forTitle } satisfies Manifest));
  site.set(
    PAGE,
    withInHead(await titledPage(client, inventory), `<meta name="${VERSION_META}" content="${version}" />`),
  );
  if (isHosted) site.set(PAGE, withInHead(String(site.get(PAGE)), `<meta name="${ONLINE_META}" content="yes" />`));
  if (isHosted || !presets[preset].offline) {
    site.delete(SERVICE_WORKER);
    return site;
  }
  const icon = own.get(APP_ICON) ?? readFileSync(join(installation.root, APP_ICON));
  addAppManifest(site, (await titleOf(inventory)) ?? '', icon);
  listForOffline(site);
  return site;
}
