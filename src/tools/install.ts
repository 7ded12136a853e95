import type { Host } from '../game/host.ts';
import { Assertions, assertionsCommand } from './assertions/assertions.ts';
import type { ConsoleCommand } from './console/command.ts';
import { ConsolePanel } from './console/console-panel.ts';
import { Dock } from './dock.ts';
import { inspectorOf } from './inspector.ts';
import { Lookout } from './lookout.ts';
import { followGame } from './trace/follow-game.ts';
import { traceCommand } from './trace/trace-command.ts';
import { TracePanel } from './trace/trace-panel.ts';
import { Trace } from './trace/trace.ts';

/** Fits a game that has yet to start with the tools that its preset lists. They last as long as the page. */
export function installTools(host: Host): void {
  const lookout = new Lookout(host);
  const dock = new Dock(host.services.page.main);
  const commands: ConsoleCommand[] = [];
  // Before the assertions, so that the command which breaks one is in the trace.
  if (__BUILD__.tools.trace) {
    const trace = new Trace(() => performance.now());
    followGame(trace, lookout);
    commands.push(traceCommand(trace, new TracePanel(trace, dock)));
  }
  if (__BUILD__.tools.assertions) commands.push(assertionsCommand(new Assertions(lookout), lookout));
  if (__BUILD__.tools.console) {
    const load = async () => [...(await import('./workbench.ts')).workbench(host, lookout, dock), ...commands];
    new ConsolePanel(load, dock).listen();
  }
  if (__BUILD__.tools.inspector) Object.assign(window, { lanternfall: inspectorOf(host) });
}
