import type { StandingSheet } from '../sheets.ts';
import { earth } from '../tools/colours.ts';
import * as fires from './fires.ts';
import * as made from './furniture.ts';
import * as hung from './hangings.ts';
import { bottleGreen, brass, crimson, indigo, iron, tarred, thatch, walnut, wax } from './ramps.ts';
import * as trades from './trades.ts';

/** The order gives the tile ids that the maps use, so add only at the end. */
export const FURNITURE: StandingSheet['things'] = {
  supperTable: made.table([
    ['stew', -14, -8],
    ['mug', -7, -12],
    ['roast', 1, -8],
    ['greenBottle', 9, -12],
    ['loaf', 15, -7],
  ]),
  kitchenTable: made.table([
    ['cheese', -14, -11],
    ['loaf', -8, -7],
    ['jug', 0, -11],
    ['apples', 8, -8],
    ['pie', 15, -11],
  ]),
  desk: made.table(
    [
      ['books', -15, -10],
      ['ledger', -2, -7],
      ['inkwell', 7, -10],
      ['papers', 14, -7],
      ['lantern', 16, -14],
    ],
    walnut,
  ),
  lampBench: made.table([
    ['coldLantern', -15, -10],
    ['oilCan', -7, -7],
    ['coldLantern', 1, -11],
    ['tapers', 8, -7],
    ['lantern', 15, -10],
  ]),
  fishTable: made.table([
    ['eel', -13, -11],
    ['fish', -6, -7],
    ['crock', 3, -11],
    ['eel', 12, -7],
    ['pickles', 16, -12],
  ]),
  candleTable: made.table(
    [
      ['redCandle', -17, -9],
      ['blueCandle', -12, -11],
      ['fatCandle', -6, -7],
      ['tapers', 1, -10],
      ['honey', 8, -7],
      ['redCandle', 13, -12],
      ['fatCandle', 17, -7],
    ],
    walnut,
  ),
  minersTable: made.table([
    ['helmet', -14, -10],
    ['tankard', -6, -7],
    ['dice', 1, -11],
    ['pie', 8, -7],
    ['coldLantern', 15, -11],
  ]),
  aleTable: [
    made.roundTable([
      ['mug', -7, -9],
      ['tankard', 7, -9],
      ['dice', 0, -5],
    ]),
    4,
  ],
  stewTable: [
    made.roundTable([
      ['stew', -6, -7],
      ['loaf', 6, -7],
    ]),
    4,
  ],
  bar: made.counter([
    ['mug', -16, -10],
    ['mug', -10, -12],
    ['jug', 13, -10],
  ]),
  barEnd: made.counter([
    ['tankard', -14, -10],
    ['pie', 6, -10],
    ['lantern', 17, -11],
  ]),
  fishCounter: made.counter(
    [
      ['stew', -16, -10],
      ['eel', 11, -11],
      ['pickles', 20, -11],
    ],
    tarred,
  ),
  shopCounter: made.counter(
    [
      ['ledger', -16, -9],
      ['coins', 9, -10],
      ['gems', 17, -10],
    ],
    bottleGreen,
  ),
  stool: made.stool,
  chair: made.chair,
  form: made.form,
  redArmchair: made.armchair(crimson),
  greenArmchair: made.armchair(bottleGreen),
  redBed: made.bed(made.patchwork(crimson)),
  blueBed: made.bed(made.patchwork(indigo)),
  furBed: made.bed(made.fleece),
  bottleShelves: made.shelves([
    ['greenBottle', 'redBottle', 'greenBottle', 'blueBottle', 'flask'],
    ['redBottle', 'honey', 'blueBottle', 'greenBottle', 'redBottle'],
    ['tankard', 'mug', 'tankard', 'tankard'],
  ]),
  dresser: made.shelves(
    [
      ['plate', 'plate', 'plate', 'plate'],
      ['jug', 'plate', 'crock', 'mug'],
      ['stew', 'kettle', 'crock'],
    ],
    earth,
  ),
  pantry: made.shelves([
    ['jam', 'honey', 'pickles', 'jam', 'honey'],
    ['cheese', 'loaf', 'crock'],
    ['crock', 'apples', 'pickles', 'jug'],
  ]),
  lanternShelves: made.shelves([
    ['coldLantern', 'lantern', 'coldLantern', 'coldLantern'],
    ['oilCan', 'oilCan', 'tapers', 'tapers'],
    ['lantern', 'coldLantern', 'scrolls'],
  ]),
  candleShelves: made.shelves([
    ['redCandle', 'blueCandle', 'fatCandle', 'redCandle', 'blueCandle'],
    ['tapers', 'fatCandle', 'tapers', 'honey'],
    ['flask', 'lantern', 'gems', 'fatCandle'],
  ]),
  bookcase: made.bookcase(1),
  otherBookcase: made.bookcase(2),
  wardrobe: made.cupboard(walnut),
  lockers: made.cupboard(indigo),
  nightstand: [made.nightstand, 4],
  kegs: made.kegs,
  pottedPlant: made.pottedPlant,
  candlestand: [made.candlestand, 4],
  cat: [made.cat, 4],
  stove: [fires.stove, 4],
  stewPot: [fires.vat(iron, thatch), 4],
  waxVat: [fires.vat(brass, wax), 4],
  dyeVat: [fires.vat(brass, (step) => crimson(step + 1)), 4],
  lectern: trades.lectern,
  sackPile: trades.sackPile,
  grainBin: trades.grainBin,
  scales: trades.scales,
  eelTub: [trades.eelTub, 4],
  eelTraps: trades.eelTraps,
  eelRack: trades.rackOf(hung.eels, 19),
  dippingRack: trades.dippingRack,
  candleClock: [trades.candleClock, 4],
  candleCluster: [trades.candleCluster, 4],
  skep: trades.skep,
  sledge: trades.sledge,
  boots: trades.boots,
  anvil: trades.anvil,
  armsRack: trades.armsRack,
  oilBarrels: trades.oilBarrels,
  oreHeap: trades.oreHeap,
  minersLamp: [trades.minersLamp, 4],
  crib: trades.crib,
  chalkedBoard: trades.chalkedBoard,
  bufferStop: trades.bufferStop,
  soupCounter: made.counter(
    [
      ['crock', -18, -11],
      ['stew', -8, -10],
      ['loaf', 5, -11],
      ['mug', 16, -10],
    ],
    tarred,
  ),
  candleCounter: made.counter(
    [
      ['tapers', -16, -10],
      ['blueCandle', -8, -11],
      ['redCandle', -3, -10],
      ['lantern', 15, -11],
    ],
    bottleGreen,
  ),
  woolBasket: trades.basket(['wool', 'wool']),
  loafBasket: trades.basket(['loaf', 'loaf']),
  fishBasket: trades.basket(['fish', 'fish']),
  scrollBasket: trades.basket(['scrolls', 'scrolls']),
};
