import { CLEAR, INK, type Colour } from '../kit/palette.ts';
import { Picture } from '../kit/picture.ts';

export type Point = readonly [x: number, y: number];

export const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];

/** Angles are in degrees, clockwise from straight up. */
export function along([x, y]: Point, angle: number, distance: number): Point {
  const radians = (angle * Math.PI) / 180;
  return [x + Math.round(Math.sin(radians) * distance), y - Math.round(Math.cos(radians) * distance)];
}

export function line(picture: Picture, from: Point, to: Point, colour: Colour, width = 1): Picture {
  const steps = Math.max(1, Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]));
  for (let i = 0; i <= steps; i++) {
    const at = (axis: 0 | 1) => Math.round(from[axis] + ((to[axis] - from[axis]) * i) / steps);
    picture.fill(at(0), at(1), width, width, colour);
  }
  return picture;
}

/** Paints by distance from a centre and by angle (0 to 360) about it. */
export function radial(
  picture: Picture,
  [cx, cy]: Point,
  painter: (distance: number, angle: number) => Colour | undefined,
): Picture {
  return picture.paint((x, y) => {
    const [dx, dy] = [x + 0.5 - cx, y + 0.5 - cy];
    return painter(Math.sqrt(dx * dx + dy * dy), ((Math.atan2(dx, -dy) * 180) / Math.PI + 360) % 360);
  });
}

export const disc = (picture: Picture, centre: Point, radius: number, colour: Colour): Picture =>
  radial(picture, centre, (distance) => (distance <= radius ? colour : undefined));

/** Outlines whatever has no outline yet, so that parts may be outlined before they are joined. */
export function inked(picture: Picture): Picture {
  const bare = new Picture(picture.width, picture.height);
  bare.paint((x, y) => (picture.get(x, y) === INK ? CLEAR : picture.get(x, y)));
  return bare.outlined().draw(picture);
}

export const padded = (picture: Picture, by = 1): Picture =>
  new Picture(picture.width + by * 2, picture.height + by * 2).draw(picture, by, by);

export const shifted = (picture: Picture, dx: number, dy: number): Picture =>
  new Picture(picture.width, picture.height).draw(picture, dx, dy);

export const centred = (picture: Picture, width: number, height = width): Picture =>
  new Picture(width, height).draw(picture, (width - picture.width) >> 1, (height - picture.height) >> 1);

export const tinted = (picture: Picture, colour: Colour): Picture =>
  new Picture(picture.width, picture.height).paint((x, y) => (picture.get(x, y) ? colour : undefined));

/** Clockwise, by whole quarter turns. */
export function turned(picture: Picture, quarters: number): Picture {
  if (quarters % 4 === 0) return picture;
  const once = new Picture(picture.height, picture.width).paint((x, y) => picture.get(y, picture.height - 1 - x));
  return turned(once, quarters - 1);
}

/** Clockwise about a pivot. It roughens the pixels, so keep it for frames that pass quickly. */
export function tilted(picture: Picture, [px, py]: Point, angle: number): Picture {
  const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
  return new Picture(picture.width, picture.height).paint((x, y) =>
    picture.get(Math.round(px + (x - px) * cos + (y - py) * sin), Math.round(py - (x - px) * sin + (y - py) * cos)),
  );
}

export function cropped(picture: Picture): Picture {
  let [left, top, right, bottom] = [picture.width, picture.height, 0, 0];
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      if (picture.get(x, y) === CLEAR) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
    }
  }
  return new Picture(Math.max(0, right - left + 1), Math.max(0, bottom - top + 1)).draw(picture, -left, -top);
}
