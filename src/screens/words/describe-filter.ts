import type { Content } from '../../rules/content/content.ts';
import type { Comparison } from '../../rules/filters/comparison.ts';
import type { ItemFilter } from '../../rules/filters/filter.ts';
import type { Say, Wording } from '../../services/catalogue.ts';

const BOUNDS = ['atLeast', 'atMost', 'above', 'below'] as const;

/** A filter in the author's own words, or else put together from its parts. */
export function describeFilter(wording: Wording, content: Content, filter: ItemFilter): string {
  const { say, translate } = wording;
  if (typeof filter === 'string') return translate(content.items[filter]?.name ?? filter);
  const { says, all = [], any, not, hero, holds, wears, count: _, tag, is, ...rest } = filter;
  if (says !== undefined) return translate(says);
  const describe = (part: ItemFilter) => describeFilter(wording, content, part);
  const parts = [
    ...[tag ?? []].flat().map((it) => translate(it)),
    ...(is ? [[is].flat().map(describe).join(say('filter.or'))] : []),
    ...Object.entries(rest).map(([name, wanted]) => `${name} ${describeValue(say, wanted)}`),
    ...all.map(describe),
    ...(any ? [any.map(describe).join(say('filter.or'))] : []),
    ...(not ? [say('filter.not', { what: describe(not) })] : []),
    ...(hero ? [describe(hero)] : []),
    ...[holds, wears].flatMap((item) => (item ? say('filter.with', { what: describe(item) }) : [])),
  ];
  return parts.join(', ') || say('filter.anything');
}

function describeValue(say: Say, wanted: unknown): string {
  if (Array.isArray(wanted)) return wanted.join(say('filter.or'));
  if (typeof wanted !== 'object' || wanted === null) return String(wanted);
  const parts = Object.entries(wanted).map(([name, value]: [string, Comparison]) => {
    const bound = BOUNDS.find((it) => it === name);
    return bound ? say(`filter.${bound}`, { value: Number(value) }) : `${name} ${describeValue(say, value)}`;
  });
  return parts.join(', ');
}
