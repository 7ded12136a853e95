const MOST = { depth: 2, members: 6, letters: 160 };

function sketch(value: unknown, depth: number): string {
  if (typeof value === 'number') return String(Math.round(value * 100) / 100);
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null || value instanceof Error) return String(value);
  if (Array.isArray(value)) {
    const isShort = depth <= MOST.depth && value.length <= MOST.members;
    return isShort ? `[${value.map((it) => sketch(it, depth + 1)).join(' ')}]` : `[${value.length} of them]`;
  }
  if (value.constructor !== Object) return value.constructor?.name ?? 'object';
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  if (members.map(([key]) => key).join() === 'x,y') return members.map(([, it]) => sketch(it, depth)).join();
  if (depth > MOST.depth) return '{...}';
  const shown = members.slice(0, MOST.members).map(([key, member]) => `${key}=${sketch(member, depth + 1)}`);
  const text = [...shown, ...(members.length > MOST.members ? ['...'] : [])].join(' ');
  return depth === 1 ? text : `{${text}}`;
}

/** A name and what goes with it, in one short line. It looks only so deep, since a signal may carry a whole game. */
export function summarise(name: string, details: unknown): string {
  const line = `${name} ${details === undefined ? '' : sketch(details, 1)}`.replace(/\s+/g, ' ').trim();
  return line.length > MOST.letters ? `${line.slice(0, MOST.letters)}...` : line;
}

/** For a command or a World message. */
export const summariseTyped = ({ type, ...details }: { type: string }): string => summarise(type, details);
