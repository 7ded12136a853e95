import { Channel } from '../../framework/channel.ts';
import { Scope, type Cleanup, type Disposable } from '../../framework/scope.ts';
import type { Raiser } from '../../framework/signals.ts';
import { STEP } from '../../rules/facing.ts';
import { add, length, type Point } from '../../rules/vector.ts';
import type { Settings } from '../settings.ts';
import { DIRECTIONS, isDirection, type Action } from './actions.ts';
import { Bindings } from './bindings.ts';
import { ESCAPES, isBindable, type Control, type Scheme } from './controls.ts';
import { Gamepads } from './gamepads.ts';
import { PAD_PRESS, type Captor, type Device, type Input, type InputHandler } from './input.ts';
import { KeyLayout } from './key-layout.ts';
import { Keys } from './keys.ts';
import { readPads, type PadReading } from './pad.ts';
import { followPointers } from './pointers.ts';
import { Touches, type Thumb } from './touches.ts';

/** By a timer and not by frames, since a tap may be shorter than a slow frame, and a crash stops the frames. */
const POLL_MS = { plugged: 8, unplugged: 100 };

/** The keys that still steer a menu while someone types in it. */
const KEYS_WHILE_TYPING = ['Escape', 'ArrowUp', 'ArrowDown', 'Enter', 'NumpadEnter'];
/** With these the browser itself presses the button that has the focus. */
const BUTTON_KEYS = ['Enter', 'NumpadEnter', 'Space'];

/** Keyboard, mouse, touch and gamepads as actions. Escape is a signal, since it belongs to the state machines. */
export class BrowserInput implements Input, Disposable {
  device: Device = matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard';
  pad: PadReading | undefined;
  readonly changes = new Channel<void>();
  private readonly scope = new Scope();
  private readonly handlers: InputHandler[] = [];
  private captor: Captor | undefined;
  private readonly keys = new Keys(() => performance.now());
  private readonly touches = new Touches();
  private readonly layout = new KeyLayout(navigator);
  private readonly gamepads = new Gamepads({
    used: () => this.use('gamepad'),
    lost: () => this.losePad(),
    pressed: (control, isRepeat) => this.pressButton(control, isRepeat),
  });
  /** A press may begin and end between two frames. */
  private readonly tapped = new Set<Action>();
  /** Some browsers go on reporting a gamepad while it plays in another window. */
  private isAway = false;
  private timer = 0;

  constructor(
    stage: HTMLElement,
    private readonly signals: Raiser<{ escape: undefined; pause: undefined }>,
    private readonly settings: Pick<Settings, 'values'>,
  ) {
    const { scope } = this;
    scope.listen(window, 'keydown', (event) => this.pressKey(event));
    scope.listen(window, 'keyup', (event) => this.keys.lift(event));
    scope.listen(window, 'blur', () => this.leave());
    scope.listen(window, 'focus', () => this.comeBack());
    document.addEventListener('visibilitychange', () => this.release(), { signal: scope.signal });
    // The browser's own menu swallows the release of any key.
    scope.listen(window, 'contextmenu', ({ defaultPrevented }) => defaultPrevented || this.keys.release());
    followPointers(scope, stage, this.touches, {
      device: () => this.device,
      use: (device) => this.use(device),
      handler: () => this.handlers.at(-1),
    });
    this.comeBack();
    this.poll(performance.now());
    scope.defer(() => clearTimeout(this.timer));
  }

  get thumb(): Thumb | undefined {
    return this.touches.thumb;
  }

  bindings(scheme: Scheme): Bindings {
    return new Bindings(scheme, this.settings.values[scheme]);
  }

  letterOn(key: Control): string | undefined {
    return this.layout.letterOn(key);
  }

  handle(handler: InputHandler): Cleanup {
    this.handlers.push(handler);
    this.startAfresh();
    return () => {
      const index = this.handlers.indexOf(handler);
      if (index >= 0) this.handlers.splice(index, 1);
      this.startAfresh();
    };
  }

