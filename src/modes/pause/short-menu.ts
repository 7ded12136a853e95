import type { Disposable } from '../../framework/scope.ts';
import { machineFor } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import { ScreenState, type ScreenRoot } from '../../framework/ui/screen-root.ts';
import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import type { Button } from '../../screens/parts/button.ts';
import { panelView, type PanelModel } from '../../screens/parts/panel-view.ts';
import { SettingsScreen } from '../../screens/settings/settings-screen.ts';
import type { Services } from '../../services/services.ts';
import { ControlsScreen, type ControlsList } from './controls-screen.ts';

/** The pause menu of a mode that has no party and no saves. */
export interface ShortMenu {
  services: Services;
  controls: ControlsList;
  /** Its entries stand after Resume, and its way out last. */
  present(): { about: string; entries: Button[]; wayOut: Button };
  /** Shown on `ask-to-quit`. */
  question?: () => Screen;
}

type Owner = ShortMenu & { root: ScreenRoot };

export function openShortMenu(menu: ShortMenu): Disposable {
  const { services } = menu;
  const builder = machineFor({ ...menu, root: menuRoot(services, services.page.menu) }, services.signals);
  for (const screen of [Controls, Settings, Question]) builder.in(screen).on('escape', Menu).on('back', Menu);
  builder.in(Menu).on('open-controls', Controls).on('open-settings', Settings).on('ask-to-quit', Question);
  return builder.on('escape', Resuming).on('back', Resuming).start(Menu);
}

class Menu extends ScreenState<Owner> {
  protected createScreen(): Screen {
    const { catalogue, signals } = this.owner.services;
    const { say } = catalogue;
    return new Presenter<PanelModel>(panelView, () => {
      const { about, entries, wayOut } = this.owner.present();
      return {
        title: say('pause.title'),
        look: 'menu',
        paragraphs: [about],
        buttons: [
          { label: say('pause.resume'), press: () => signals.raise('resume') },
          ...entries,
          { label: say('pause.controls'), press: () => signals.raise('open-controls') },
          { label: say('title.settings'), press: () => signals.raise('open-settings') },
          wayOut,
        ],
      };
    });
  }
}

class Controls extends ScreenState<Owner> {
  protected createScreen(): Screen {
    return new ControlsScreen(this.owner.services, this.owner.controls);
  }
}

class Settings extends ScreenState<Owner> {
  protected createScreen(): Screen {
    return new SettingsScreen(this.owner.services);
  }
}

class Question extends ScreenState<Owner> {
  protected override readonly forgetsFocus = true;

  protected createScreen(): Screen {
    if (!this.owner.question) throw new Error('This menu asks no question.');
    return this.owner.question();
  }
}

class Resuming extends State<Owner> {
  override enter(): void {
    this.owner.services.signals.raise('resume');
  }
}
