import type { Page } from '@playwright/test';
import type { BattleCommand } from '../../../src/rules/combat/battle-commands.ts';
import { activeUnit, type Battle } from '../../../src/rules/combat/battle.ts';
import { chooseCommand } from '../../../src/rules/combat/tactics.ts';
import { same, type Point } from '../../../src/rules/vector.ts';
import { expect } from './index.ts';
import { battleOf, button, clickOn, frames } from './inspect.ts';

export type Hands = (page: Page, battle: Battle, command: BattleCommand) => Promise<void>;

const TILE = 16;

export const centreOf = ({ x, y }: Point) => ({ x: (x + 0.5) * TILE, y: (y + 0.5) * TILE });

export async function moveCursor(page: Page, to: Point) {
  for (;;) {
    await frames(page);
    const at = await page.evaluate(() => lanternfall.cursor());
    if (!at) throw new Error('There is no cursor.');
    const cell = { x: Math.floor(at.x / TILE), y: Math.floor(at.y / TILE) };
    if (same(cell, to)) return;
    const [across, down] = [to.x - cell.x, to.y - cell.y];
    for (let step = 0; step < Math.abs(across); step++) await page.keyboard.press(across < 0 ? 'KeyA' : 'KeyD');
    for (let step = 0; step < Math.abs(down); step++) await page.keyboard.press(down < 0 ? 'KeyW' : 'KeyS');
  }
}

export const byKeyboard: Hands = async (page, battle, command) => {
  if (command.type === 'end-turn') return page.keyboard.press('KeyF');
  if (command.type === 'undo-move') return page.keyboard.press('KeyX');
  if (command.type === 'use-skill') {
    await page.keyboard.press(`Digit${activeUnit(battle).skills.indexOf(command.skill) + 1}`);
  }
  await moveCursor(page, command.type === 'move' ? command.to : command.target);
  await page.keyboard.press('Enter');
};

export const byMouse: Hands = async (page, battle, command) => {
  if (command.type === 'end-turn') return button(page, 'End turn').click();
  if (command.type === 'undo-move') return button(page, 'Undo move').click();
  if (command.type === 'use-skill') await button(page, battle.skills[command.skill]?.name ?? '').click();
  await clickOn(page, centreOf(command.type === 'move' ? command.to : command.target));
};

/** Waits until a hero wants orders, and gives the battle; or until its outcome shows, and gives nothing. */
export async function nextOrders(page: Page) {
  const outcome = page.getByRole('dialog', { name: /^(Victory|Defeat)$/ });
  // The HUD is drawn once a frame, and may still show the last turn's buttons.
  await frames(page);
  await button(page, 'End turn').or(outcome).waitFor();
  return (await outcome.isVisible()) ? undefined : battleOf(page);
}

/** Plays the party's side to the end. Unless told otherwise, it does what the game's own AI would. */
export async function fight(page: Page, hands: Hands, decide = chooseCommand) {
  for (let battle = await nextOrders(page); battle; battle = await nextOrders(page)) {
    await hands(page, battle, decide(battle));
    await expect.poll(() => battleOf(page), { message: 'the order is obeyed', intervals: [20] }).not.toEqual(battle);
  }
}

/** Through the pause menu, by mouse. */
export async function setBattleSpeed(page: Page, speed: string) {
  await button(page, 'Pause').click();
  await button(page, 'Settings').click();
  await page.getByRole('radio', { name: speed }).check();
  await button(page, 'Back').click();
  await button(page, 'Resume').click();
}
