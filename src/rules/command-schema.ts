import { z } from 'zod';
import type { Command } from './commands.ts';
import { FACINGS } from './facing.ts';
import { TIMES } from './living/clock.ts';

/** A visited map's entities are named by its path, so an id may be as long as one. */
const id = z.string().max(1000);
const point = z.object({ x: z.number(), y: z.number() });

type Fields<Type, Each = Command> = Each extends { type: infer Types }
  ? Type extends Types
    ? Omit<Each, 'type'>
    : never
  : never;

/** Each command's fields. A command or a field that is missing here, optional or not, does not compile. */
const FIELDS: { [Type in Command['type']]: { [Name in keyof Required<Fields<Type>>]: z.ZodType<Fields<Type>[Name]> } } =
  {
    tick: {},
    steer: { direction: point, pace: z.number().optional() },
    'walk-to': { place: point },
    approach: { entity: id },
    interact: {},
    'start-battle': { encounter: id },

    move: { to: point },
    'use-skill': { skill: id, target: point },
    'undo-move': {},
    face: { facing: z.enum(FACINGS) },
    'end-turn': {},
    flee: {},
    place: { unit: id, to: point },
    'join-battle': {},
    rewind: { turns: z.int().min(1) },
    withdraw: {},
    'claim-victory': {},
    'retry-battle': {},
    retreat: {},

    equip: { hero: id, item: id },
    unequip: { item: id },
    socket: { gem: id, item: id },
    unsocket: { item: id },
    'use-item': { item: id, target: id },
    craft: { recipe: id },
    learn: { hero: id, skill: id },
    carry: { hero: id, skill: id },
    stow: { hero: id, skill: id },

    buy: { item: id },
    sell: { item: id },
    rest: { until: z.enum(TIMES) },
    travel: { lamp: id },
    leave: {},
    'follow-quest': { quest: id },
    skip: {},
    continue: { choice: z.int().min(0).optional() },
    arrive: {},
    refresh: {},
  };

/** The shape of one kind of command. */
export const formOf = <Type extends Command['type']>(type: Type) =>
  z.strictObject({ ...FIELDS[type], type: z.literal(type) });

const forms = (Object.keys(FIELDS) as Command['type'][]).map(formOf);

/** For commands from outside, such as a file. It checks their shape; whether they are allowed is for the rules. */
export const commandSchema = z.discriminatedUnion('type', forms as [(typeof forms)[number]]) as z.ZodType<Command>;
