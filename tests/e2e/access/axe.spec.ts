import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '../support/index.ts';
import { start } from '../support/inspect.ts';
import { withSettings } from '../support/layout.ts';
import { TOURS } from '../support/tour.ts';

test.use({ viewport: { width: 720, height: 405 } });

async function findings(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
}

for (const [name, tour] of Object.entries(TOURS)) {
  test(`axe finds nothing in ${name}`, async ({ page, scratch }) => {
    test.slow();
    await withSettings(page, { battleSpeed: 'instant', reducedMotion: true });
    await tour({ page, scratch, look: async (screen) => expect.soft(await findings(page), screen).toEqual([]) });
  });
}

test('axe finds nothing in high contrast, where it can judge every colour, or in a fault', async ({ page }) => {
  await withSettings(page, { highContrast: true });
  for (const [query, state] of [
    ['?screen=skills', 'explore'],
    ['?battle=wolves', 'combat'],
    ['?map=nowhere', 'loading'],
  ]) {
    await start(page, query, state);
    await page.getByRole('button').first().waitFor();
    expect(await findings(page), query).toEqual([]);
  }
});
