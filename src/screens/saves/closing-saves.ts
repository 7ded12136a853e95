import { State } from '../../framework/state.ts';
import type { Services } from '../../services/services.ts';

/** Hands Escape back to the menu that the saves were opened from. */
export class ClosingSaves extends State<{ services: Services }> {
  override enter(): void {
    this.owner.services.signals.raise('close-saves');
  }
}
