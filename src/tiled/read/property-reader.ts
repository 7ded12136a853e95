import { MAX_PROPERTY_DEPTH, TOO_DEEP } from '../limits.ts';
import type { Classed, Properties, PropertyValue } from '../model.ts';
import { resolvePath } from '../paths.ts';
import { Fields, isRaw, toFlag, toNumber, type Raw } from './fields.ts';

/** Reads properties of every type, and knows the project's classes and their defaults. */
export class PropertyReader {
  private readonly defaults = new Map<string, Properties>();

  /** `classes` holds each class's members, which have the same shape as properties. */
  constructor(private readonly classes: ReadonlyMap<string, Fields[]> = new Map()) {}

  /** For a map or a tileset, whose `type` says what kind of file it is. */
  classed(owner: Fields): Classed {
    const className = owner.text('class');
    return { className, properties: { ...this.defaultsOf(className), ...this.own(owner) } };
  }

  /** Only what the record itself says. */
  own(owner: Fields): Properties {
    const { properties, propertytypes } = owner.raw;
    if (!isRaw(properties)) return this.named(owner.children('properties'), 0);
    // Before Tiled 1.2, JSON had one dictionary of values and another of their types.
    const types = isRaw(propertytypes) ? propertytypes : {};
    return this.named(
      membersOf(owner, properties, (name) => ({ type: Object.hasOwn(types, name) ? types[name] : undefined })),
      0,
    );
  }

  defaultsOf(className: string, depth = 0): Properties {
    const known = this.defaults.get(className);
    if (known) return known;
    // A class that contains itself finds this, and so ends.
    this.defaults.set(className, {});
    const defaults = this.named(this.classes.get(className) ?? [], depth);
    this.defaults.set(className, defaults);
    return defaults;
  }

  private named(properties: Fields[], depth: number, inherited: Properties = {}): Properties {
    return Object.fromEntries(
      properties.map((property) => {
        const name = property.text('name');
        return [name, this.value(property, depth, inherited[name])];
      }),
    );
  }

  private value(property: Fields, depth: number, inherited?: PropertyValue): PropertyValue {
    if (depth > MAX_PROPERTY_DEPTH) throw property.error(TOO_DEEP);
    const { value } = property.raw;
    const type = property.text('type');
    if (type === 'class' || isRaw(value)) return this.classValue(property, depth + 1, inherited);
    if (!Array.isArray(value)) return type === 'list' ? [] : simpleValue(property, type);
    return value.map((item: unknown) => {
      const typed = isRaw(item) && 'type' in item && 'value' in item;
      return this.value(new Fields(typed ? item : { value: item }, property.file, property.place), depth + 1);
    });
  }

  /** A file holds only the members that were changed; JSON holds them without their types. */
  private classValue(property: Fields, depth: number, inherited?: PropertyValue): Properties {
    const className = property.text('propertytype') || property.text('propertyType');
    const { value } = property.raw;
    const declared = this.classes.get(className) ?? [];
    const members = isRaw(value)
      ? membersOf(property, value, (name) => declared.find(({ raw }) => raw.name === name)?.raw)
      : property.children('value');
    const base = { ...this.defaultsOf(className, depth), ...(isRaw(inherited) && inherited) };
    return { ...base, ...this.named(members, depth, base) };
  }
}

/** Tiled 1.9 wrote a tile's or an object's class in `class`; every other version writes it in `type`. */
export function classNameOf(owner: Fields): string {
  return owner.text('class') || owner.text('type');
}

function membersOf(owner: Fields, values: Raw, typeOf: (name: string) => Raw | undefined): Fields[] {
  return Object.entries(values).map(
    ([name, value]) => new Fields({ ...typeOf(name), name, value }, owner.file, owner.place),
  );
}

/** A value that does not fit its type stays as text, for whoever knows the property to report. */
function simpleValue(property: Fields, type: string): PropertyValue {
  const { value } = property.raw;
  const text = property.text('value');
  switch (type) {
    case 'int':
    case 'float':
    case 'object': {
      const number = toNumber(text || 0);
      return Number.isFinite(number) ? number : text;
    }
    case 'bool':
      return toFlag(text || false) ?? text;
    case 'color':
      return text.replace(/^#(?=[\da-f]{6}$)/i, '#ff');
    case 'file':
      return text === '' || /^https?:/i.test(text) ? text : resolvePath(property.file, text);
    case 'string':
      return text;
    default:
      return typeof value === 'number' || typeof value === 'boolean' ? value : text;
  }
}
