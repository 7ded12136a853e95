/** As a `Problem`'s place names it: `layer "Town/Roofs"`. */
export function describeLayer({ groups, name }: { groups: readonly string[]; name: string }): string {
  return `layer "${[...groups, name].join('/')}"`;
}

/** As a `Problem`'s place names it: `object 12 "gate" at 96,48`. */
export function describeObject({ id, name, x, y }: Record<'id' | 'name' | 'x' | 'y', string | number>): string {
  return `object ${id}${name ? ` "${name}"` : ''} at ${x},${y}`;
}
