import { TEXT_SIZES } from '../../services/settings.ts';
import { optionsView } from './options-view.ts';
import { SettingsPage, type PageModel } from './settings-page.ts';

/** For eyes that tire, or that motion upsets. */
export class AccessPage extends SettingsPage {
  present(): PageModel {
    const { say } = this.services.catalogue;
    const { motion, flashes, highContrast, textSize } = this.services.settings.comfort;
    const body = optionsView([
      this.toggle(say('settings.high-contrast'), highContrast, () => this.change({ highContrast: !highContrast })),
      this.toggle(say('settings.reduced-motion'), !motion, () => this.change({ reducedMotion: motion })),
      this.toggle(say('settings.reduced-flashes'), !flashes, () => this.change({ reducedFlashes: flashes })),
      {
        label: say('settings.text-size'),
        options: TEXT_SIZES.map((size, step) => ({
          label: say(`settings.text-size.${step as 0 | 1 | 2}`),
          chosen: size === textSize,
          choose: () => this.change({ textSize: size }),
        })),
      },
    ]);
    return { body, note: say('settings.access.about') };
  }
}
