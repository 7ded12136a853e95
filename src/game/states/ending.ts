import { State } from '../../framework/state.ts';
import { showEnding } from '../../screens/ending-screens.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import type { Epilogue } from '../../services/signals.ts';
import { BackdropShow } from '../backdrop-show.ts';
import type { Host } from '../host.ts';
import { whenLoaded } from '../when-loaded.ts';

export class Ending extends State<Host, Epilogue> {
  private readonly backdrop = new BackdropShow(this.owner, 'ending');
  private readonly root = menuRoot(this.owner.services, this.owner.services.page.screens);

  override enter(epilogue: Epilogue): void {
    const { services } = this.owner;
    const open = () => {
      services.page.show('ending');
      return showEnding({ services, root: this.root, epilogue });
    };
    this.scope.own(whenLoaded(services.signals, open));
  }

  override update(elapsedMs: number): void {
    this.backdrop.update(elapsedMs);
    this.root.refresh();
  }
}
