import type { Page } from '@playwright/test';
import { fillIn, INTERFACE_TEXT, type TextKey } from '../../../src/rules/content/interface-text.ts';
import type { Strings } from '../../../src/rules/content/languages/strings-schema.ts';
import { downloadBy } from './download.ts';
import { drop } from './drop.ts';
import { expect, reach } from './index.ts';
import { button, frames } from './inspect.ts';

interface Tour {
  page: Page;
  /** Of a server in the test preset. */
  url?: string;
  /** The language that the page is in, if it is not English. */
  strings?: Strings;
  scratch: string;
  /** Called at each screen. */
  look: (screen: string) => Promise<void>;
}

/** Goes about by the page's own words, in whatever language. */
class Guide {
  readonly page: Page;

  constructor(readonly tour: Tour) {
    this.page = tour.page;
  }

  say(key: TextKey, values = {}) {
    return fillIn((this.tour.strings?.[key] as string | undefined) ?? INTERFACE_TEXT[key], values);
  }

  own(text: string) {
    return this.tour.strings?.text?.[text] ?? text;
  }

  async start(query: string, state: string) {
    await this.page.goto((this.tour.url ?? './') + query);
    await reach(this.page, state);
  }

  async look(screen: string) {
    await frames(this.page, 2);
    await this.tour.look(screen);
  }

  press(key: TextKey) {
    return button(this.page, this.say(key)).click();
  }

  pressRow(words: string) {
    return this.page.getByRole('dialog').getByRole('button', { name: words }).first().click();
  }

  async visit(key: TextKey) {
    await this.press(key);
    await this.look(key);
    await this.page.keyboard.press('Escape');
  }

  async turnThrough(...tabs: TextKey[]) {
    for (const tab of tabs) {
      await this.page.getByRole('radio', { name: this.say(tab), exact: true }).check();
      await this.look(tab);
    }
  }

  async goTo(words: string) {
    await this.press('action.nearby');
    await this.pressRow(words);
  }
}

async function title(guide: Guide) {
  const { page } = guide;
  await guide.start('', 'intro');
  await page.keyboard.press('Escape');
  await reach(page, 'title');
  await guide.look('title');
  await guide.visit('title.credits');
  await guide.press('title.settings');
  await guide.turnThrough(
    'settings.page.general',
    'settings.page.access',
    'settings.page.keys',
    'settings.page.pad',
    'settings.page.tester',
  );
  await guide.press('back');
  await guide.press('title.new-game');
  await guide.look('new game');
  await guide.press('new-game.show-letters');
  await guide.look('letters');
  await guide.press('new-game.start');
  await reach(page, 'explore');
  await guide.press('pause.open');
  await guide.look('pause');
  for (const entry of ['pause.controls', 'pause.recordings'] as const) await guide.visit(entry);
  await guide.press('pause.save');
  await guide.pressRow(guide.say('saves.slot', { slot: 1 }));
  await page.getByText(guide.say('saves.saved', { slot: 1 })).waitFor();
  await guide.look('slots');
  await guide.pressRow(guide.say('saves.slot', { slot: 1 }));
  await guide.look('overwrite');
  await guide.press('saves.keep');
  await guide.press('back');
  await guide.press('pause.quit');
  await guide.look('quit');
  await guide.press('pause.leave');
  await reach(page, 'title');
  await guide.look('title with a save');
  await guide.press('saves.load');
  await page.getByRole('button', { name: guide.say('saves.slot', { slot: 1 }) }).waitFor();
  await guide.look('saves');
  await guide.pressRow(guide.say('saves.slot', { slot: 1 }));
  await guide.look('a save');
  await guide.visit('saves.delete');
}

async function village(guide: Guide) {
  const { page } = guide;
  const dialogue = page.getByRole('dialog', { name: guide.say('explore.dialogue') });
  await guide.start('?map=village&seed=1', 'explore');
  await guide.look('exploring');
  await guide.visit('action.nearby');
  await guide.goTo(guide.own('Maud'));
  await dialogue.waitFor();
  await guide.look('dialogue');
  await guide.press('skip');
  await page.keyboard.press('Enter');
  await guide.look('choices');
  while (await dialogue.isVisible()) await page.keyboard.press('Enter');
  await guide.goTo(guide.own('Hesper'));
  await dialogue.waitFor();
  while (await dialogue.isVisible()) await page.keyboard.press('Enter');
  await guide.turnThrough('shop.buy', 'shop.sell');
  await guide.press('ledger.close');
  await guide.goTo(guide.say('nearby.rest'));
  await button(page, guide.say('rest.dawn')).waitFor();
  await guide.look('lamp');
}

async function battle(guide: Guide) {
  const { page } = guide;
  await guide.start('?battle=beacon-guard&seed=1', 'combat');
  await button(page, guide.say('battle.join')).waitFor();
  await guide.look('placing');
  await guide.press('battle.join');
  await button(page, guide.say('battle.end-turn')).waitFor();
  await guide.look('battle');
  await page.keyboard.press('Digit2');
  await guide.look('aiming');
  await page.keyboard.press('KeyX');
  for (const key of ['KeyK', 'KeyI', 'KeyL', 'KeyZ', 'KeyO', 'Escape']) {
    await page.keyboard.press(key);
    await expect(page.getByRole('dialog')).toBeVisible();
    await guide.look(`battle ${key}`);
    await page.keyboard.press('Escape');
  }
  await guide.start('?screen=defeat&seed=1', 'combat');
  await button(page, guide.say('defeat.retry')).waitFor();
  await guide.look('defeat');
}

async function spoils(guide: Guide) {
  const { page } = guide;
  await guide.start('?screen=results&battle=beacon-guard&seed=1', 'results');
  await guide.look('victory');
  const recording = await downloadBy(page, guide.say('recording.export.battle'), guide.tour.scratch);
  await guide.press('next');
  await guide.look('spoils');
  await guide.press('continue');
  await guide.press('satchel.bag');
  await guide.turnThrough(
    'pause.party',
    'satchel.skills',
    'satchel.crafting',
    'satchel.journal',
    'satchel.map',
    'satchel.bag',
  );
  await guide.pressRow(guide.own('Ruby'));
  await guide.look('an item');
  await guide.start('?screen=title', 'title');
  await drop(page, recording);
  await guide.press('pause.open');
  await guide.look('watching');
}

async function ends(guide: Guide) {
  const { page } = guide;
  await guide.start('?screen=ending', 'ending');
  await guide.look('ending');
  // Its cards pass too soon to be looked at, unless the frames stop.
  await page.addInitScript(() => {
    const onFrame = requestAnimationFrame;
    const hasBegun = () => document.body.dataset.state === 'intro';
    window.requestAnimationFrame = (step) => onFrame((time) => (hasBegun() && step.name !== '' ? 0 : step(time)));
  });
  await guide.start('?screen=intro', 'intro');
  await guide.look('intro');
  await page.evaluate(() => dispatchEvent(new ErrorEvent('error', { error: new Error('0') })));
  await reach(page, 'crashed');
  await guide.look('crash');
}

const leg = (walk: (guide: Guide) => Promise<void>) => (tour: Tour) => walk(new Guide(tour));

/** Between them they show every kind of screen. */
export const TOURS = {
  'the title, the pause menu and saves': leg(title),
  'the village': leg(village),
  'a battle': leg(battle),
  'results, the satchel and a recording': leg(spoils),
  'the intro, the ending and a crash': leg(ends),
};
