import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { nodesOf, pageOf, PAGES, readPage, textOf } from './pages.ts';

const anchorOf = (heading) =>
  textOf(heading)
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

async function resolves(page, url: string): Promise<boolean> {
  const [file, anchor] = url.split('#').map(decodeURIComponent);
  const path = file ? join(dirname(page.path), file) : undefined;
  if (path && !existsSync(path)) return false;
  if (anchor === undefined || (path && !path.endsWith('.md'))) return true;
  return nodesOf(path ? await readPage(path) : page, 'heading').some((heading) => anchorOf(heading) === anchor);
}

async function brokenLinksIn(page): Promise<string[]> {
  const urls = nodesOf(page, 'link', 'image', 'definition').flatMap(({ url }) => (URL.canParse(url) ? [] : url));
  const found = await Promise.all(urls.map((url) => resolves(page, url)));
  return urls.filter((_, index) => !found[index]);
}

test.each(['README.md', ...PAGES])('the links of %s resolve', async (path) => {
  expect(await brokenLinksIn(await readPage(path))).toEqual([]);
});

test('a link to a missing page or heading is found', async () => {
  const sound = ['#its-own', 'content.md#gamejson', '../README.md', 'https://example.com/x.md'];
  const broken = ['#another', 'content.md#nothing', 'nothing.md'];
  const text = ["# It's `own`", ...[...sound, ...broken].map((url) => `[link](${url})`)].join('\n\n');
  expect(await brokenLinksIn(await pageOf('docs/page.md', text))).toEqual(broken);
});
