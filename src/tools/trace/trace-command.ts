import { own } from '../../rules/own.ts';
import { download } from '../../services/files/download.ts';
import { WrongUse, type ConsoleCommand } from '../console/command.ts';
import type { TracePanel } from './trace-panel.ts';
import { KINDS, secondsOf, type Trace } from './trace.ts';

const FILE = 'lanternfall-trace.txt';

export function traceCommand(trace: Trace, panel: Pick<TracePanel, 'show' | 'hide' | 'filter'>): ConsoleCommand {
  const show = (filter: readonly string[]) => {
    panel.show(filter);
    return `Showing ${trace.entries(filter).length} of the ${trace.entries().length} entries that are kept.`;
  };
  const verbs: Record<string, () => string> = {
    on: () => show([]),
    off() {
      panel.hide();
      return 'The trace is hidden, and still kept.';
    },
    clear() {
      trace.clear();
      return 'The trace is empty.';
    },
    save() {
      const entries = trace.entries(panel.filter);
      download(FILE, entries.map((entry) => `${secondsOf(entry)}\t${entry.kind}\t${entry.text}\n`).join(''));
      return `Saved ${entries.length} entries as ${FILE}.`;
    },
  };
  return {
    name: 'trace',
    summary: 'Shows signals, World messages and state changes',
    forms: {
      '[on|off]': 'Shows or hides all that is kept',
      'KIND...': `Only these, of: ${KINDS.join(', ')}`,
      'WORD...': 'Only entries that hold one of these. Kinds and words can be mixed',
      '-KIND -WORD': 'Without these',
      'clear|save': 'Forgets it all, or downloads what the filter lets through',
    },
    mostWords: Infinity,

    choices(before) {
      const names = trace.entries().map(({ text }) => text.split(/[ :]/, 1).join());
      return before.length === 0 ? [...Object.keys(verbs), ...KINDS] : [...KINDS, ...names];
    },

    run(words) {
      const [first = panel.filter ? 'off' : 'on', ...others] = words;
      const verb = own(verbs, first);
      if (verb && others.length > 0) throw new WrongUse(`Nothing follows trace ${first}.`);
      return verb ? verb() : show(words);
    },
  };
}
