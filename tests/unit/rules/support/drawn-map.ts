import { at, readDrawing } from './drawing.ts';

export const properties = (values = {}) =>
  Object.entries(values).map(([name, value]) => ({
    name,
    value,
    type: { boolean: 'bool', number: 'float' }[typeof value] ?? 'string',
  }));

/** By mark. `_` is left unpainted, and a mark that is not here stands on plain floor. */
const TILES = {
  '.': {},
  '#': { collides: true },
  '~': { collides: true, seeOver: true },
  '=': { floor: true },
  ',': { cost: 3 },
  '^': { height: 2 },
};

/** An object as Tiled saves it. What is not one of Tiled's own fields is a property. */
export function object({ type = '', name = '', x = 0, y = 0, width, height, polyline, polygon, id, gid, ...values }) {
  const point = width === undefined && !polyline && !polygon;
  return { id, gid, type, name, x, y, width, height, point, polyline, polygon, properties: properties(values) };
}

/**
 * The text of a Tiled map. `@` is its start, and `things` gives the object that any other mark stands for.
 * `tiles` adds kinds of tile by their properties and `shapes`; `layers` are further drawings, over the first.
 */
export function drawnMap(drawing: string, options = {}): string {
  const { things = {}, objects = [], layers = [], tileWidth = 16, tileHeight = 16, origin } = options;
  const { cells, width, height } = readDrawing(drawing);
  const kinds = Object.entries({ ...TILES, ...options.tiles });
  const gidOf = (mark) => (mark === '_' ? 0 : kinds.findIndex(([known]) => known === mark) + 1 || 1);
  const tileLayer = ({ drawing: painted, values, ...fields }) => {
    const data = readDrawing(painted).cells.map(({ mark }) => gidOf(mark));
    const stored = origin ? { chunks: [{ ...origin, width, height, data }] } : { data };
    return { type: 'tilelayer', name: 'Ground', width, height, ...stored, properties: properties(values), ...fields };
  };
  const pixels = (x, y) => at((x + (origin?.x ?? 0)) * tileWidth, (y + (origin?.y ?? 0)) * tileHeight);
  const legend = { '@': { type: 'Spawn', name: 'start', facing: 'right' }, ...things };
  const marked = cells.flatMap(({ x, y, mark }) => {
    const thing = legend[mark];
    const shape =
      thing?.type === 'Door' ? { ...pixels(x, y), width: tileWidth, height: tileHeight } : pixels(x + 0.5, y + 0.5);
    return thing ? { ...shape, ...thing } : [];
  });
  const walls = cells
    .filter(({ after }) => after !== ' ')
    .map(({ x, y, after }) => ({
      ...pixels(x + 1, y),
      polyline: [at(0, 0), at(0, tileHeight)],
      collides: true,
      seeOver: after === ':',
    }));
  const tiles = kinds.map(([, { shapes, ...values }], id) => ({
    id,
    properties: properties(values),
    objectgroup: shapes && { type: 'objectgroup', objects: shapes.map(object) },
  }));
  const sheet = { image: 'sheet.png', imagewidth: tileWidth * kinds.length, imageheight: tileHeight };
  const size = { tilewidth: tileWidth, tileheight: tileHeight };
  const placed = [...marked, ...walls, ...objects].map((it, index) => object({ id: index + 1, ...it }));
  return JSON.stringify({
    type: 'map',
    orientation: 'orthogonal',
    infinite: origin !== undefined,
    width,
    height,
    ...size,
    properties: properties(options.values),
    tilesets: [{ firstgid: 1, name: 'sheet', ...size, ...sheet, tiles }],
    layers: [
      tileLayer({ drawing }),
      ...layers.map((layer) => (layer.drawing ? tileLayer(layer) : layer)),
      { type: 'objectgroup', name: options.objectLayer ?? 'Things', objects: placed },
    ],
  });
}
