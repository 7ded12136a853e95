import type { Page } from '@playwright/test';
import { actionsOf } from '../../../src/rules/combat/actions.ts';
import type { BattleCommand } from '../../../src/rules/combat/battle-commands.ts';
import { activeUnit, type Battle } from '../../../src/rules/combat/battle.ts';
import { chooseCommand } from '../../../src/rules/combat/tactics.ts';
import type { Facing } from '../../../src/rules/facing.ts';
import { same, type Point } from '../../../src/rules/vector.ts';
import { expect } from './index.ts';
import { battleOf, button, clickOn, frames } from './inspect.ts';

export type Hands = (page: Page, battle: Battle, command: BattleCommand) => Promise<void>;

const TILE = 16;

export const centreOf = ({ x, y }: Point) => ({ x: (x + 0.5) * TILE, y: (y + 0.5) * TILE });

const KEYS = { up: 'KeyW', left: 'KeyA', down: 'KeyS', right: 'KeyD' };

async function tapKeys(page: Page, ways: Facing[]) {
  for (const way of ways) await page.keyboard.press(KEYS[way]);
}

export async function moveCursor(page: Page, to: Point, tap = (ways: Facing[]) => tapKeys(page, ways)) {
  for (;;) {
    await frames(page);
    const at = await page.evaluate(() => lanternfall.cursor());
    if (!at) throw new Error('There is no cursor.');
    const cell = { x: Math.floor(at.x / TILE), y: Math.floor(at.y / TILE) };
    if (same(cell, to)) return;
    const [across, down] = [to.x - cell.x, to.y - cell.y];
    await tap(Array<Facing>(Math.abs(across)).fill(across < 0 ? 'left' : 'right'));
    await tap(Array<Facing>(Math.abs(down)).fill(down < 0 ? 'up' : 'down'));
  }
}

export function cellOf(command: BattleCommand): Point {
  if (command.type === 'move') return command.to;
  if (command.type === 'use-skill') return command.target;
  throw new Error(`These hands do not know how to ${command.type}.`);
}

export const byKeyboard: Hands = async (page, battle, command) => {
  if (command.type === 'end-turn' || command.type === 'join-battle') return page.keyboard.press('KeyF');
  if (command.type === 'undo-move') return page.keyboard.press('KeyX');
  if (command.type === 'use-skill') {
    await page.keyboard.press(`Digit${actionsOf(battle, activeUnit(battle)).indexOf(command.skill) + 1}`);
  }
  await moveCursor(page, cellOf(command));
  await page.keyboard.press('Enter');
};

export const byMouse: Hands = async (page, battle, command) => {
  if (command.type === 'end-turn') return button(page, 'End turn').click();
  if (command.type === 'join-battle') return button(page, 'Fight').click();
  if (command.type === 'undo-move') return button(page, 'Undo move').click();
  if (command.type === 'use-skill') await button(page, battle.skills[command.skill]?.name ?? '').click();
  await clickOn(page, centreOf(cellOf(command)));
};

/** Waits until a hero wants orders, and gives the battle; or until its outcome shows, and gives nothing. */
export async function nextOrders(page: Page) {
  const outcome = page.getByRole('dialog', { name: /^(Victory|Defeat|Fled|Standoff)$/ });
  // The HUD is drawn once a frame, and may still show the last turn's buttons.
  await frames(page);
  await button(page, 'End turn').or(button(page, 'Fight')).or(outcome).waitFor();
  return (await outcome.isVisible()) ? undefined : battleOf(page);
}

/** Gives one order, and waits as `nextOrders` does. */
export async function order(page: Page, hands: Hands, command: BattleCommand) {
  const battle = await battleOf(page);
  await hands(page, battle, command);
  await expect.poll(() => battleOf(page), { message: 'the order is obeyed', intervals: [20] }).not.toEqual(battle);
  return nextOrders(page);
}

/** Plays the party's side to the end. Unless told otherwise, it does what the game's own AI would. */
export async function fight(page: Page, hands: Hands, decide = chooseCommand) {
  for (let battle = await nextOrders(page); battle;) battle = await order(page, hands, decide(battle));
}

/** Through the pause menu, by mouse. */
export async function setBattleSpeed(page: Page, speed: string) {
  await button(page, 'Pause').click();
  await button(page, 'Settings').click();
  await page.getByRole('radio', { name: speed }).check();
  await button(page, 'Back').click();
  await button(page, 'Resume').click();
}
