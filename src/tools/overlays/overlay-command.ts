import type { Cleanup } from '../../framework/scope.ts';
import { defined } from '../../rules/content/content.ts';
import { oneOf, SWITCH, switchedTo, WrongUse, type ConsoleCommand, type Line } from '../console/command.ts';

export interface Overlay {
  /** What its colours mean. */
  key: string;
  /** Gives the function that hides it. */
  show(): Cleanup;
}

export function overlayCommand(overlays: Readonly<Record<string, Overlay>>): ConsoleCommand {
  const names = Object.keys(overlays);
  const shown = new Map<string, Cleanup>();
  const lineOf = (name: string): Line => ({
    term: `${name} is ${shown.has(name) ? 'on' : 'off'}`,
    text: defined(overlays, name).key,
  });
  const turn = (name: string, isOn: boolean) => {
    shown.get(name)?.();
    shown.delete(name);
    if (isOn) shown.set(name, defined(overlays, name).show());
  };
  return {
    name: 'overlay',
    summary: 'Draws collision, paths, light or frame cost over the game',
    forms: { '': 'Lists them', 'NAME [on|off]': `One of: ${names.join(', ')}`, 'on|off': 'All of them' },
    mostWords: 2,
    choices: ([first, second]) => {
      if (first === undefined) return [...names, ...SWITCH];
      return second === undefined && names.includes(first) ? SWITCH : [];
    },
    run([word, setting]) {
      if (word === undefined) return names.map(lineOf);
      const name = oneOf('overlay', word, [...names, ...SWITCH]);
      if (names.includes(name)) {
        turn(name, switchedTo(setting, shown.has(name)));
        return [lineOf(name)];
      }
      if (setting !== undefined) throw new WrongUse(`Nothing follows overlay ${name}.`);
      for (const each of names) turn(each, name === 'on');
      return name === 'on' ? names.map(lineOf) : 'Every overlay is off.';
    },
  };
}
