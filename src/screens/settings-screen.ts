import { ViewController } from '../framework/ui/view-controller.ts';
import type { Services } from '../services/services.ts';
import { BATTLE_SPEEDS, type SettingValues } from '../services/settings.ts';
import { backButton } from './back-button.ts';
import { settingsView, type SettingsModel } from './settings-view.ts';

export class SettingsScreen extends ViewController<SettingsModel> {
  protected readonly view = settingsView;

  constructor(private readonly services: Services) {
    super();
  }

  protected model(): SettingsModel {
    const { say } = this.services.catalogue;
    const { values, kept } = this.services.settings;
    return {
      title: say('title.settings'),
      paragraphs: kept ? [] : [say('settings.not-kept')],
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
      buttons: [backButton(this.services)],
    };
  }

  private change(changes: Partial<SettingValues>): void {
    this.services.settings.change(changes);
    this.refresh();
  }
}
