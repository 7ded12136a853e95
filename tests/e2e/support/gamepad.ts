import type { Locator, Page } from '@playwright/test';
import { readySkills } from '../../../src/rules/combat/actions.ts';
import { PAD } from '../../../src/services/input/controls.ts';
import { cellOf, moveCursor, type Hands } from './fighting.ts';
import { expect } from './index.ts';

export type PadButton = keyof typeof PAD;

interface PadState {
  connected: boolean;
  down: number[];
  axes: number[];
}

declare global {
  /** Changes the stand-in gamepad, and resolves once the game has read it. */
  const setPad: (changes: Partial<PadState>) => Promise<void>;
}

/** Runs in the page. As in Chromium, each call gives fresh copies, in a list with empty places. */
function standIn() {
  const state: PadState = { connected: false, down: [], axes: [0, 0, 0, 0] };
  const waiting: (() => void)[] = [];
  const getGamepads = () => {
    for (const resolve of waiting.splice(0)) resolve();
    const buttons = Array.from({ length: 17 }, (_, index) => state.down.includes(index));
    const pad = {
      id: 'Xbox 360 Controller (XInput STANDARD GAMEPAD)',
      index: 1,
      mapping: 'standard',
      connected: true,
      axes: [...state.axes],
      buttons: buttons.map((pressed) => ({ pressed, touched: pressed, value: Number(pressed) })),
    };
    return [null, state.connected ? pad : null, null, null];
  };
  const setPad = (changes: Partial<PadState>) => {
    Object.assign(state, changes);
    return new Promise<void>((resolve) => waiting.push(resolve));
  };
  Object.assign(navigator, { getGamepads });
  Object.assign(window, { setPad });
}

const indexOf = (button: PadButton) => Number(PAD[button].slice('Button'.length));

/** A gamepad in a player's hands. */
export class TestPad {
  private constructor(private readonly page: Page) {}

  /** Before the page is opened. */
  static async beside(page: Page) {
    await page.addInitScript(standIn);
    return new TestPad(page);
  }

  /** A browser shows a gamepad at the first press of a button. */
  async plugIn() {
    await this.set({ connected: true, down: [indexOf('a')], axes: [0, 0, 0, 0] });
    await this.hold();
  }

  unplug() {
    return this.set({ connected: false });
  }

  /** These and no others. */
  hold(...buttons: PadButton[]) {
    return this.set({ down: buttons.map(indexOf) });
  }

  push(x: number, y: number) {
    return this.set({ axes: [x, y, 0, 0] });
  }

  press(...buttons: PadButton[]) {
    return this.page.evaluate(async (indices) => {
      for (const index of indices) for (const down of [[index], []]) await setPad({ down });
    }, buttons.map(indexOf));
  }

  /** Steps through a menu until something has the focus. */
  async moveTo(target: Locator, step: PadButton = 'down') {
    const hasFocus = () => target.evaluate((element) => element === document.activeElement);
    for (let left = 50; left > 0 && !(await hasFocus()); left--) await this.press(step);
    await expect(target).toBeFocused();
  }

  async choose(name: string, step?: PadButton) {
    await this.moveTo(this.page.getByRole('button', { name, exact: true }), step);
    await this.press('a');
  }

  readonly hands: Hands = async (page, battle, command) => {
    if (command.type === 'end-turn' || command.type === 'join-battle') return this.press('y');
    if (command.type === 'undo-move') return this.press('b');
    if (command.type === 'use-skill') {
      await this.press(...Array<PadButton>(readySkills(battle).indexOf(command.skill) + 1).fill('rb'));
    }
    await moveCursor(page, cellOf(command), (ways) => this.press(...ways));
    await this.press('a');
  };

  private set(changes: Partial<PadState>) {
    return this.page.evaluate((it) => setPad(it), changes);
  }
}
