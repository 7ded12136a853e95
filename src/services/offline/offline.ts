import { SERVICE_WORKER, WEB_MANIFEST } from '../../tiled/manifest.ts';

/** Keeps a release on the device, and holds a newer one back until the player asks for it. */
export class Offline {
  /** The update was asked for while the game was open in another tab. */
  isHeldUp = false;
  private registration: ServiceWorkerRegistration | undefined;

  get isReady(): boolean {
    return Boolean(this.registration?.active);
  }

  get hasUpdate(): boolean {
    // A first version waits too, for a moment.
    return this.isReady && Boolean(this.registration?.waiting);
  }

  /** Fetches the site, or a newer version of it, in the background. Where that cannot be done, play goes on online. */
  async refresh(): Promise<void> {
    if (!document.querySelector(`link[href="./${WEB_MANIFEST}"]`)) return;
    try {
      this.registration ??= await navigator.serviceWorker.register(SERVICE_WORKER);
      if (this.isReady && navigator.onLine) await this.registration.update();
    } catch {
      // Plain HTTP, a private window, or no connection.
    }
  }

  update(): void {
    const waiting = this.registration?.waiting;
    const { port1: answer, port2: reply } = new MessageChannel();
    this.isHeldUp = false;
    answer.onmessage = () => (this.isHeldUp = true);
    waiting?.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
    waiting?.postMessage('take over', [reply]);
  }
}
