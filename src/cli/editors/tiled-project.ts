import { z } from 'zod';
import {
  LAYER_PROPERTIES,
  MAP_CLASS,
  MAP_PROPERTIES,
  OBJECT_CLASSES,
  type ClassName,
} from '../../rules/content/tiled-classes.ts';

interface Named {
  name: string;
  id?: number;
}

/** The parts of a `.tiled-project` that Lanternfall has a say in. */
export interface TiledProject {
  propertyTypes?: Named[];
  commands?: Named[];
}

const COLOURS: Record<ClassName, string> = {
  Spawn: '#ff40e060',
  Door: '#ff40a0ff',
  Person: '#ffffe040',
  Sign: '#ffd0a070',
  Chest: '#ffff9020',
  Lamp: '#ffff70d0',
  Brazier: '#ffffa030',
  Foe: '#ffff3030',
  Gate: '#ff9090b0',
  Switch: '#ff40d0b0',
  Trigger: '#ffe060ff',
  Spawner: '#ffff6060',
  Spot: '#ffc0ff80',
  Light: '#fffff0c0',
  Beam: '#fffff0c0',
  Emitter: '#ff80e0e0',
  Shot: '#ffb080ff',
  TrialLamp: '#ffe87d4e',
  TrialBoard: '#ffcfa86c',
  FlyThrough: '#ff74c3dc',
  Wall: '#ff707080',
};

const fieldSchema = z.object({
  type: z.enum(['string', 'integer', 'number', 'boolean']),
  default: z.union([z.string(), z.number(), z.boolean()]).optional(),
  description: z.string().optional(),
  enum: z.array(z.string()).optional(),
  tiledEnum: z.string().optional(),
  tiledType: z.string().optional(),
});

const TILED_TYPES = { string: 'string', integer: 'int', number: 'float', boolean: 'bool' };

/** A schema's properties in Tiled's terms. */
export function fieldsOf(schema: z.ZodObject) {
  const { properties = {}, required = [] } = z.toJSONSchema(schema, { io: 'input' });
  return Object.entries(properties).map(([name, written]) => {
    const field = fieldSchema.parse(written);
    return { ...field, name, type: field.tiledType ?? TILED_TYPES[field.type], required: required.includes(name) };
  });
}

/** Tiled gives every member a value. Only empty text means "absent", so other optional members are left out. */
export function membersOf(schema: z.ZodObject) {
  return fieldsOf(schema)
    .filter((field) => field.default !== undefined || field.type === 'string' || field.type === 'color')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, tiledEnum, type, default: value = '' }) => ({
      name,
      ...(tiledEnum && { propertyType: tiledEnum }),
      type,
      value,
    }));
}

function propertyTypes(): Named[] {
  const enums = [...Object.values(OBJECT_CLASSES), MAP_PROPERTIES, LAYER_PROPERTIES]
    .flatMap(fieldsOf)
    .flatMap(({ tiledEnum: name, enum: values }) =>
      name ? { name, storageType: 'string', type: 'enum', values, valuesAsFlags: false } : [],
    );
  const classOf = (name: string, schema: z.ZodObject, color: string, useAs: string[]) => {
    return { color, drawFill: true, members: membersOf(schema), name, type: 'class', useAs };
  };
  return [
    ...enums,
    ...Object.entries(OBJECT_CLASSES).map(([name, schema]) =>
      classOf(name, schema, COLOURS[name as ClassName], ['object', 'tile']),
    ),
    classOf(MAP_CLASS, MAP_PROPERTIES, '#ffa0a0a4', ['map']),
  ];
}

/** They run `node`, since Tiled cannot start `npx` on Windows. */
function commands(bin: string): Named[] {
  const command = (name: string, verb: string, shortcut: string) => ({
    arguments: `"${bin}" ${verb} %mapfile`,
    command: 'node',
    enabled: true,
    name,
    saveBeforeExecute: true,
    shortcut,
    showOutput: true,
    workingDirectory: '%projectpath/..',
  });
  return [command('Play this map', 'play', 'F5'), command('Check this map', 'check', 'F6')];
}

/** Ours take the place of those with their names, and the author's own are kept. */
function merged(present: readonly Named[], ours: readonly Named[]): Named[] {
  const byName = new Map(present.map((item) => [item.name, item]));
  for (const item of ours) byName.set(item.name, { ...byName.get(item.name), ...item });
  return [...byName.values()];
}

/** The text of the project in a game's maps/. `bin` is the path of the command's file from the game's folder. */
export function tiledProject(bin: string, present: TiledProject = {}): string {
  const types = merged(present.propertyTypes ?? [], propertyTypes());
  let lastId = Math.max(0, ...types.map(({ id = 0 }) => id));
  const project = {
    automappingRulesFile: '',
    extensionsPath: 'extensions',
    folders: ['.'],
    ...present,
    commands: merged(present.commands ?? [], commands(bin)),
    propertyTypes: types.map((type) => ({ id: type.id ?? ++lastId, ...type })),
  };
  return `${JSON.stringify(project, undefined, 4)}\n`;
}
