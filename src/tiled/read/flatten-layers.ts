import { multiplyColours } from '../colour.ts';
import { MAX_GROUP_DEPTH } from '../limits.ts';
import type { Layer, Point } from '../model.ts';
import { describeLayer } from '../places.ts';
import { PLAIN_LAYER } from '../plain-layer.ts';
import { quote, type Fields } from './fields.ts';
import { readColour, type LoadContext } from './load-context.ts';
import { readOpacity } from './read-object.ts';

type Common = Omit<Layer, 'kind'>;

/** A layer with its groups folded in, and its content still unread. */
export interface FlatLayer {
  type: 'tilelayer' | 'objectgroup' | 'imagelayer';
  fields: Fields;
  common: Common;
}

/** What a group hands down. */
type Inherited = Omit<Common, 'id' | 'name' | 'className'>;

export function flattenLayers(context: LoadContext, map: Fields, cell: Point): FlatLayer[] {
  const flat: FlatLayer[] = [];
  const visit = (parent: Fields, inherited: Inherited): void => {
    for (const record of parent.children('layers')) {
      const name = record.text('name');
      const fields = record.placed(describeLayer({ groups: inherited.groups, name }));
      const type = fields.text('type');
      const common = fold(context, fields, inherited, ownOffset(fields, type, cell));
      if (type === 'tilelayer' || type === 'objectgroup' || type === 'imagelayer') {
        flat.push({ type, fields, common });
      } else if (type !== 'group') {
        throw fields.error(`The layer's type is ${quote(type)}, which Tiled does not have.`);
      } else if (inherited.groups.length < MAX_GROUP_DEPTH) {
        visit(fields, { ...common, groups: [...inherited.groups, name] });
      } else {
        throw map.error(`Groups are nested too deeply: the limit is ${MAX_GROUP_DEPTH} nested groups.`);
      }
    }
  };
  visit(map, PLAIN_LAYER);
  return flat;
}

function fold(context: LoadContext, layer: Fields, group: Inherited, offset: Point): Common {
  const className = layer.text('class');
  const tint = multiplyColours(group.tint, readColour(context, layer, 'tintcolor'));
  const mode = layer.text('mode') || 'normal';
  return {
    id: layer.integer('id', { fallback: 0 }),
    name: layer.text('name'),
    className,
    groups: group.groups,
    visible: layer.flag('visible', true) && group.visible,
    opacity: group.opacity * readOpacity(layer),
    offset: { x: group.offset.x + offset.x, y: group.offset.y + offset.y },
    parallax: {
      x: group.parallax.x * layer.number('parallaxx', 1),
      y: group.parallax.y * layer.number('parallaxy', 1),
    },
    ...(tint && { tint }),
    blendMode: mode === 'normal' ? group.blendMode : mode,
    properties: { ...context.properties.defaultsOf(className), ...group.properties, ...context.properties.own(layer) },
  };
}

/** Old files move a layer by `x` and `y`: in cells for tiles, and for an image in pixels, in place of an offset. */
function ownOffset(layer: Fields, type: string, cell: Point): Point {
  const along = (axis: 'x' | 'y'): number => {
    const offset = layer.number(`offset${axis}`, type === 'imagelayer' ? layer.number(axis, 0) : 0);
    return type === 'tilelayer' ? offset + layer.number(axis, 0) * cell[axis] : offset;
  };
  return { x: along('x'), y: along('y') };
}
