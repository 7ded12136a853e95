import type { Facing } from '../../rules/facing.ts';
import { length, type Point } from '../../rules/vector.ts';
import { padButton, stickControl, type Control } from './controls.ts';
import { DEAD_ZONE, walkOf, wayOf } from './stick.ts';

/** A gamepad at one moment. It is a copy, since some browsers change theirs in place. */
export interface PadReading {
  index: number;
  id: string;
  /** Whether the browser knows which button is which. */
  isStandard: boolean;
  buttons: readonly boolean[];
  axes: readonly number[];
}

/** Those that are plugged in. There are none on a page that is not secure, or in a frame that is denied them. */
export function readPads(navigator: Partial<Pick<Navigator, 'getGamepads'>>): PadReading[] {
  try {
    return [...(navigator.getGamepads?.() ?? [])]
      .filter((pad): pad is Gamepad => pad?.connected === true)
      .map(({ index, id, mapping, buttons, axes }) => ({
        index,
        id,
        isStandard: mapping === 'standard',
        buttons: buttons.map(({ pressed }) => pressed),
        axes: [...axes],
      }));
  } catch {
    return [];
  }
}

const CENTRE: Point = { x: 0, y: 0 };

const buttonsDown = ({ buttons }: PadReading) => buttons.flatMap((isDown, index) => (isDown ? padButton(index) : []));

/** Turns one gamepad's readings into presses. What is down when it appears does not count until it has been let go. */
export class Pad {
  held: readonly Control[] = [];
  /** Where its stick walks to. */
  walk = CENTRE;
  private way: Facing | undefined;
  private hasRested = false;

  constructor(public reading: PadReading) {}

  /** Gives the controls that have gone down since the last reading. */
  read(reading: PadReading): Control[] {
    const [before, now] = [buttonsDown(this.reading), buttonsDown(reading)];
    const [x = 0, y = 0] = reading.axes;
    this.reading = reading;
    this.hasRested ||= length({ x, y }) <= DEAD_ZONE;
    const stick = this.hasRested ? { x, y } : CENTRE;
    this.walk = walkOf(stick);
    this.way = wayOf(stick, this.way);

    const wasHeld = this.held;
    this.held = [
      ...now.filter((button) => wasHeld.includes(button) || !before.includes(button)),
      ...(this.way ? [stickControl(this.way)] : []),
    ];
    return this.held.filter((control) => !wasHeld.includes(control));
  }
}
