import { barrel, lantern } from '../standing/furniture.ts';
import { balls } from '../standing/trees.ts';
import { gold, shade, tones, type Tones } from '../tools/colours.ts';
import { hash, times, wrap } from '../tools/noise.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { driftwood, lichen, marsh, murk, peat, straw, tar, verdigris } from './ramps.ts';

const red = tones('red');
const plaster = tones('plaster');

export const pole = (sketch: Sketch, x: number, y: number, height: number, width = 3) =>
  sketch.box(x - (width >> 1), y - height, width, height, (i, j) => driftwood(j < 2 ? 5 : 3.2 - (i * 2.6) / width));

export const lanternPole: Drawing = (sketch) => {
  sketch.shadow(5, 2).part((piece) => {
    piece.limb(balls('0,2,1.6 -1,-14,1.3 0,-28,1.2 4,-33,1 9,-32,0.8'), (u) => driftwood(u < 0 ? 2 : 1));
    piece.box(-2, -9, 3, 3, (_, y) => straw(4 - (y % 2) * 2));
  });
  lantern(sketch, 9, -21);
};

export const mooringPost: Drawing = (sketch) =>
  sketch.shadow(5, 2).part((piece) => pole(piece, 0, 2, 13, 5).box(-2, -6, 5, 2, (x, y) => straw(4 - y - (x >> 2))));

/** A post, and a rope that sags to the next cell's. */
export const ropeRail: Drawing = (sketch) =>
  sketch.part((piece) => {
    times(16, (x) => piece.dot(x, -8 + Math.sin((x / 16) * Math.PI) * 3, straw(3 + (x % 2))));
    pole(pole(piece, 0, 1, 11), 16, 1, 11);
  }, driftwood(0));

/** A flat boat, which bobs over four frames. */
export const punt =
  (paint: Tones, laden: boolean): Drawing =>
  (sketch, frame) => {
    const bob = frame >> 1;
    const beam = (x: number) => 6 * (1 - Math.abs((x - 19.5) / 20) ** 3) + 1;
    sketch.oval(1, 3, 22, 5, shade(0.3)).box(-17 - (frame % 2), 7, 34, 1, (x) => (x % 9 < 6 ? murk(5) : undefined));
    sketch.part((piece) =>
      piece.box(-20, bob - 11, 40, 18, (x, y) => {
        const out = Math.abs(y - 7) - beam(x);
        if (out > 0) return y > 7 && out < 4 ? paint(out < 2 ? 3 : out < 3 ? 2 : 1) : undefined;
        if (out > -1.2 || x < 2 || x > 37) return driftwood(5);
        if (x % 14 > 10) return driftwood(x % 14 === 13 ? 2 : 4);
        return driftwood(y < 7 && out > -4 ? 1 : y % 3 === 0 ? 1 : 2);
      }),
    );
    if (laden) trap(barrel(sketch, -8, bob - 1), 7, bob - 4);
    else sketch.part((piece) => piece.limb(balls(`-14,${bob - 9},0.7 16,${bob + 1},0.7`), straw(3)));
  };

export const wreck: Drawing = (sketch) => {
  sketch.oval(0, 1, 20, 4, shade(0.3)).box(-17, 3, 32, 1, (x) => (x % 7 < 5 ? murk(5) : undefined));
  sketch.part((piece) => {
    for (const x of [3, 9, 15]) piece.limb(balls(`${x - 2},1,1 ${x},-5,1 ${x - 1},${x / 2 - 16},0.8`), driftwood(3));
    piece.box(-18, -17, 26, 19, (x, y) => {
      if (y < x * 0.5 + hash(x >> 1) * 2 || x < (y * y) / 50) return undefined;
      return y > 15 ? marsh(3) : driftwood(wrap(y - (x >> 1), 4) === 0 ? 1 : 3.6 - y / 12);
    });
  });
};

/** A wicker eel trap, on its side. */
function trap(sketch: Sketch, x: number, y: number): Sketch {
  return sketch.part((piece) => {
    piece.box(x - 8, y - 4, 15, 9, (i, j) =>
      Math.abs(j - 4) > 1.2 + Math.min(3, i * 0.36)
        ? undefined
        : straw(i % 4 === 3 ? 1 : 4.2 - j * 0.3 - ((i + j) % 2) * 0.7),
    );
    piece.oval(x + 7, y + 0.5, 2.6, 4.6, (u, v) => (u * u + v * v < 0.45 ? peat(0) : straw(3)));
  });
}

