import { Scope, type Disposable } from '../../framework/scope.ts';
import { machineFor } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import { openSatchel } from '../../screens/satchel/satchel.ts';
import type { SatchelTab, Sheet } from '../../services/signals.ts';
import { overtakenScreen } from '../saving/overtaken-screen.ts';
import { holdPlay } from './hold-play.ts';
import { openPauseScreens, type PauseMenu } from './pause-screens.ts';

/** The machine that owns the Escape key during play. It tells the mode, which decides what pausing means. */
export function startPauseMenu(menu: PauseMenu): Disposable {
  // A recording has a machine of its own for that, which outlasts each mode.
  if (menu.play.watched) return new Scope();
  return machineFor(menu, menu.play.services.signals)
    .in(Closed)
    .on('escape', Open)
    .on('pause', Open)
    .on('open-satchel', InSatchel)
    .on('open-sheet', InSheet)
    .on('counter-opened', Yielding)
    .on('overtaken', Overtaken)
    .in(Overtaken)
    .on('escape', Closed)
    .on('back', Closed)
    .in(Open)
    .on('resume', Closed)
    .in(InSatchel)
    .on('close-ledger', Closed)
    .in(InSheet)
    .on('escape', Closed)
    .on('back', Closed)
    .in(Yielding)
    .on('counter-closed', Closed)
    .start(Closed);
}

class Closed extends State<PauseMenu> {}

/** A shop or a lamp has the screen, and Escape leaves that. */
class Yielding extends State<PauseMenu> {}

abstract class Paused<Payload> extends State<PauseMenu, Payload> {
  override enter(payload: Payload): void {
    this.scope.defer(holdPlay(this.owner.play.services, this.owner.mode));
    this.scope.own(this.open(payload));
  }

  protected abstract open(payload: Payload): Disposable;
}

class Open extends Paused<unknown> {
  protected open(): Disposable {
    const { services } = this.owner.play;
    return openPauseScreens({ ...this.owner, root: menuRoot(services, services.page.menu) });
  }
}

class InSheet extends Paused<Sheet> {
  protected open(name: Sheet): Disposable {
    const { play, sheets } = this.owner;
    const create = sheets[name];
    if (!create) throw new Error(`This mode has no sheet "${name}".`);
    // What is nearby is never the same list twice, so its focus is not remembered.
    return {
      dispose: menuRoot(play.services, play.services.page.menu).show(name === 'nearby' ? undefined : name, create()),
    };
  }
}

class Overtaken extends Paused<unknown> {
  protected open(): Disposable {
    const { services, saver } = this.owner.play;
    this.scope.defer(() => (saver.isOvertaken = false));
    return { dispose: menuRoot(services, services.page.menu).show(Overtaken, overtakenScreen(services)) };
  }
}

class InSatchel extends Paused<SatchelTab> {
  protected open(tab: SatchelTab): Disposable {
    return openSatchel(this.owner.play.services, this.owner.play.run, tab);
  }
}
