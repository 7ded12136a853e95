import { cel, cels, ink } from '../figures/grid.ts';
import { centred, inked, padded, radial } from '../figures/shapes.ts';
import { withAlpha } from '../kit/palette.ts';
import { Picture } from '../kit/picture.ts';

const CASE = `
  .........yyyo.........
  ........y....o........
  .......y......7.......
  .......y......7.......
  ........o....7........
  .........oYy7.........
  ..........yo..........
  ........yYyoo7........
  .......yY6y6o67.......
  ......yYYyyoooo7......
  ....yyYYyyyoooo777....
  ..yyYYYyyyyooooo7777..
  yYYYyyyyyyyooooooo7776
  .77777777766666666666.
  ..yo7------------7o7..
  ..yo--------------o7..
  ..yo--------------o7..
  ..yo--------------o7..
  ..yo--------------o7..
  ..yo--------------o7..
  ..yo--------------o7..
  ..yo--------------o7..
  ...yo------------o7...
  ...yo------------o7...
  ...yo------------o7...
  ...yo------------o7...
  ...yo------------o7...
  ....yo----77----o7....
  ....yo---0998---o7....
  ....yo7--0998--7o7....
  ...yYYYYyyyyyoooo77...
  ...7777777766666666...
  .....yYyyyoooo777.....
  ...yyYyyyyooooo7777...
  ...oo7..........776...`;

const FLAMES = `
  ...Y.... ....Y... ........ ..Y.....
  ...Y.... ....Y... ....Y... ...Y....
  ...YY... ...YY... ...YY... ...YY...
  ..YYY... ...YYY.. ...YY... ..YYY...
  ..YWYY.. ..YYWY.. ..YYYY.. ..YWYY..
  .YYWWY.. ..YWWYY. .YYWWY.. .YYWWY..
  .YWWWYY. .YYWWWY. .YWWWYY. .YWWWY..
  .YWWWWY. .YWWWWY. YYWWWWYY .YWWWWY.
  .YWWWWY. .YWWWWY. .YWWWWY. .YWWWWY.
  ..YWWY.. ..YWWY.. ..YWWY.. ..YWWY..`;

export const SMALL_LANTERN = `
  .....yo.....
  ....y..7....
  ....o..7....
  .....yo.....
  ....yYo7....
  ..yyYyoo77..
  yYYyyyooo776
  .7777766666.
  .yOOyYyyOO7.
  .yOyyYYyyO7.
  .yOyYWYyyO7.
  .yOyYWWYyO7.
  ..yyYWWYy7..
  ..yOyYYyO7..
  ..yOO77OO7..
  .yYYyyooo77.
  ...777666...
  ..yyyooo77..`;

function litLantern(flame: Picture, swell: number): Picture {
  const panes = cel(CASE.replace(/[^-\s]/g, '.').replaceAll('-', '#'));
  const glow = radial(new Picture(panes.width, panes.height), [11, 23], (distance) =>
    ink(distance < 5.6 + swell ? 'y' : distance < 8 + swell ? 'O' : 'R'),
  );
  const lantern = cel(CASE.replaceAll('-', '.')).paint((x, y) => (panes.get(x, y) ? glow.get(x, y) : undefined));
  return inked(padded(lantern.draw(flame, 7, 17).fill(5, 16, 1, 3, ink('Y'))));
}

export function emblem(): Picture {
  const frames = cels(FLAMES).map((flame, i) => {
    const swell = [0, 0.5, 0.9, 0.4][i] ?? 0;
    const halo = radial(new Picture(32, 48), [16, 28], (distance) =>
      distance < 15 + swell ? withAlpha(ink('y'), distance < 12.5 + swell ? 0.3 : 0.13) : undefined,
    );
    return halo.draw(litLantern(flame, swell), 4, 5);
  });
  return Picture.sheet(frames);
}

/** The lantern without its ring, so that it fills a browser tab's icon. */
export function favicon(): Picture {
  const whole = litLantern(cel(FLAMES), 0.5);
  return inked(centred(new Picture(whole.width, 30).draw(whole, 0, -6), 32));
}

/** For a home screen, which may cut it to a circle: the lantern keeps to the middle. */
export function appIcon(): Picture {
  const [side, enlargement] = [64, 8];
  const glow = radial(new Picture(side, side), [32, 35], (distance) =>
    ink(distance < 17 ? '6' : distance < 25 ? '1' : '#'),
  );
  const small = glow.draw(litLantern(cel(FLAMES), 0.5), 20, 13);
  return new Picture(side * enlargement, side * enlargement).paint((x, y) =>
    small.get(Math.floor(x / enlargement), Math.floor(y / enlargement)),
  );
}
