import { State } from '../../framework/state.ts';
import { hasDelve } from '../../rules/dungeons/plan.ts';
import { MapDrop } from '../../screens/title/map-drop.ts';
import { RecordingPicker } from '../../screens/title/recording-picker.ts';
import { TitleRoot } from '../../screens/title/title-root.ts';
import type { TitleScreen } from '../../services/signals.ts';
import { whenIdle } from '../../services/when-idle.ts';
import { BackdropShow } from '../backdrop-show.ts';
import type { Host } from '../host.ts';
import { whenLoaded } from '../when-loaded.ts';

export class Title extends State<Host, TitleScreen | undefined> {
  private backdrop: BackdropShow | undefined;
  private screens: TitleRoot | undefined;

  override enter(first: TitleScreen = 'title'): void {
    const { services, problems, launch } = this.owner;
    const shot = first === 'new-game' || first === 'settings' || first === 'credits' ? first : 'main';
    const stores = hasDelve(services.library.content) ? [services.saves, services.delveSaves] : [services.saves];
    const listed = Promise.all(stores.map((store) => store.refresh()));
    const backdrop = (this.backdrop = new BackdropShow(this.owner, shot, listed));
    const open = () => {
      services.page.show('title');
      this.owner.fetchAhead();
      whenIdle(() => void services.offline.refresh());
      const recordings = this.scope.own(new RecordingPicker(services));
      this.scope.own(new MapDrop(services, problems, recordings));
      return (this.screens = new TitleRoot(
        services,
        recordings,
        (next) => backdrop.driftTo(next),
        first,
        launch.delve,
      ));
    };
    this.scope.own(whenLoaded(services.signals, open));
  }

  override update(elapsedMs: number): void {
    this.backdrop?.update(elapsedMs);
    // Its words may be edited while it shows.
    this.screens?.root.refresh();
  }
}
