import { State } from '../../framework/state.ts';
import { IntroScreen } from '../../screens/intro-screen.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import type { Host } from '../host.ts';

export class Intro extends State<Host> {
  private readonly screen = new IntroScreen(this.owner.services);

  override enter(): void {
    const { services, curtain } = this.owner;
    services.page.show('intro');
    this.scope.defer(menuRoot(services, services.page.screens).show(Intro, this.screen));
    curtain.open();
  }

  override update(elapsedMs: number): void {
    this.screen.update(elapsedMs);
  }
}
