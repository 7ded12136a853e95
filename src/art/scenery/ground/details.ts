import { Picture } from '../../kit/picture.ts';
import { earth, KEY, oak, SHADOW, stone, tones, turf, water, type Tones } from '../tools/colours.ts';
import { hash, times, wrap } from '../tools/noise.ts';
import { masonry } from '../tools/rock.ts';
import { TILE } from './terrain.ts';

const SWAY = [0, 1, 0, -1];
const blank = () => new Picture(TILE, TILE);

/** Copies of a grid, one in each band of the tile. A sway bends their top rows. */
function strewn(text: string, count: number, seed: number, sway = 0): Picture {
  const mark = Picture.fromGrid(text.replaceAll('/', '\n'), KEY);
  const bent = new Picture(mark.width + 2, mark.height).paint((x, y) =>
    mark.get(x - 1 - (y < mark.height / 2 ? sway : 0), y),
  );
  const tile = blank();
  for (let index = 0; index < count; index++) {
    const left = Math.floor(wrap(hash(seed) + index * 0.58, 1) * (TILE + 1 - bent.width));
    tile.draw(bent, left, Math.floor(((index + hash(index, seed)) / count) * (TILE + 1 - bent.height)));
  }
  return tile;
}

const swaying = (text: string, count: number, seed: number) => SWAY.map((sway) => strewn(text, count, seed, sway));

/** Sheaves that fill the cell, so that slow ground is plain to see. */
function sheaves(stalk: Tones, sway: number): Picture {
  const tile = blank();
  for (const base of [8, 15]) {
    for (let x = 1; x < TILE - 1; x++) {
      const height = 4 + (wrap(x * 3 + base, 4) + (x % 7 > 1 ? 1 : 0));
      const root = base - (x % 7 < 2 ? 1 : 0);
      for (let rise = 0; rise < height; rise++) {
        const light = rise === 0 ? 1 : (x % 2 ? 2.2 : 1.4) + (rise / height) * 3;
        tile.set(x + (rise > height - 3 ? sway : 0), root - rise, stalk(light));
      }
    }
  }
  return tile;
}

function brambles(): Picture {
  const cane = tones('blight');
  const tile = blank();
  for (const [x = 0, y = 0] of [
    [4, 7],
    [11, 6],
    [8, 11],
    [4, 14],
    [11, 14],
  ]) {
    for (let step = 0; step <= 12; step++) {
      const [i, j] = [Math.round(x + Math.cos(step * 0.26) * 4), Math.round(y - Math.sin(step * 0.26) * 5)];
      tile.set(i, j + 1, cane(0)).set(i, j, cane(step > 5 ? 3 : 2));
      if (step % 4 === 2) tile.set(i, j - 1, cane(4));
    }
    tile.draw(Picture.fromGrid('ih\nhg', KEY), x - 1, y - 2);
  }
  return tile;
}

/** Planks laid across a bridge; `edge` adds the beam of its far (-1) or near (1) side. */
const planks = (edge: number) =>
  blank().paint((x, y) => {
    if (edge > 0 && y > 9) return y > 13 ? SHADOW : earth(y === 11 || y === 12 ? 1 : 0);
    if (edge < 0 && y < 7) return y < 6 ? undefined : earth(0);
    if (x % 4 === 3) return earth(1);
    return earth(x % 4 === 0 && hash(x, y >> 2, edge) > 0.35 ? 3 : hash(x, y, edge) > 0.96 ? 1 : 2);
  });

/** `side` is the left (-1), middle or right (1) of a fall; its foot boils with foam. */
const waterfall = (side: number, part: 'brink' | 'drop' | 'foot') =>
  times(4, (frame) =>
    blank().paint((x, y) => {
      const inset = side === 0 ? 8 : side < 0 ? x - 7 : 8 - x;
      const boil = Math.abs(y - 10) + Math.sin(x * 0.79 + frame * 1.57) * 1.2 + hash(x >> 1, y >> 1, frame) * 2;
      if (part === 'foot' && boil < Math.min(6, inset + 6))
        return water(hash(x >> 1, y >> 1, frame + 4) > 0.25 ? 4 : 3);
      if (inset < 0 || (part === 'foot' && y > 10)) return undefined;
      const brink = y - 5 - hash(x, frame) * 2;
      if (part === 'brink' && brink < 3) return brink < 0 ? undefined : water(brink < 1.5 ? 3 : 4);
      const streak = wrap(y - frame * 4 + Math.floor(hash(x >> 1, side) * TILE) + (x % 2) * 2, TILE);
      return water(inset === 0 ? 1 : streak > 13 ? 4 : streak > 6 ? 3 : 2);
    }),
  );