  capture(captor: Captor): Cleanup {
    this.captor = captor;
    return () => {
      if (this.captor === captor) this.captor = undefined;
      this.startAfresh();
    };
  }

  direction(): Point {
    const meanings = (scheme: Scheme, held: Iterable<Control>) =>
      [...held].map((control) => this.bindings(scheme).actionFor(control, 'play'));
    const actions = [...meanings('keys', this.keys.held), ...meanings('pad', this.gamepads.held), ...this.tapped];
    this.tapped.clear();
    const stick = [this.gamepads.walk, this.touches.walk].find((walk) => length(walk) > 0);
    if (stick) return stick;
    return DIRECTIONS.filter((way) => actions.includes(way)).reduce((sum, way) => add(sum, STEP[way]), { x: 0, y: 0 });
  }

  dispose(): void {
    this.scope.dispose();
  }

  private pressKey(event: KeyboardEvent): void {
    const { repeat, target } = event;
    // A browser that fills in a field sends an event with no key.
    if (!event.key || event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    // By name too, for those who have moved Escape to another key.
    const key = event.key === 'Escape' ? ESCAPES.keys : event.code;
    this.layout.learn(event);
    this.use('keyboard');
    if (target instanceof HTMLInputElement && target.type === 'text' && !KEYS_WHILE_TYPING.includes(key)) return;

    const set = this.handlers.at(-1)?.set ?? 'play';
    const pressesButton = target instanceof HTMLButtonElement && BUTTON_KEYS.includes(key);
    // Someone who has tabbed to a button of the HUD means that button.
    if (pressesButton && set !== 'menu' && !repeat) return;
    const isOurs = this.captor ? isBindable('keys', key) : this.bindings('keys').actionFor(key, set) !== undefined;
    if (pressesButton || (isOurs && key !== ESCAPES.keys)) event.preventDefault();
    this.keys.press(event, () => this.press('keys', key, repeat));
  }

  private pressButton(button: Control, isRepeat: boolean): void {
    if (!isRepeat) window.dispatchEvent(new Event(PAD_PRESS));
    this.press('pad', button, isRepeat);
  }

  private press(scheme: Scheme, control: Control, isRepeat: boolean): void {
    if (this.captor) return isRepeat ? undefined : this.captor(scheme, control);
    const handler = this.handlers.at(-1);
    const action = this.bindings(scheme).actionFor(control, handler?.set ?? 'play');
    if (!action || (isRepeat && !isDirection(action))) return;
    if (action === 'pause') return this.signals.raise('escape');
    if (!isRepeat) this.tapped.add(action);
    handler?.act(action);
  }

  private poll(lastAt: number): void {
    const now = performance.now();
    const readings = readPads(navigator);
    this.timer = window.setTimeout(() => this.poll(now), readings.length > 0 ? POLL_MS.plugged : POLL_MS.unplugged);
    if (this.isAway || document.hidden) return;
    this.gamepads.poll(readings, now - lastAt);
    const before = this.pad;
    this.pad = this.gamepads.inUse;
    if (JSON.stringify(before) !== JSON.stringify(this.pad)) this.changes.send();
  }

  private use(device: Device): void {
    if (device === this.device) return;
    this.device = device;
    this.changes.send();
  }

  /** One that dozes off beside someone at the keys interrupts nothing. */
  private losePad(): void {
    if (this.device !== 'gamepad') return;
    this.keys.release();
    this.use('keyboard');
    this.signals.raise('pause');
  }

  private leave(): void {
    this.isAway = true;
    this.release();
  }

  private comeBack(): void {
    this.isAway = false;
    // The layout may have been switched meanwhile.
    void this.layout.ask().then(() => this.changes.send());
  }

  private release(): void {
    this.keys.release();
    this.gamepads.release();
    this.touches.release();
    this.tapped.clear();
  }

  /** A direction that was held for walking must not run through the menu or the battle that it walked into. */
  private startAfresh(): void {
    this.keys.stopRepeating();
    this.gamepads.stopRepeating();
    this.tapped.clear();
  }
}
