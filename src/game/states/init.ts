import { State } from '../../framework/state.ts';
import type { Host } from '../host.ts';
import { readLaunch } from '../launch.ts';

export class Init extends State<Host> {
  override enter(): void {
    this.owner.launch = readLaunch(location.search);
    this.owner.services.signals.raise('launched');
  }
}
