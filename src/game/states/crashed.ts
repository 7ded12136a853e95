import { State } from '../../framework/state.ts';
import { CrashScreen } from '../../screens/crash-screen.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import type { Host } from '../host.ts';

/** Stops everything, and offers a report. */
export class Crashed extends State<Host> {
  override enter(error: unknown): void {
    const { services, display, director, problems } = this.owner;
    const { page, audio, catalogue, library } = services;
    page.show('crashed');
    problems.clear();
    // Not in this state's scope: the first error is the one to report, whatever follows from it.
    if (!page.alerts.hasChildNodes())
      menuRoot(services, page.alerts).show(Crashed, new CrashScreen(catalogue.say, error));
    display.dispose();
    audio.dispose();
    library.dispose();
    director.clear();
  }
}
