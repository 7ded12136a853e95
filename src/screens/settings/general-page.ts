import { isFullScreen, toggleFullScreen } from '../../services/full-screen.ts';
import type { Services } from '../../services/services.ts';
import { BATTLE_SPEEDS } from '../../services/settings.ts';
import { optionsView } from './options-view.ts';
import { SettingsPage, type PageModel } from './settings-page.ts';

/** Sound, speed, full screen and language. */
export class GeneralPage extends SettingsPage {
  private wasRefused = false;

  constructor(services: Services, redraw: () => void) {
    super(services, redraw);
    // The browser has its own ways out of full screen.
    document.addEventListener('fullscreenchange', redraw, { signal: this.scope.signal });
  }

  present(): PageModel {
    const { catalogue, settings, offline } = this.services;
    const [{ say }, { values }] = [catalogue, settings];
    const body = optionsView([
      ...(['music', 'ambience', 'effects'] as const).map((name) => ({
        label: say(`settings.${name}`),
        value: values[name],
        change: (value: number) => this.change({ [name]: value }),
      })),
      {
        label: say('settings.battle-speed'),
        options: BATTLE_SPEEDS.map((speed) => ({
          label: speed === 'instant' ? say('settings.instant') : say('settings.speed', { speed }),
          chosen: speed === values.battleSpeed,
          choose: () => this.change({ battleSpeed: speed }),
        })),
      },
      this.toggle(say('settings.full-screen'), isFullScreen(), () => void this.switchScreen()),
      {
        id: 'language',
        label: say('settings.language'),
        options: catalogue.offered.map((language) => ({
          id: language,
          language,
          label: catalogue.nameOf(language),
          chosen: language === catalogue.tag,
          choose: () => this.change({ language }),
        })),
      },
    ]);
    return {
      body,
      note: this.wasRefused ? say('settings.full-screen.refused') : offline.isReady ? say('offline.ready') : undefined,
    };
  }

  private async switchScreen(): Promise<void> {
    this.wasRefused = !(await toggleFullScreen());
    if (!this.scope.signal.aborted) this.redraw();
  }
}