const steps = (side: number) =>
  blank().paint((x, y) => {
    const inset = side < 0 ? x : TILE - 1 - x;
    if (inset < 3) return stone(inset === 1 ? 2 : 0);
    return stone(([4, 3, 3, 1, 2][Math.floor((y % 5.34) * 0.94)] ?? 2) - (side < 0 && inset < 5 ? 1 : 0));
  });

/** The lower courses of a terrace's wall, for the cell in front of it. */
const wallFoot = () =>
  blank().paint((x, y) => {
    if (y < 6) return masonry((step) => stone(step - 1), 8, 3)(x, y);
    return y === 6 ? stone(0) : y < 10 ? SHADOW : undefined;
  });

const rails = () =>
  blank().paint((x, y) => {
    if (y === 4 || y === 11) return stone(3);
    if (y === 5 || y === 12) return stone(0);
    return x % 8 < 3 && y > 1 && y < 15 ? earth(x % 8 === 2 || y === 14 ? 0 : 1) : undefined;
  });

const tallGrass: Tones = (step) => (step > 4 ? turf(7) : oak(step));

/** Marks that lie on the ground. The order gives the tile ids, so add at the end. */
export const details = (): Record<string, Picture[]> => ({
  daisies: swaying('.e./eye/.e./.h./hh.', 2, 1),
  poppies: swaying('ut./trt/.ts/.h./.hh', 2, 2),
  bluebells: swaying('.V./VUo/.VU/.h./hh.', 3, 3),
  buttercups: swaying('zy/yx/h./h.', 3, 4),
  campions: swaying('.J./JKI/.I./.h./.hh', 2, 9),
  tuft: swaying('..k..../j.j..j./j.ij.i./.iihii./.ghghg.', 1, 5),
  tufts: swaying('.j.../.j.j./ii.i./.hhh.', 2, 6),
  fern: swaying('...j.j.../.jj.i.ji./j.iihii.i/.jihghih./i..ggg..h', 1, 7),
  reeds: swaying('.1..../.1..1./.0..1./.j..0./.i.ji./ji.ih./.ihih./.hghg./o____o', 1, 8),
  tallGrass: SWAY.map((sway) => sheaves(tallGrass, sway)),
  wheat: SWAY.map((sway) => sheaves(tones('thatch'), sway)),
  brambles: [brambles()],
  rubble: [strewn('.ddc./dccbb/cbbba/.aaa_', 3, 1).draw(strewn('dc./cba/aa_', 4, 12))],
  pebbles: [strewn('dc./cb_', 3, 2)],
  flagstone: [strewn('.dddc../ddcccc./dccccb_/.bbbb__', 1, 3)],
  leaves: [strewn('xu./.t_', 3, 4).draw(strewn('yx', 2, 8))],
  fewLeaves: [strewn('.u/t_', 2, 15)],
  petals: [strewn('JI', 4, 5)],
  clover: [strewn('.j./jij/.h.', 3, 6)],
  twigs: [strewn('2...../.221.1/..__1_', 1, 7)],
  lilyPads: [strewn('.jji./jii.i/.hhh./.mmm.', 2, 1)],
  lily: [strewn('...K.../..JKJ../.jIyIi./jiiIi.i/.hhhhh./..mmm..', 1, 2)],
  cabbages: [strewn('..gggg../.gjkjig./gijkkjig/ghijjihg/.ghhhhg./..0000..', 2, 11)],
  carrots: [strewn('j.k.j/.iji./..h../.uut./.000.', 3, 3)],
  pumpkin: [strewn('....hi..../..rrhrrr../.ryuxuutr./ruuxuututr/ruuxuututr/.rttsttsr./..rrrrrr__', 1, 4)],
  bones: [strewn('.eee...../eeeed..../eaead..e./.edd..d../.d.d.e...', 1, 5)],
  glowMoss: [strewn('.C./BDB', 3, 6)],
  bridgeFar: [planks(-1)],
  bridge: [planks(0)],
  bridgeNear: [planks(1)],
  steppingStone: [
    strewn(
      '..aaaaaaaa../.addeeddddaa/adddddddddca/addddddddcca/acdddddcccba/abccccccbbba/pabbbbbbbaap/.ppaaaaaapp.',
      1,
      1,
    ),
  ],
  stepsLeft: [steps(-1)],
  stepsRight: [steps(1)],
  rails: [rails()],
  brinkLeft: waterfall(-1, 'brink'),
  brink: waterfall(0, 'brink'),
  brinkRight: waterfall(1, 'brink'),
  fallLeft: waterfall(-1, 'drop'),
  fall: waterfall(0, 'drop'),
  fallRight: waterfall(1, 'drop'),
  foamLeft: waterfall(-1, 'foot'),
  foam: waterfall(0, 'foot'),
  foamRight: waterfall(1, 'foot'),
  wallFoot: [wallFoot()],
});
