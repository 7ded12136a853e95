import { isFullScreen, toggleFullScreen } from '../../services/full-screen.ts';
import type { Services } from '../../services/services.ts';
import { BATTLE_SPEEDS, type SettingValues } from '../../services/settings.ts';
import { generalView } from './general-view.ts';
import { SettingsPage, type PageModel } from './settings-page.ts';

/** Sound, speed and full screen. */
export class GeneralPage extends SettingsPage {
  private wasRefused = false;

  constructor(services: Services, redraw: () => void) {
    super(services, redraw);
    // The browser has its own ways out of full screen.
    document.addEventListener('fullscreenchange', redraw, { signal: this.scope.signal });
  }

  present(): PageModel {
    const { say } = this.services.catalogue;
    const { values } = this.services.settings;
    const body = generalView({
      sliders: (['music', 'effects'] as const).map((name) => ({
        label: say(`settings.${name}`),
        value: values[name],
        change: (value) => this.change({ [name]: value }),
      })),
      speed: {
        label: say('settings.battle-speed'),
        options: BATTLE_SPEEDS.map((speed) => ({
          label: speed === 'instant' ? say('settings.instant') : say('settings.speed', { speed }),
          chosen: speed === values.battleSpeed,
          choose: () => this.change({ battleSpeed: speed }),
        })),
      },
      fullScreen: {
        label: say('settings.full-screen'),
        isOn: isFullScreen(),
        text: say(isFullScreen() ? 'settings.on' : 'settings.off'),
        press: () => void this.switchScreen(),
      },
    });
    return { body, note: this.wasRefused ? say('settings.full-screen.refused') : undefined };
  }

  private change(changes: Partial<SettingValues>): void {
    this.services.settings.change(changes);
    this.redraw();
  }

  private async switchScreen(): Promise<void> {
    this.wasRefused = !(await toggleFullScreen());
    if (!this.scope.signal.aborted) this.redraw();
  }
}
