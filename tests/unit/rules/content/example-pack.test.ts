import { applyEdits, modify } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { DiskSource } from '../../../../src/cli/disk-source.ts';
import { applyCommand } from '../../../../src/rules/apply-command.ts';
import { checkGame } from '../../../../src/rules/check/check-game.ts';
import { GAME_FILE } from '../../../../src/rules/content/data-file.ts';
import { loadContent } from '../../../../src/rules/content/load-content.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { Atlas } from '../../../../src/rules/world/atlas.ts';

class InWinter extends DiskSource {
  override async read(path: string) {
    const bytes = await super.read(path);
    if (path !== GAME_FILE) return bytes;
    const text = new TextDecoder().decode(bytes);
    return new TextEncoder().encode(applyEdits(text, modify(text, ['packs'], ['wolf-winter'], {})));
  }
}

test('the example pack is off in the bundled game, and adds, changes and removes when it is on', async () => {
  const [before, after] = await Promise.all([loadContent(new DiskSource('.')), loadContent(new InWinter('.'))]);
  const { wolf, wisp } = before.foes;
  expect([before.game.packs, before.items['winter-fang'], wisp.gloam]).toEqual([['spanish'], undefined, true]);
  expect(after.foes.wolf).toEqual({ ...wolf, name: 'Winter wolf', stats: { ...wolf.stats, speed: 13 } });
  expect(after.foes.wisp).toEqual({ ...wisp, gloam: false });
  expect(after.languages.en['title.new-game']).toBe('Brave the winter');
});

test('its quest gives its item for four wolves', async () => {
  const files = new InWinter('.');
  const content = await loadContent(files);
  const game = { content, worlds: new Atlas(files, content), state: newGame(content, { seed: 1 }) };
  await game.worlds.load(content.game.start.map);
  game.state.beaten.wolf = 4;
  applyCommand(game, { type: 'arrive' });
  expect(game.state.bag.map(({ kind }) => kind)).toContain('winter-fang');
});

test('it checks clean', async () => {
  expect((await checkGame(new InWinter('.'))).problems).toEqual([]);
});
