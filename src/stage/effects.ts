import { lerp, type Point } from '../rules/vector.ts';
import type { Actor } from './actors/actor.ts';
import type { Sheets } from './actors/sheets.ts';
import { DIGITS, MARK } from './kit.ts';
import type { Rig } from './rig.ts';
import type { Stamps } from './stamps.ts';

const FRAME_MS = 1000 / 16;
const NUMBER_MS = 900;
const ALERT_MS = 700;
/** In art pixels, above the feet. */
const HEIGHT = { chest: 9, head: 24, alert: 33 };
/** The tallest figure that those heights clear. */
const USUAL_STATURE = 22;
export const DIGIT_WIDTH = 6;
/** In art pixels: below the timeline. */
const CLEAR_OF_TOP = 34;
const DIMMED_BURST = 0.4;
const SPRAY = { ms: 420, fan: 2, reach: 16, lift: 20 };

type Paint = (stamps: Stamps, scale: number, progress: number) => void;

/** Someone who may be moving. */
type Someone = Pick<Actor, 'position' | 'sheet'>;

/** In art pixels: how much higher than usual a thing must float to clear a figure so tall. */
export const headroomFor = (stature = 0): number => Math.max(0, stature - USUAL_STATURE);

const above = ({ x, y }: Point, pixels: number): Point => ({ x, y: y - pixels });

/** In the kit's few digits and letters, centred. */
export const stampText = (stamps: Stamps, text: string, { x, y }: Point, scale: number, colour: number) =>
  text.split('').map((digit, index) => {
    const at = { x: x + (index - (text.length - 1) / 2) * DIGIT_WIDTH * scale, y };
    return stamps.stamp('digits', DIGITS.indexOf(digit), at, scale).setTint(colour);
  });

/** Things that show for a moment and are gone. Places are feet; one whose sheet is absent shows nothing. */
export class Effects {
  private showing: { startMs: number; ms: number; paint: Paint }[] = [];

  constructor(
    private readonly sheets: Sheets,
    private readonly rig: Rig,
  ) {}

  burst(effect: string | undefined, place: Point): void {
    const sheet = this.sheets.find('effect', effect);
    if (!sheet) return;
    this.show(sheet.columns * FRAME_MS, (stamps, scale, progress) => {
      stamps
        .stamp(sheet.key, Math.floor(progress * sheet.columns), above(place, HEIGHT.chest * scale), scale)
        .setAlpha(this.rig.comfort.flashes ? 1 : DIMMED_BURST);
    });
  }

  fly(effect: string | undefined, from: Point, to: Point, ms: number): void {
    const sheet = this.sheets.find('effect', effect);
    if (!sheet) return;
    this.show(ms, (stamps, scale, progress) => {
      const frame = Math.floor((progress * ms) / FRAME_MS) % sheet.columns;
      const place = above(lerp(from, to, progress), HEIGHT.chest * scale);
      stamps.stamp(sheet.key, frame, place, scale).setRotation(Math.atan2(to.y - from.y, to.x - from.x));
    });
  }

  /** Digits, with a sign if need be. */
  number(text: string, { position, sheet }: Someone, colour: number): void {
    this.show(NUMBER_MS, (stamps, scale, progress) => {
      const at = this.overhead({ position, sheet }, HEIGHT.head + 12 * (1 - (1 - progress) ** 4), scale);
      for (const digit of stampText(stamps, text, at, scale, colour)) digit.setAlpha(Math.min(1, (1 - progress) * 5));
    });
  }

  /** A status's sign, which springs up at twice its size. */
  sign(frame: number, place: Point): void {
    this.show(ALERT_MS, (stamps, scale, progress) => {
      const at = above(place, (HEIGHT.chest + 14 * (1 - (1 - progress) ** 3)) * scale);
      stamps.stamp('signs', frame, at, scale * 2).setAlpha(Math.min(1, (1 - progress) * 3));
    });
  }

  /** Chips that fly off a blow, the way that it was going, and fall. */
  spray(place: Point, heading: Point, count: number, colour: number): void {
    if (!this.rig.comfort.motion) return;
    const bearing = Math.atan2(heading.y, heading.x);
    const fan = heading.x === 0 && heading.y === 0 ? Math.PI * 2 : SPRAY.fan;
    const chips = Array.from({ length: count }, () => ({
      angle: bearing + (Math.random() - 0.5) * fan,
      reach: SPRAY.reach * (0.4 + Math.random()),
    }));
    this.show(SPRAY.ms, (stamps, scale, progress) => {
      const lift = HEIGHT.chest + SPRAY.lift * progress * (1 - progress * 1.5);
      const size = (progress < 0.5 ? 2 : 1) * scale;
      for (const { angle, reach } of chips) {
        const far = reach * (1 - (1 - progress) ** 2) * scale;
        const { x, y } = above(
          { x: place.x + Math.cos(angle) * far, y: place.y + Math.sin(angle) * far },
          lift * scale,
        );
        stamps.rectangle({ x: Math.round(x), y: Math.round(y) }, size, size, colour);
      }
    });
  }

  alert(who: Someone): void {
    this.show(ALERT_MS, (stamps, scale) =>
      stamps.stamp('marks', MARK.alert, this.overhead(who, HEIGHT.alert, scale), scale),
    );
  }

  draw(stamps: Stamps, scale: number): void {
    const { timeMs } = this.rig;
    this.showing = this.showing.filter(({ startMs, ms }) => timeMs < startMs + ms);
    for (const { startMs, ms, paint } of this.showing) paint(stamps, scale, (timeMs - startMs) / ms);
  }

  /** The top of the view holds it down, since a giant's head may be beyond that. */
  private overhead({ position, sheet }: Someone, usual: number, scale: number): Point {
    const [lowest, clear] = [
      above(position, usual * scale),
      above(position, (usual + headroomFor(sheet.stature)) * scale),
    ];
    return { x: position.x, y: Math.min(lowest.y, Math.max(clear.y, this.rig.view.y + CLEAR_OF_TOP * scale)) };
  }

  private show(ms: number, paint: Paint): void {
    this.showing.push({ startMs: this.rig.timeMs, ms, paint });
  }
}
