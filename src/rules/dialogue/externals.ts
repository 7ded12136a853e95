import type { Reference, ReferenceKind } from '../content/reference.ts';

/** The functions that ink may call, and their parameters. One named for a kind of content must name such a thing. */
export const EXTERNALS = {
  flag: 'name',
  holds: 'item',
  count: 'item',
  gold: '',
  leader: '',
  time: '',
  weather: '',
  stage: 'quest',
  check: 'condition',
  set_flag: 'name',
  clear_flag: 'name',
  give_item: 'item',
  take_item: 'item',
  give_loot: 'table',
  give_gold: 'amount',
  take_gold: 'amount',
  give_experience: 'amount',
  trade: 'shop',
  fight: 'encounter',
  end_game: '',
  walk: 'who, spot',
  face: 'who, facing',
  wait: 'seconds',
};

const NAMED_KINDS: readonly ReferenceKind[] = ['item', 'quest', 'condition', 'table', 'shop', 'encounter'];

export const kindNamedBy = (name: keyof typeof EXTERNALS): ReferenceKind | undefined =>
  NAMED_KINDS.find((kind) => kind === EXTERNALS[name]);

export const EXTERNAL_DECLARATIONS = Object.entries(EXTERNALS)
  .map(([name, parameters]) => `EXTERNAL ${name}(${parameters})`)
  .join('\n');

const isExternal = (name: string): name is keyof typeof EXTERNALS => Object.hasOwn(EXTERNALS, name);

/** The content that a file of ink names outright, so that it can be checked before anyone plays it. */
export function referencesInInk(ink: string): (Pick<Reference, 'kind' | 'name'> & { line: number })[] {
  const lines = ink.replace(/\/\*[^]*?\*\/|\/\/.*/g, (comment) => comment.replace(/[^\r\n]/g, '')).split(/\r\n?|\n/);
  return lines.flatMap((text, index) =>
    [...text.matchAll(/\b(\w+)\(\s*"([^"{]*)"/g)].flatMap(([, call = '', name = '']) => {
      const kind = isExternal(call) ? kindNamedBy(call) : undefined;
      return kind ? { kind, name, line: index + 1 } : [];
    }),
  );
}
