import { z } from 'zod';
import { id, reference } from '../reference.ts';
import { EMITTER_EFFECTS, MAP_PROPERTIES } from '../tiled-classes.ts';
import { count, text } from './parts.ts';

/** In a game that has a Delve, the maps here are its rooms, and not places of the campaign. */
export const ROOMS_FOLDER = 'maps/delve';

/** Those that a wing may list. The generator adds the others where they belong. */
const WING_ROOMS = ['battle', 'treasure', 'rest', 'passage'] as const;
export const ROOM_KINDS = [...WING_ROOMS, 'entrance', 'key', 'boss', 'stairs'] as const;
export type RoomKind = (typeof ROOM_KINDS)[number];

const wings = z
  .array(z.array(z.enum(WING_ROOMS)).max(8))
  .min(1)
  .max(6)
  .refine(([first = []]) => first.length >= 3, 'the first wing needs three rooms or more, to make a loop')
  .describe('The rooms of each part of a floor. A locked gate leads from each part to the next.');

const growing = (about: string, first: number, each: number) =>
  z
    .strictObject({
      first: z.number().min(0).max(1e6).describe('On the first floor.'),
      each: z.number().min(0).max(1e6).default(0).describe('Added for each floor below it.'),
      most: z.number().min(0).optional().describe('It grows without end, when absent.'),
    })
    .default({ first, each })
    .describe(about);

const theme = z.strictObject({
  title: text,
  floors: z.int().min(1).max(100).default(5).describe('How many floors it lasts.'),
  ambient: MAP_PROPERTIES.shape.ambient,
  music: MAP_PROPERTIES.shape.music,
  ambience: MAP_PROPERTIES.shape.ambience,
  effect: z.enum(EMITTER_EFFECTS).optional().describe('What drifts in its corridors.'),
  clutter: id.optional().describe('A map in maps/delve, whose tile objects are strewn along its corridors.'),
  tileset: text.optional().describe("A tileset's file, which stands in for the rock's, tile for tile."),
  foes: z.array(reference('foe')).min(1).describe('Each battle draws from these. One named twice is twice as likely.'),
  loot: z.array(reference('table')).min(1).describe('Each chest draws one of these tables.'),
});

const wangSet = (usual: string, about: string) => text.default(usual).describe(`The corner Wang set of ${about}.`);

export const delve = z.strictObject({
  rooms: z
    .partialRecord(z.enum(ROOM_KINDS), z.array(id))
    .default({})
    .describe('For each kind of room, the names of its maps in maps/delve.'),
  rock: z
    .strictObject({
      floor: wangSet('Floor', 'the ground'),
      trail: wangSet('Pale floor', 'the way that feet have worn'),
      damp: wangSet('Damp floor', 'the ground by the walls'),
      face: wangSet('Wall face', 'the side of a wall'),
      top: wangSet('Wall top', 'rock, seen from above'),
      height: z.int().min(0).max(3).default(2).describe('How many tiles tall a wall is.'),
    })
    .prefault({}),
  plans: z
    .array(
      z.strictObject({
        from: z.int().min(1).default(1).describe('The first floor that may have it.'),
        to: z.int().min(1).optional().describe('The last. Every floor after, when absent.'),
        wings,
      }),
    )
    .default([]),
  bosses: z
    .strictObject({
      every: z.int().min(1).default(5).describe('A boss bars the stairs of every so many floors.'),
      foes: z.array(reference('foe')).min(1).describe('They take turns.'),
      wings,
      health: z.int().min(1).max(10_000).default(400).describe("A percentage of an average foe's on that floor."),
      attack: z.int().min(1).max(10_000).default(150).describe("A percentage of an average foe's on that floor."),
      escort: count.max(100).default(60).describe("A percentage of an ordinary battle's number of foes."),
      goal: text,
      sprite: reference('object').describe('The gate that opens when the boss falls.'),
      text: text.optional().describe('What is said at that gate until then.'),
    })
    .optional(),
  keys: z
    .array(
      z.strictObject({
        item: reference('item'),
        name: text.describe('What the item is called down here.'),
        description: text.optional(),
        goal: text.describe('Shown until it is found.'),
      }),
    )
    .default([])
    .describe("For a floor's first gate, its second, and so on."),
  goal: text.optional().describe('Shown once nothing bars the stairs.'),
  strength: z
    .strictObject({
      count: growing('How many foes a battle has, against the whole party.', 3, 0),
      health: growing("An average foe's.", 24, 3),
      attack: growing("An average foe's.", 6, 0.6),
      experience: growing("An average foe's.", 6, 1),
      gold: growing('For each battle, and in each chest.', 10, 2),
    })
    .prefault({}),
  themes: z.array(theme).default([]).describe('In order of depth. After the last they begin again.'),
});

export type Delve = z.output<typeof delve>;
export type Theme = z.output<typeof theme>;
export type Growing = Delve['strength']['count'];
