import { ARMOUR, BRAWNY, CHILD, COAT, ROBE, STOOPED, STOUT, TUNIC } from './bodies.ts';
import { APRON, FLOURY_APRON, JERKIN, PAULDRONS, QUIVER, SCARF, SHAWL } from './clothes.ts';
import { EELMARKET_FOLK } from './folk/eelmarket.ts';
import { FELL_FOLK } from './folk/fell.ts';
import { FEN_FOLK } from './folk/fen.ts';
import { WICKHAM_FOLK } from './folk/wickham.ts';
import { AXE, BOW, KITE_SHIELD, LANTERN_POLE, MACE, STICK, STORM_STAFF, TANKARD } from './gear.ts';
import { FLOPPY_CAP, HOOD, KERCHIEF, PEAKED_CAP, PLUMED_HELM, POINTED_HAT } from './hats.ts';
import { BEARD, BUN, CURLS, LONG_HAIR, SHORT_HAIR, WHISKERS } from './heads.ts';
import type { Person } from './person.ts';

export const CAST: Record<string, Person> = {
  warden: {
    colours: { skin: 'umber', hair: ['ink', 0], cloth: ['red', 0], trim: ['gold', 0] },
    body: ARMOUR,
    wears: [PAULDRONS],
    head: [PLUMED_HELM],
    gear: MACE,
    shield: KITE_SHIELD,
  },
  lamplighter: {
    colours: { skin: 'skin', hair: ['earth', 0], cloth: ['water', -1], trim: ['gold', 0] },
    body: COAT,
    wears: [SCARF],
    head: [SHORT_HAIR, PEAKED_CAP],
    gear: LANTERN_POLE,
  },
  ranger: {
    colours: { skin: 'tan', hair: ['red', 1], cloth: ['leaf', 0], trim: ['earth', 1] },
    body: TUNIC,
    wears: [JERKIN, QUIVER],
    head: [HOOD],
    gear: BOW,
  },
  stormcaller: {
    colours: { skin: 'skin', hair: ['stone', 2], cloth: ['violet', -1], trim: ['gold', 0] },
    body: ROBE,
    wears: [],
    head: [LONG_HAIR, POINTED_HAT],
    gear: STORM_STAFF,
  },
  maud: {
    colours: { skin: 'skin', hair: ['stone', 2], cloth: ['stone', -1], trim: ['red', 0] },
    body: STOOPED,
    wears: [SHAWL],
    head: [BUN],
    gear: STICK,
  },
  tobin: {
    colours: { skin: 'skin', hair: ['red', 1], cloth: ['earth', 0], trim: ['stone', 2] },
    body: STOUT,
    wears: [FLOURY_APRON],
    head: [WHISKERS, FLOPPY_CAP],
  },
  pip: {
    colours: { skin: 'skin', hair: ['gold', 0], cloth: ['red', 0], trim: ['water', 0] },
    body: CHILD,
    wears: [],
    head: [SHORT_HAIR],
  },
  hesper: {
    colours: { skin: 'umber', hair: ['gloam', 0], cloth: ['water', 0], trim: ['red', 1] },
    body: ROBE,
    wears: [APRON],
    head: [CURLS, KERCHIEF],
    gear: TANKARD,
  },
  corin: {
    colours: { skin: 'tan', hair: ['earth', 0], cloth: ['red', 0], trim: ['earth', 0] },
    body: BRAWNY,
    wears: [],
    head: [SHORT_HAIR, BEARD],
    gear: AXE,
  },
  ...WICKHAM_FOLK,
  ...EELMARKET_FOLK,
  ...FEN_FOLK,
  ...FELL_FOLK,
};
