import { State } from '../../framework/state.ts';
import type { FlowSignals } from '../../services/signals.ts';
import { PreviewScene } from '../../stage/scenes/preview-scene.ts';
import { loadMap } from '../../tiled/load-map.ts';
import type { Host } from '../host.ts';

/** A map as Tiled draws it, with nothing else on screen. */
export class Preview extends State<Host, FlowSignals['show-preview']> {
  override enter({ path, corner }: FlowSignals['show-preview']): void {
    const { director, display } = this.owner;
    director.show<{ preview: PreviewScene }, 'preview'>({
      composite: { main: 'preview', partials: [] },
      prepare: async ({ files }) => {
        const map = await loadMap(files, path);
        return { preview: () => new PreviewScene(display, { files, map }, corner) };
      },
      receive: () => void this.announce(),
    });
  }

  private async announce(): Promise<void> {
    const { display, curtain, services } = this.owner;
    await display.afterNextDraw();
    await curtain.settled();
    if (!this.scope.signal.aborted) services.page.show('preview');
  }
}
