import { tileSize } from '../geometry/tile-size.ts';
import { GID_MASK, tileOf } from '../gid.ts';
import { MAX_GID } from '../limits.ts';
import type { MapObject, Shape, TiledMap, TextStyle } from '../model.ts';
import { describeObject } from '../places.ts';
import type { Fields } from './fields.ts';
import { readColour, type LoadContext } from './load-context.ts';
import { classNameOf } from './property-reader.ts';
import type { Templates } from './read-templates.ts';

/** What an object's `gid` and `template` refer to. */
export interface ObjectScope {
  tilesets: TiledMap['tilesets'];
  templates: Templates;
}

/** A layer's objects, each knowing its place. */
export function objectsOf(layer: Fields): Fields[] {
  return layer.children('objects').map((object) => {
    const [id, name, x, y] = [object.text('id'), object.text('name'), object.text('x'), object.text('y')];
    return object.at(describeObject({ id: id || 0, name, x: x || 0, y: y || 0 }));
  });
}

export function readObject(context: LoadContext, own: Fields, { tilesets, templates }: ObjectScope): MapObject {
  const template = templates.get(own.text('template'));
  const holderOf = (key: string): Fields => (template && !own.has(key) ? template.object : own);
  const shape = readShape(context, own, tilesets) ??
    (template && readShape(context, template.object, template.tilesets)) ?? { kind: 'rectangle' };
  const ref = shape.kind === 'tile' ? shape.tile : undefined;
  const tile = ref?.tileset.tiles.get(ref.id);
  const size = (key: 'width' | 'height'): number =>
    own.number(key, 0) || template?.object.number(key, 0) || (ref ? tileSize(ref.tileset, ref.id)[key] : 0);
  const className = classNameOf(own) || (template && classNameOf(template.object)) || tile?.className || '';
  return {
    id: own.integer('id', { fallback: 0 }),
    name: holderOf('name').text('name'),
    className,
    x: own.number('x', 0),
    y: own.number('y', 0),
    width: size('width'),
    height: size('height'),
    rotation: holderOf('rotation').number('rotation', 0),
    visible: holderOf('visible').flag('visible', true),
    opacity: readOpacity(holderOf('opacity')),
    shape,
    properties: {
      ...context.properties.defaultsOf(className),
      ...(tile && context.ownTileProperties.get(tile)),
      ...(template && context.properties.own(template.object)),
      ...context.properties.own(own),
    },
  };
}

export function readOpacity(owner: Fields): number {
  return Math.min(1, Math.max(0, owner.number('opacity', 1)));
}

/** Nothing when the record names no shape: it then has its template's, or is a rectangle. */
function readShape(context: LoadContext, object: Fields, tilesets: TiledMap['tilesets']): Shape | undefined {
  const gid = object.integer('gid', { min: -0x80000000, max: MAX_GID, fallback: 0 });
  const tile = tileOf({ tilesets }, gid);
  if (tile) return { kind: 'tile', tile };
  if (gid & GID_MASK) {
    const message = `Tile ${gid & GID_MASK} is in no tileset, so it is drawn as nothing.`;
    context.reader.warnings.push(object.problem('warning', message));
  }
  const text = object.child('text');
  if (text) return { kind: 'text', style: readTextStyle(context, text) };
  for (const kind of ['polygon', 'polyline'] as const) {
    if (!object.has(kind)) continue;
    return { kind, points: object.children(kind).map((point) => ({ x: point.number('x'), y: point.number('y') })) };
  }
  const kind = (['ellipse', 'capsule', 'point'] as const).find((name) => object.flag(name));
  return kind && { kind };
}

function readTextStyle(context: LoadContext, text: Fields): TextStyle {
  return {
    text: text.text('text'),
    fontFamily: text.text('fontfamily', 'sans-serif'),
    pixelSize: text.number('pixelsize', 16),
    wrap: text.flag('wrap'),
    colour: readColour(context, text, 'color') ?? { r: 0, g: 0, b: 0, a: 255 },
    bold: text.flag('bold'),
    italic: text.flag('italic'),
    underline: text.flag('underline'),
    strikeout: text.flag('strikeout'),
    horizontalAlign: text.choice('halign', ['left', 'center', 'right', 'justify']),
    verticalAlign: text.choice('valign', ['top', 'center', 'bottom']),
  };
}