export const eelTraps: Drawing = (sketch) => trap(trap(trap(sketch.shadow(14, 4), 3, -4), -4, -1), 0, -9);

const rack = (sketch: Sketch) =>
  sketch.shadow(19, 3).part((piece) => {
    pole(pole(piece, -16, 2, 27), 16, 2, 27).box(-19, -23, 39, 2, (_, y) => driftwood(4 - y * 2));
  });

export const netRack: Drawing = (sketch) => {
  const hem = (x: number) => 14 + Math.sin(x / 3.2) * 2 + Math.sin((x / 29) * Math.PI) * 5;
  rack(sketch).box(-14, -22, 29, 22, (x, y) => {
    if (y > hem(x)) return undefined;
    return (x + y) % 4 === 0 || wrap(x - y, 4) === 0 ? plaster(y < 9 ? 2 : 1) : shade(0.22);
  });
  for (const x of [2, 10, 18, 26]) sketch.part((piece) => piece.grid('ut\nts', x - 14, Math.round(hem(x)) - 20));
};

function hangEel(sketch: Sketch, x: number, y: number, length: number): void {
  sketch.part((piece) => {
    times(length, (down) => {
      const at = x + Math.round(Math.sin(down / 2.4 + x) * 0.8);
      piece.dot(at, y + down, down % 5 === 1 ? gold(1) : straw(3));
      if (down < length - 3) piece.dot(at + 1, y + down, peat(3));
    });
  });
}

export const eelRack: Drawing = (sketch) => {
  rack(sketch);
  for (const x of [-11, -6, -1, 4, 9]) hangEel(sketch, x, -20, 12 + Math.floor(hash(x) * 6));
};

export const marketStall =
  (cloth: Tones, wares: string, hangsEels: boolean): Drawing =>
  (sketch) => {
    sketch.shadow(21, 5).part((piece) => {
      piece.box(-18, -11, 36, 14, (x, y) => driftwood(y < 5 ? (y === 4 ? 5 : 1) : x % 4 === 3 ? 1 : 3));
      pole(pole(piece, -17, 3, 31), 17, 3, 31);
    });
    for (const x of [-10, 0, 10]) sketch.part((piece) => piece.grid(wares, x, -7));
    for (const x of [-12, 11]) {
      if (hangsEels) hangEel(sketch, x, -24, 10);
      else sketch.part((piece) => piece.grid('.3.\njij\nihi\nV.V', x, -17));
    }
    sketch.part((piece) =>
      piece.box(-22, -38, 44, 17, (x, y) => {
        if (Math.abs(x - 21.5) > 9 + y * 1.2 || y > 13 + Math.abs(((x + 1) % 8) - 3.5) * 0.7) return undefined;
        const seam = wrap(Math.round(((x - 21.5) * 14) / (y + 8)), 8) === 4;
        return y > 11 ? plaster(y === 12 ? 3 : 2) : cloth(3.5 - x / 36 - (seam ? 1 : 0));
      }),
    );
  };

export const peatBricks = (sketch: Sketch, rows: number) => {
  for (let row = 0; row < rows; row++) {
    for (let brick = 0; brick < 3 - (row >> 1) - (row % 2); brick++) {
      const x = brick * 7 - 10 + Math.ceil(row / 2) * 3 + (row >> 1);
      sketch.part((piece) => piece.box(x, -3 - row * 4, 6, 4, (i, j) => peat(j === 0 ? 4 : i > 3 ? 2 : 3)), peat(0));
    }
  }
  return sketch;
};

export const milestone: Drawing = (sketch) =>
  sketch.shadow(7).part((piece) => {
    piece.oval(0, -10, 5, 4, (u) => lichen(u < 0.4 ? 5 : 3));
    piece.box(-5, -10, 10, 12, (x, y) =>
      y > 8 + (x % 2) ? marsh(3) : lichen(x > 7 ? 2 : y % 3 === 1 && x > 1 && x < 6 && y < 6 ? 1 : 4),
    );
  });

/** A striped bar, raised. */
export const tollBar: Drawing = (sketch) =>
  sketch.shadow(6, 2).part((piece) => {
    times(33, (up) =>
      piece.box(Math.round(up * 0.45) - 2, -5 - up, 3, 1, (x) => ((up >> 2) % 2 ? red(3 - x) : plaster(3 - x))),
    );
    pole(piece, 0, 2, 13, 5).box(-7, -6, 5, 5, (x, y) => tar(4 - (x + y) / 3));
  });

