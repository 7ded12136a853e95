import type { Disposable } from '../../framework/scope.ts';
import { machineFor } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import { openPauseScreens, type PauseMenu } from './pause-screens.ts';

/** The machine that owns the Escape key during play. It tells the mode, which decides what pausing means. */
export function startPauseMenu(menu: PauseMenu): Disposable {
  return machineFor(menu, menu.play.services.signals)
    .in(Closed)
    .on('escape', Open)
    .on('pause', Open)
    .in(Open)
    .on('resume', Closed)
    .start(Closed);
}

class Closed extends State<PauseMenu> {}

class Open extends State<PauseMenu> {
  private readonly focusBefore = document.activeElement;

  override enter(): void {
    const { services } = this.owner.play;
    services.audio.play('select');
    services.page.setPaused(true);
    this.owner.mode.pause();
    this.scope.own(openPauseScreens({ ...this.owner, root: menuRoot(services, services.page.menu) }));
  }

  override exit(): void {
    this.scope.dispose();
    this.owner.play.services.page.setPaused(false);
    this.owner.mode.resume();
    if (this.focusBefore instanceof HTMLElement && !this.focusBefore.matches('.hud-button')) this.focusBefore.focus();
  }
}
