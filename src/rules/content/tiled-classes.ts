import { z } from 'zod';
import { FACINGS } from '../facing.ts';
import { reference } from './reference.ts';

export const EMITTER_EFFECTS = ['smoke', 'fireflies', 'leaves', 'sparks', 'drips', 'butterflies'] as const;
export type EmitterEffect = (typeof EMITTER_EFFECTS)[number];

export const MAP_SURFACES = ['grass', 'water', 'oil'] as const;
export type MapSurface = (typeof MAP_SURFACES)[number];

const facing = z.enum(FACINGS).meta({ tiledEnum: 'Facing' }).default('down').describe('Which way it looks.');
const tiles = z.number().min(0).max(64);
const when = reference('condition')
  .optional()
  .describe('It is there only while this holds: an id from conditions.json.');
const key = reference('item').optional().describe('It is locked unless the party has this item.');
const colour = z
  .string()
  .regex(/^#([0-9a-f]{2}){3,4}$/i, 'expected a colour such as #ffcc88')
  .meta({ tiledType: 'color' });

/** The classes that an object in Tiled may have, and their properties. */
export const OBJECT_CLASSES = {
  Spawn: z.strictObject({ facing }).describe('A place where the party arrives, known by its name.'),
  Door: z
    .strictObject({
      map: reference('map').describe("The map it leads to: its file's name without the extension, or the file."),
      spawn: z.string().default('start').describe('The name of a Spawn on that map.'),
      when,
    })
    .describe('An area that takes the party elsewhere when the leader walks in.'),
  Person: z
    .strictObject({
      person: reference('person').describe('An id from people.json.'),
      facing,
      wander: tiles.default(0).describe('How many tiles they stray. One who stays put is solid.'),
      when,
    })
    .describe('Someone to talk to.'),
  Sign: z
    .strictObject({
      dialogue: reference('knot').optional().describe('The ink knot that reading it plays.'),
      text: z.string().optional().describe('What it says, when it has no dialogue.'),
      when,
    })
    .refine(({ dialogue, text }) => dialogue ?? text, { path: ['text'], error: 'a Sign needs text or dialogue' })
    .describe('Something to read or examine. It is drawn only when it is a tile object.'),
  Chest: z
    .strictObject({
      gold: z.int().min(0).default(0).describe('The gold in it.'),
      item: reference('item').optional().describe('An id from items.json.'),
      loot: reference('table').optional().describe('A table from loot.json, rolled as it opens.'),
      key,
      sprite: reference('object').default('chest').describe('A sheet in art/objects.'),
      when,
    })
    .describe('Opens once.'),
  Lamp: z
    .strictObject({
      sprite: reference('object').default('waylamp').describe('A sheet in art/objects.'),
      radius: tiles.default(4).describe('How many tiles it lights.'),
      size: tiles.default(0.6).describe('How many tiles across its foot is.'),
      lit: z.boolean().default(false).describe('Whether it burns from the start.'),
      flag: z.string().optional().describe('Set when the party lights it.'),
      dialogue: reference('knot').optional().describe('The ink knot that lighting it plays.'),
      label: z.string().optional().describe("Its name as somewhere to travel to. The map's title, when absent."),
    })
    .describe('A light to kindle. Once it is lit the party can rest at it, travel to it and fall back to it.'),
  Brazier: z
    .strictObject({
      sprite: reference('object').default('brazier').describe('A sheet in art/objects.'),
      radius: tiles.default(2.5).describe('How many tiles it lights.'),
      lit: z.boolean().default(false).describe('Whether it burns from the start.'),
      flag: z.string().optional().describe('Set when the party lights it.'),
    })
    .describe('A light that can be kindled and snuffed in battle, as well as lit while exploring.'),
  Foe: z
    .strictObject({
      encounter: reference('encounter').describe('An id from encounters.json.'),
      facing,
      roam: tiles.default(2).describe('How many tiles it strays.'),
      sight: tiles.default(5).describe('From how many tiles it gives chase. It does not see behind it.'),
      when,
    })
    .describe('Roams, gives chase and starts a battle. Once beaten, it is gone.'),
  Gate: z
    .strictObject({
      key,
      opensWhen: reference('condition')
        .optional()
        .describe('It is open exactly while this holds, and no key opens it.'),
      text: z.string().optional().describe('What is said when it will not open.'),
      sprite: reference('object').default('gate').describe('A sheet in art/objects.'),
    })
    .describe('Blocks the way until it is opened: over its shape, or as a point three tiles across.'),
  Switch: z
    .strictObject({
      flag: z.string().describe('Set while it is thrown.'),
      also: z.string().optional().describe('Other flags that throwing it turns over, with commas between.'),
      radius: tiles.default(0).describe('How many tiles it lights while it is thrown.'),
      sprite: reference('object').default('lever').describe('A sheet in art/objects.'),
    })
    .describe('A lever, a mirror or a lamp, to throw back and forth.'),
  Trigger: z
    .strictObject({ dialogue: reference('knot').describe('The ink knot that it plays.'), when })
    .describe('An area that starts a conversation or a cutscene, the first time the leader walks in.'),
  Spawner: z
    .strictObject({
      entity: reference('entity').describe('An id from entities.json.'),
      count: z.int().min(1).max(100).default(1).describe('How many it makes.'),
      range: tiles.default(0).describe('Over how many tiles they are scattered.'),
      daily: z.boolean().default(false).describe('Whether it replaces, each day, those that were beaten or picked.'),
      when,
    })
    .describe('Makes entities from a definition, once.'),
  Spot: z.strictObject({}).describe('A place that routines, cutscenes and quest markers know by its name.'),
  Light: z
    .strictObject({
      radius: tiles.default(3).describe('How many tiles it lights.'),
      colour: colour.optional().describe('Lamplight, when absent.'),
    })
    .describe('A light with nothing to show for it: a window, a shaft of sun.'),
  Beam: z
    .strictObject({ colour: colour.optional().describe('Lamplight, when absent.'), when })
    .describe('A shaft of light along a polyline. It lights the ground that it crosses.'),
  Emitter: z
    .strictObject({
      effect: z.enum(EMITTER_EFFECTS).meta({ tiledEnum: 'Effect' }).default('smoke').describe('What drifts from it.'),
    })
    .describe('Ambient particles, from a point or over an area.'),
  Shot: z
    .strictObject({})
    .describe("Where the title's camera looks, named for a screen: main, new-game, settings or credits."),
  TrialLamp: z
    .strictObject({
      order: z.int().min(1).max(99).default(1).describe('Its place in a lap, from 1. The highest ends the lap.'),
      reach: z.number().min(1).max(8).default(1.5).describe('From how many tiles the runner lights it.'),
      radius: tiles.default(4).describe('How many tiles it lights.'),
      sprite: reference('object').default('trial-lamp').describe('A sheet in art/objects.'),
    })
    .describe("One of a trial's lamps, which are lit in order."),
  TrialBoard: z
    .strictObject({
      sprite: reference('object').default('trial-board').describe('A sheet in art/objects: at rest, 3, 2, 1 and go.'),
    })
    .describe('Counts down to the start of a trial.'),
  FlyThrough: z
    .strictObject({ seconds: z.number().min(1).max(60).default(8).describe('How long the flight takes.') })
    .describe('A polyline that the camera follows before a trial. Without one, it goes from lamp to lamp.'),
  Wall: z.strictObject({}).describe('An unseen shape that blocks the way.'),
};

export type ClassName = keyof typeof OBJECT_CLASSES;
export type ClassProperties<Name extends ClassName> = z.output<(typeof OBJECT_CLASSES)[Name]>;

export const isClassName = (name: string): name is ClassName => Object.hasOwn(OBJECT_CLASSES, name);

/** A map needs no class. With this one, Tiled offers its properties. */
export const MAP_CLASS = 'Map';

const par = (medal: string) =>
  z.number().positive().optional().describe(`As a trial, the most seconds in which all its laps win ${medal}.`);

export const MAP_PROPERTIES = z.strictObject({
  title: z.string().optional().describe('Shown on arrival.'),
  ambient: colour.optional().describe('The colour of the dark. Full day, when absent.'),
  outdoors: z
    .boolean()
    .optional()
    .describe('Whether night and weather reach it. Unless its ambient is dark, when absent.'),
  music: reference('music').optional().describe('A piece in audio/music.'),
  ambience: reference('ambience')
    .optional()
    .describe('A loop in audio/ambience. Outdoors, "night" and "rain" there take its place in their time.'),
  walkOnEmpty: z
    .boolean()
    .optional()
    .describe('Whether unpainted cells are floor. Only over an image layer, when absent.'),
  laps: z.int().min(1).max(9).optional().describe('As a trial, how many laps it has. Three, when absent.'),
  gold: par('gold'),
  silver: par('silver'),
  bronze: par('bronze'),
});

const collides = z.boolean().optional();

export const LAYER_PROPERTIES = z.strictObject({
  depth: z
    .enum(['ground', 'standing', 'overhead'])
    .meta({ tiledEnum: 'Depth' })
    .optional()
    .describe('Under everyone, sorted with them by its feet, or over everyone.'),
  collides: collides.describe('Everything on the layer blocks the way.'),
});

export const TILE_PROPERTIES = z.strictObject({
  collides: collides.describe('The whole tile blocks the way. Collision shapes block without it.'),
  floor: z.boolean().optional().describe('Cancels what blocks in the tile layers beneath: a bridge.'),
  seeOver: z.boolean().optional().describe('It blocks the way but not sight: water, a fence.'),
  cost: z.int().min(1).max(20).optional().describe('The cost of stepping on it in battle. The topmost counts.'),
  height: z
    .int()
    .min(0)
    .max(20)
    .optional()
    .describe('How high the ground is. Higher ground blocks sight, and strikes harder.'),
  surface: z
    .enum([...MAP_SURFACES, 'bare'])
    .meta({ tiledEnum: 'Surface' })
    .optional()
    .describe('In battle, grass and oil burn, and water wets and freezes. The topmost counts.'),
  foot: z.int().optional().describe("Pixels from the picture's bottom up to where it stands."),
  light: tiles.optional().describe('How many tiles it lights, as a tile object.'),
  lightColour: colour.optional().describe('The colour of that light.'),
  lightHeight: z.int().optional().describe('Pixels from its feet up to the flame.'),
});