/** A bittern-brown wader, which dips its bill in the third of four frames. */
export const wader: Drawing = (sketch, frame) => {
  const [x, y] = frame === 2 ? [-7, -7] : frame === 0 ? [-4, -18] : [-6, -14];
  sketch.oval(0, 1, 5, 1.5, murk(4)).box(-1, -6, 3, 7, (i) => (i === 1 ? undefined : gold(0)));
  sketch.part((piece) => {
    piece
      .oval(1, -8, 5, 3, (u, v) => straw(2.4 - u - v))
      .limb(balls(`-2,-9,1.3 ${x + 1},${y + 3},1 ${x},${y},1.6`), (u) => straw(3.6 - u));
    piece.box(x - 5, y, 4, 1, gold(1)).dot(x - 1, y - 1, tar(0));
  });
};

export const nest: Drawing = (sketch) => {
  sketch.shadow(15, 4).part((piece) => {
    piece.oval(0, -3, 14, 7, (u, v) =>
      straw(2.8 - v - u * 0.4 + (hash(Math.floor(u * 5 + v * 3), Math.floor(v * 7)) - 0.5) * 2),
    );
    piece.oval(0, -5, 9, 3.4, straw(0));
    for (const twig of ['-17,-7,0.7 -9,-2,0.7', '8,0,0.7 17,-5,0.7']) piece.limb(balls(twig), straw(3));
  });
  for (const x of [-4, 4, 0]) sketch.part((piece) => piece.grid('.EE.\nEEED\nEDDD\n.DC.', x, x ? -4 : -2), straw(0));
};

/** A line of paper lanterns between two poles, four cells apart. */
export const lanternLine: Drawing = (sketch) => {
  const sag = (x: number) => Math.round(-32 - (x * x) / 110);
  sketch.part((piece) => pole(pole(piece, -32, 2, 45), 32, 2, 45));
  times(62, (i) => sketch.dot(i - 31, sag(i - 31), driftwood(0)));
  [-22, -11, 0, 11, 22].forEach((x, i) =>
    sketch.part((piece) => piece.grid(i % 2 ? '.uu.\nuzyt\nuyyt\n.tt.' : '.yy.\nyzzy\nyzyx\n.xx.', x, sag(x) + 6)),
  );
};

/** Five cells of timber sill, with the water pouring over it in four frames. */
export const weir: Drawing = (sketch, frame) => {
  sketch.box(-38, -15, 76, 15, (x, y) =>
    murk(y < 2 ? 5 : wrap(y - frame * 2 + Math.floor(hash(x) * 8), 8) < 3 ? 6 : 4 + (x % 3 === 0 ? 1 : 0)),
  );
  times(19, (i) =>
    sketch.oval(i * 4 - 36, 1 + hash(i, frame) * 3, 3.4, 2.4, (_, v) => (v < 0.3 ? lichen(5) : murk(5))),
  );
  times(12, (i) => sketch.box(i * 6 - 35, 6 + ((i + frame) % 2), 3, 1, murk(6)));
  sketch.part((piece) => {
    piece.box(-38, -27, 76, 4, (x, y) => driftwood(x % 12 === 0 ? 1 : 4.5 - y));
    for (const x of [-36, -12, 12, 36]) pole(piece, x, 1, 32, 5).box(x - 2, -5, 5, 6, (i) => marsh(4 - i * 0.6));
  });
  sketch.part((piece) =>
    piece.oval(0, -33, 7, 7, (u, v) => (u * u + v * v > 0.55 || Math.abs(u * v) < 0.04 ? red(2.2 - u - v) : undefined)),
  );
};

/** A half barrel, brim-full of water and the day's catch. */
export const eelTub: Drawing = (sketch, frame) =>
  sketch.shadow(11, 4).part((piece) => {
    piece
      .oval(0, 0, 9, 4, (u) => verdigris(1.6 - u))
      .box(-9, -6, 18, 6, (x, y) => (y === 4 ? tar(1) : verdigris(2.8 - x / 10)));
    piece.oval(0, -7, 9, 4.5, driftwood(5)).oval(0, -7, 7.5, 3.2, murk(2));
    times(10, (x) => piece.dot(x - 5, -7 + Math.sin(x * 0.9 + (frame * Math.PI) / 2) * 1.4, straw(3)));
  });
