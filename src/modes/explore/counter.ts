import { State } from '../../framework/state.ts';
import { lampPage } from '../../screens/counter/lamp-page.ts';
import { shopPages } from '../../screens/counter/shop-pages.ts';
import { Desk } from '../../screens/ledger/desk.ts';
import { openLedger, type Tabs } from '../../screens/ledger/ledger.ts';
import type { Play } from '../play-mode.ts';

interface Explorer {
  play: Play;
}

/** Trading at a shop, or sitting at a lamp. */
export class AtCounter extends State<Explorer> {
  override enter(): void {
    const { services, run, autopilot } = this.owner.play;
    const { activity } = run.state;
    if (activity.kind !== 'trading' && activity.kind !== 'resting') return services.signals.raise('close-ledger');
    if (autopilot) return;
    const tabs: Tabs =
      activity.kind === 'trading' ? shopPages(activity.shop) : [['verb.rest', lampPage(activity.lamp)]];
    this.scope.own(openLedger(new Desk(services, run), services.page.menu, tabs));
    services.page.screens.inert = true;
    this.scope.defer(() => (services.page.screens.inert = false));
  }

  override update(): void {
    const { run, autopilot } = this.owner.play;
    const command = autopilot?.next(run);
    if (command) run.execute(command);
  }
}

export class LeavingCounter extends State<Explorer> {
  override enter(): void {
    this.owner.play.run.execute({ type: 'leave' });
  }
}
