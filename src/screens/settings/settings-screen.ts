import { focusedStop, focusStop } from '../../framework/ui/focus.ts';
import { ViewController } from '../../framework/ui/view-controller.ts';
import type { Services } from '../../services/services.ts';
import { backButton } from '../back-button.ts';
import { AccessPage } from './access-page.ts';
import { BindingsPage } from './bindings-page.ts';
import { GeneralPage } from './general-page.ts';
import type { SettingsPage } from './settings-page.ts';
import { settingsView, type SettingsModel } from './settings-view.ts';
import { TesterPage } from './tester-page.ts';

const PAGES = ['general', 'access', 'keys', 'pad', 'tester'] as const;
type PageName = (typeof PAGES)[number];

/** Tabs of settings. A page lives only while it shows. */
export class SettingsScreen extends ViewController<SettingsModel> {
  protected readonly view = settingsView;
  private name: PageName = 'general';
  private page: SettingsPage;

  constructor(private readonly services: Services) {
    super();
    this.page = this.createPage();
    this.scope.defer(() => this.page.dispose());
    this.scope.defer(services.input.changes.subscribe(() => this.refresh()));
  }

  override refresh(): void {
    const hadFocus = focusedStop(this.element) >= 0;
    super.refresh();
    // A page's buttons come and go.
    if (hadFocus && !this.element.contains(document.activeElement)) focusStop(this.element);
  }

  protected model(): SettingsModel {
    const { services } = this;
    const { say } = services.catalogue;
    const { body, note, buttons = [], isBusy } = this.page.present();
    return {
      title: say('title.settings'),
      tabs: {
        label: say('settings.pages'),
        options: PAGES.map((name) => ({
          label: say(`settings.page.${name}`),
          chosen: name === this.name,
          choose: () => this.turnTo(name),
        })),
      },
      body,
      note,
      warning: services.settings.kept ? undefined : say('settings.not-kept'),
      buttons: isBusy ? buttons : [...buttons, backButton(services)],
    };
  }

  private turnTo(name: PageName): void {
    this.page.dispose();
    this.name = name;
    this.page = this.createPage();
    this.refresh();
  }

  private createPage(): SettingsPage {
    const { name, services } = this;
    const redraw = () => this.refresh();
    if (name === 'general') return new GeneralPage(services, redraw);
    if (name === 'access') return new AccessPage(services, redraw);
    return name === 'tester' ? new TesterPage(services, redraw) : new BindingsPage(services, redraw, name);
  }
}
