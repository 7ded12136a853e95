import type { StateChange } from '../../framework/signals.ts';
import type { Run } from '../../modes/run.ts';
import type { Lookout } from '../lookout.ts';
import { summarise, summariseTyped } from '../summarise.ts';
import type { Trace } from './trace.ts';

/** The bundler numbers the classes that share a name. */
const nameOf = ({ name }: { name: string }) => name.replace(/\$\d+$/, '');

function describeChange({ owner, first, from, to, signal }: StateChange): string {
  const machine =
    owner instanceof Object && owner.constructor !== Object ? nameOf(owner.constructor) : `(${nameOf(first)})`;
  const cause = signal === undefined ? '' : `, on ${String(signal)}`;
  return `${machine}: ${from ? nameOf(from) : 'start'} > ${to ? nameOf(to) : 'end'}${cause}`;
}

/** Gives the function that notes a change in what the party is doing. */
function followRun(trace: Trace, run: Run): () => void {
  let doing = run.state.activity.kind;
  const noteActivity = () => {
    const { kind } = run.state.activity;
    if (kind !== doing) trace.add('state', `activity: ${doing} > ${kind}`);
    doing = kind;
  };
  run.changes.subscribe((command) => {
    // These come on every frame, and would soon be all that is kept.
    if (command.type !== 'tick' && command.type !== 'steer') trace.add('command', summariseTyped(command));
    noteActivity();
  });
  run.messages.subscribe((message) => {
    // A recording gives its run no commands.
    noteActivity();
    trace.add('message', summariseTyped(message));
  });
  return noteActivity;
}

/** Feeds a trace with the signals, the machines' transitions, and each run's commands and World messages. */
export function followGame(trace: Trace, lookout: Lookout): void {
  lookout.signals.observers.push({
    signalled: (name, payload) => trace.add('signal', summarise(String(name), payload)),
    moved: (change) => trace.add('state', describeChange(change)),
  });
  let noteActivity = () => {};
  lookout.runs.subscribe((run) => (noteActivity = followRun(trace, run)));
  lookout.cheats.subscribe(({ deed }) => {
    trace.add('cheat', deed);
    noteActivity();
  });
  // Each load of a course makes a new attempt, but only once the signal has been heard.
  lookout.loads.subscribe(() =>
    queueMicrotask(() =>
      lookout.onStage.attempt?.messages.subscribe((message) => trace.add('message', summariseTyped(message))),
    ),
  );
}
