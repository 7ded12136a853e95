import { State } from '../../framework/state.ts';
import { CrashScreen } from '../../screens/crash-screen.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import type { Host } from '../host.ts';

/** Stops everything, and offers the last save and a report. */
export class Crashed extends State<Host> {
  override enter(error: unknown): void {
    const { services, display, director, problems, onStage } = this.owner;
    const { page, audio, catalogue, library, saves } = services;
    page.show('crashed');
    problems.clear();
    // Not in this state's scope: the first error is the one to report, whatever follows from it.
    if (!page.alerts.hasChildNodes()) {
      const screen = new CrashScreen(catalogue.say, error, onStage.run?.recorder);
      menuRoot(services, page.alerts).show(Crashed, screen);
      // A run of the Delve is taken up from its own screen, and the campaign's save is no answer to its crash.
      if (!onStage.run?.floor) void screen.offerLastOf(saves);
    }
    display.dispose();
    audio.dispose();
    library.dispose();
    director.clear();
  }
}
