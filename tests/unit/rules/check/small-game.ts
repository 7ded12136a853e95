/** Pictures are known by their contents, so this stands for one of any format. */
export const picture = (width: number, height: number) => `<svg width="${width}" height="${height}"/>`;

export const FIGHTER = {
  name: 'Ann',
  figure: 'ann',
  stats: { health: 9, attack: 1, defence: 0, speed: 9, move: 3 },
  skills: ['poke'],
};
export const SKILL = { name: 'Poke', description: 'Ow.', icon: 'stick', range: [1, 1], effects: [{ kind: 'damage' }] };
export const SETTINGS = { id: 'meadow', title: 'Meadow', start: { map: 'meadow' }, party: ['ann'] };

export const data = (tables: Record<string, object>) =>
  Object.fromEntries(
    Object.entries(tables).map(([name, table]) => [`public/data/${name}.json`, JSON.stringify(table, undefined, 1)]),
  );

/** All that a game needs, but for its map `meadow`. */
export const LEAST_GAME = {
  ...data({ game: SETTINGS, heroes: { ann: FIGHTER }, skills: { poke: SKILL } }),
  'public/art/figures/ann.png': picture(448, 128),
  'public/art/icons/stick.png': picture(16, 16),
};

/** With one of everything that a map can refer to. */
export const SMALL_GAME = {
  ...LEAST_GAME,
  ...data({
    foes: { rat: FIGHTER },
    encounters: { rats: { name: 'Rats', foes: ['rat'] } },
    people: { miller: { name: 'Miller', figure: 'ann', dialogue: 'greeting' } },
    items: { spoon: { name: 'Spoon', description: 'Bent.', icon: 'stick' } },
  }),
  'public/data/dialogue/story.ink': '=== greeting ===\nmiller: Morning.\n-> END\n',
  'public/art/objects/chest.png': picture(160, 32),
  'public/art/objects/waylamp.png': picture(160, 48),
  'maps/ground.png': picture(48, 16),
  'maps/ground.tsx': `<tileset name="ground" tilewidth="16" tileheight="16">
    <image source="ground.png" width="48" height="16"/>
    <tile id="1"><properties><property name="collides" type="bool" value="true"/></properties></tile>
    <tile id="2"><properties>
      <property name="collides" type="bool" value="true"/><property name="seeOver" type="bool" value="true"/>
    </properties></tile>
  </tileset>`,
};

export const properties = (values: object) =>
  Object.entries(values).map(([name, value]) => {
    return { name, value, type: { number: 'float', boolean: 'bool' }[typeof value as string] ?? 'string' };
  });

export const thing = (type: string, values = {}, fields = {}) => ({ type, properties: properties(values), ...fields });
export const spawn = (name: string) => thing('Spawn', {}, { name });
export const door = (map: string, name = 'start') => thing('Door', { map, spawn: name });

const CAST = {
  '@': spawn('start'),
  C: thing('Chest'),
  P: thing('Person', { person: 'miller' }),
  F: thing('Foe', { encounter: 'rats' }),
  L: thing('Lamp'),
  S: thing('Sign', { text: 'Hello.' }),
};

/** A map from rows of `.` floor, `#` wall and `~` water. Any other mark is an object on floor, unless it is `walled`. */
export function drawn(rows: string[], cast: Record<string, object> = {}, { objects = [], ...fields }: object = {}) {
  const cells = rows.flatMap((row, y) =>
    row.split('').map((mark, x) => ({ mark, x: x * 16 + 8, y: y * 16 + 8, object: { ...CAST, ...cast }[mark] })),
  );
  const size = { width: rows[0].length, height: rows.length };
  const gids = cells.map(({ mark, object }) => (object?.walled ? 2 : ({ '#': 2, '~': 3 }[mark] ?? 1)));
  const placed = [...cells.flatMap(({ x, y, object }) => (object ? { x, y, point: true, ...object } : [])), ...objects];
  return JSON.stringify({
    type: 'map',
    ...size,
    tilewidth: 16,
    tileheight: 16,
    tilesets: [{ firstgid: 1, source: 'ground.tsx' }],
    layers: [
      { type: 'tilelayer', name: 'Ground', ...size, data: gids },
      { type: 'objectgroup', name: 'Things', objects: placed.map((object, index) => ({ id: index + 1, ...object })) },
    ],
    ...fields,
  });
}

export const switchedOn = (...packs: string[]) => data({ game: { ...SETTINGS, packs } });

/** A pack's files, from their paths within it. What is not text is written as JSON. */
export const pack = (id: string, files: object) =>
  Object.fromEntries(
    Object.entries({ 'pack.json': { name: id }, ...files }).map(([path, content]) => [
      `public/packs/${id}/${path}`,
      typeof content === 'string' ? content : JSON.stringify(content, undefined, 1),
    ]),
  );

/** A map for a pack's maps/, which uses the game's tileset. */
export const packMap = (rows: string[], cast = {}) =>
  drawn(rows, cast, { tilesets: [{ firstgid: 1, source: '../../../../maps/ground.tsx' }] });
