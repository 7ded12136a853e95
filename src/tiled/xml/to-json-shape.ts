import type { XmlElement } from '@rgrove/parse-xml';
import type { Raw } from '../read/fields.ts';
import type { LiftedText } from '../read/lifted-text.ts';
import { childElement, childElements } from './elements.ts';

const LAYER_TYPES = new Map([
  ['layer', 'tilelayer'],
  ['objectgroup', 'objectgroup'],
  ['imagelayer', 'imagelayer'],
  ['group', 'group'],
]);

/** Renames and rearranges, and checks nothing: attributes stay text, for `Fields` to read as it would JSON. */
export function toJsonShape(root: XmlElement, lifted: LiftedText): Raw {
  switch (root.name) {
    case 'map':
      return {
        ...record(root),
        type: 'map',
        tilesets: childElements(root, 'tileset').map((child) => tileset(child, lifted)),
        layers: layers(root, lifted),
      };
    case 'tileset':
      return { ...tileset(root, lifted), type: 'tileset' };
    case 'template':
      return {
        type: 'template',
        tileset: childElement(root, 'tileset')?.attributes,
        object: childElements(root, 'object').map(object)[0],
      };
    case 'objecttypes':
      return {
        objecttypes: childElements(root, 'objecttype').map((type) => ({
          ...type.attributes,
          properties: childElements(type, 'property').map(({ attributes }) => ({
            ...attributes,
            value: attributes.default,
          })),
        })),
      };
    default:
      return {};
  }
}

function record(element: XmlElement): Raw {
  return { ...element.attributes, properties: properties(element) };
}

function properties(owner: XmlElement): Raw[] {
  return childElements(owner, 'properties').flatMap((list) => childElements(list, 'property').map(property));
}

function property(element: XmlElement): Raw {
  const { attributes } = element;
  if (attributes.type === 'class') return { ...attributes, value: properties(element) };
  if (attributes.type === 'list') return { ...attributes, value: childElements(element, 'item').map(property) };
  return { type: 'string', ...attributes, value: attributes.value || element.text };
}

function layers(parent: XmlElement, lifted: LiftedText): Raw[] {
  return childElements(parent)
    .filter(({ name }) => LAYER_TYPES.has(name))
    .map((element) => ({
      ...record(element),
      ...image(element, lifted),
      ...tileData(childElement(element, 'data'), lifted),
      type: LAYER_TYPES.get(element.name),
      objects: childElements(element, 'object').map(object),
      layers: layers(element, lifted),
    }));
}

function tileData(data: XmlElement | undefined, lifted: LiftedText): Raw {
  if (!data) return {};
  const { encoding, compression } = data.attributes;
  const content = (element: XmlElement): Raw => {
    const tiles = childElements(element, 'tile');
    if (tiles.length > 0) return { data: tiles.map(({ attributes }) => attributes.gid ?? 0) };
    const text = textOf(element, lifted);
    if (/^\s*<tile/.test(text)) return { tileElements: text };
    return encoding === 'base64' ? { data: text } : { csv: text };
  };
  const chunks = childElements(data, 'chunk').map((chunk) => ({ ...chunk.attributes, ...content(chunk) }));
  return { encoding, compression, ...(chunks.length > 0 ? { chunks } : content(data)) };
}

function tileset(element: XmlElement, lifted: LiftedText): Raw {
  return {
    ...record(element),
    ...image(element, lifted),
    tileoffset: childElement(element, 'tileoffset')?.attributes,
    tiles: childElements(element, 'tile').map((child) => tile(child, lifted)),
  };
}

function tile(element: XmlElement, lifted: LiftedText): Raw {
  const shapes = childElement(element, 'objectgroup');
  return {
    ...record(element),
    ...image(element, lifted),
    animation: childElements(childElement(element, 'animation'), 'frame').map(({ attributes }) => attributes),
    objectgroup: shapes && { ...record(shapes), objects: childElements(shapes, 'object').map(object) },
  };
}

function image(owner: XmlElement, lifted: LiftedText): Raw {
  const element = childElement(owner, 'image');
  if (!element) return {};
  const { source, width, height, trans, format = 'png' } = element.attributes;
  const data = childElement(element, 'data');
  const embedded = data && textOf(data, lifted).trim();
  return {
    image: embedded ? `data:image/${format};base64,${embedded}` : source,
    imagewidth: width,
    imageheight: height,
    transparentcolor: trans,
  };
}

function object(element: XmlElement): Raw {
  const raw = record(element);
  for (const child of childElements(element)) {
    const { name, attributes } = child;
    if (name === 'ellipse' || name === 'capsule' || name === 'point') raw[name] = true;
    else if (name === 'polygon' || name === 'polyline') raw[name] = points(attributes.points ?? '');
    else if (name === 'text') raw.text = { ...attributes, text: child.text };
  }
  return raw;
}

function points(list: string): Raw[] {
  return (list.match(/\S+/g) ?? []).map((pair) => {
    const [x, ...rest] = pair.split(',');
    return { x, y: rest.join(',') };
  });
}

function textOf({ text }: XmlElement, lifted: LiftedText): string {
  return lifted.redeem(text) ?? text;
}
