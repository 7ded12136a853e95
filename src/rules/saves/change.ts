import type { Table } from './names.ts';
import type { Say } from './save-fault.ts';

/** `objects` are some of one map's, and `stage` is that of a quest. Each goes by the name of its map or quest. */
export type Subject = Table | 'hero' | 'map' | 'objects' | 'lamp' | 'stage' | 'variable';

/** Something that loading did because the content is not as it was. */
export type Change =
  | { kind: 'kept-aside' | 'brought-back'; what: Subject; name: string; count?: number }
  | { kind: 'moved' | 'joined' | 'unreadable'; name: string }
  | { kind: Upset };

type Upset =
  | 'displaced'
  | 'talk-restarted'
  | 'talk-ended'
  | 'counter-left'
  | 'battle-called-off'
  | 'battle-claimed'
  | 'rewinds-lost';

export function describeChange(say: Say, change: Change): string {
  if (!('what' in change)) return say(`save.change.${change.kind}`, 'name' in change ? { name: change.name } : {});
  const { kind, what, name, count = 1 } = change;
  return say(`save.change.${kind}`, { what: say(`save.what.${what}`, { name, count }) });
}
