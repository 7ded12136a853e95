import type { Terrain } from '../ground/terrain.ts';
import type { StandingSheet } from '../sheets.ts';
import { bush, rocks } from '../standing/wilds.ts';
import { tones } from '../tools/colours.ts';
import * as buildings from './buildings.ts';
import { carpet, dais, flagstones, gloom, wallFace, wallTop } from './chapel-ground.ts';
import * as gear from './gear.ts';
import * as ground from './ground.ts';
import { alder, deadWillow, reeds, weepingWillow } from './plants.ts';
import { driftwood, lichen, sallow, straw, tar, verdigris, willow, wisteria } from './ramps.ts';
import * as relics from './relics.ts';

const red = tones('red');
const weathered = (step: number) => driftwood(step + 1);
const greyRock = (step: number) => lichen(step + 1);

// The order of every list here gives the tile ids that the maps use, so add only at the end.

export const TERRAIN_SHEETS: Record<string, Record<string, Terrain>> = {
  fen: {
    marshGrass: ground.marshGrass(4),
    moss: ground.marshGrass(5),
    sedge: ground.marshGrass(3),
    peat: ground.mud(2),
    track: ground.mud(4),
    setts: ground.setts,
    shallows: ground.shallows,
    deeps: ground.deeps,
    murkiness: ground.murkiness,
    duckweed: ground.duckweed,
    dryReeds: ground.dryReeds,
    hummock: ground.hummock,
    reedbed: ground.reedbed,
    boardwalk: ground.planks(true),
    deck: ground.planks(false),
    matting: ground.matting,
  },
  'fen-chapel': { flagstones, carpet, flood: ground.flood, dais, gloom, wallFace, wallTop },
};

export const STANDING_SHEETS: Record<string, StandingSheet> = {
  'fen-props': {
    width: 48,
    height: 48,
    columns: 12,
    things: {
      reeds: [reeds(25, 8, 1, '.4\n43\n3.'), 4],
      bulrushes: [reeds(27, 6, 2, '4.\n21\n21\n10\n10'), 4],
      rushes: [reeds(15, 6, 3), 4],
      strawReeds: [reeds(21, 6, 4, '.e\ne4\n4.', straw), 4],
      yellowFlags: reeds(15, 5, 5, '.z.\nyzy\nx.x', willow),
      loosestrife: reeds(18, 5, 6, 'J.\nIJ\nHI\nIH', willow),
      myrtle: bush(willow),
      sallowBush: bush(sallow, 'z'),
      rock: rocks('1,-3,8 -6,2,3', 10, true, greyRock),
      boulder: rocks('-2,-8,14 10,-1,7 -12,2,4', 18, true, greyRock),
      lanternPole: gear.lanternPole,
      mooringPost: gear.mooringPost,
      ropeRail: gear.ropeRail,
      punt: [gear.punt(verdigris, false), 4],
      ladenPunt: [gear.punt(red, true), 4],
      wreck: gear.wreck,
      eelTraps: gear.eelTraps,
      netRack: gear.netRack,
      eelRack: gear.eelRack,
      eelStall: gear.marketStall(red, '.dccb..\ndb..cbb\n.ccbb..', true),
      herbStall: gear.marketStall(verdigris, '.kJ.jy.\njijkiji\n3333322', false),
      peatPile: (sketch) => gear.peatBricks(sketch.shadow(12, 3), 2),
      milestone: gear.milestone,
      tollBar: gear.tollBar,
      wader: [gear.wader, 4],
      nest: gear.nest,
      lancet: relics.lancet(false),
      brokenLancet: relics.lancet(true),
      brokenPillar: relics.pillar(20, false),
      pew: relics.pew(23),
      shortPew: relics.pew(8),
      candles: [relics.candles, 4],
      altar: [relics.altar, 4],
      font: relics.font,
      lectern: relics.lectern,
      tomb: relics.tomb,
      fallenBell: relics.fallenBell,
      gravestone: relics.gravestone(0.15),
      leaningGravestone: relics.gravestone(-0.3),
      rubble: relics.rubble,
      eelTub: [gear.eelTub, 4],
    },
  },
  'fen-trees': {
    width: 80,
    height: 88,
    columns: 6,
    things: {
      willow: weepingWillow(willow),
      leaningWillow: weepingWillow(willow, 1, true),
      goldenWillow: weepingWillow(sallow, 1, true),
      youngWillow: weepingWillow(sallow, 0.72),
      floweringWillow: weepingWillow(wisteria, 0.8),
      alder: alder(1),
      otherAlder: alder(5),
      deadWillow: deadWillow(0.8),
      greatDeadWillow: deadWillow(1.3),
      pillar: relics.pillar(46, true),
      lanternLine: gear.lanternLine,
      eelMast: buildings.eelMast,
      hide: buildings.hide,
      weir: [gear.weir, 4],
    },
  },
  'fen-landmarks': {
    width: 144,
    height: 144,
    columns: 6,
    things: {
      thatchedHouse: buildings.hippedHouse(weathered, verdigris),
      tealHouse: buildings.hippedHouse(verdigris, red),
      tarredHouse: buildings.gabledHouse((step) => tar(step + 1)),
      slatedHouse: buildings.gabledHouse(weathered, verdigris),
      eelHouse: buildings.eelHouse,
      chandlery: buildings.chandlery,
      tollHut: buildings.tollHut,
      chapel: buildings.chapel,
      lighthouse: buildings.lighthouse,
      greatWillow: weepingWillow(wisteria, 1.7),
      windpump: [buildings.windpump, 6],
      lighthouseGlow: buildings.lighthouseGlow,
    },
  },
};
