import { ViewController } from '../../framework/ui/view-controller.ts';
import { backButton } from '../../screens/back-button.ts';
import { panelView, type Fact, type PanelModel } from '../../screens/parts/panel-view.ts';
import { EXPEDITION_TOOLS, SATCHEL_PAGES, SKILL_SLOTS, TOOLS, type Action } from '../../services/input/actions.ts';
import { Prompts } from '../../services/input/prompts.ts';
import type { Services } from '../../services/services.ts';

export type ControlsList = 'play' | 'battle' | 'trial' | 'expedition';

const IN_BATTLE = ['cursor', 'confirm', 'look'] as const;
const GESTURES = { play: ['walk', 'interact'], battle: IN_BATTLE, trial: ['walk'], expedition: IN_BATTLE } as const;

/** What the controls do in a mode, as they are bound and for the device in use. */
export class ControlsScreen extends ViewController<PanelModel> {
  protected readonly view = panelView;
  private readonly prompts: Prompts;

  constructor(
    private readonly services: Services,
    private readonly list: ControlsList,
  ) {
    super();
    this.prompts = new Prompts(services);
    this.scope.defer(services.input.changes.subscribe(() => this.refresh()));
  }

  protected model(): PanelModel {
    const { services } = this;
    return {
      title: services.catalogue.say('pause.controls'),
      look: 'controls',
      facts: services.input.device === 'touch' ? this.touching() : [...this.pressing(), this.plain('pause')],
      buttons: [backButton(services)],
    };
  }

  private touching(): Fact[] {
    const { say } = this.services.catalogue;
    return GESTURES[this.list].map((what) => [say(`controls.${what}`), say(`controls.touch.${what}`)]);
  }

  private pressing(): Fact[] {
    if (this.list === 'battle') return this.fighting(TOOLS);
    if (this.list === 'expedition') return this.fighting(EXPEDITION_TOOLS);
    const { prompts } = this;
    const { say } = this.services.catalogue;
    const walk: Fact = [say('controls.walk'), this.orMouse(prompts.steering(), say('prompt.click'))];
    if (this.list === 'trial') return [walk, [say('controls.seek'), prompts.either(prompts.all('nearby'))]];
    return [
      walk,
      [say('controls.interact'), this.orMouse(this.prompts.all('confirm'), say('prompt.click'))],
      ...SATCHEL_PAGES.map((page) => this.plain(page)),
      this.plain('nearby'),
    ];
  }

  private fighting(offered: readonly Action[]): Fact[] {
    const { prompts } = this;
    const { say } = this.services.catalogue;
    const slots = SKILL_SLOTS.flatMap((slot) => prompts.first(slot) ?? []);
    const tools = offered.filter((tool) => prompts.first(tool));
    return [
      [say('controls.cursor'), this.orMouse(prompts.steering(), say('prompt.mouse'))],
      [say('controls.confirm'), this.orMouse(prompts.all('confirm'), say('prompt.click'))],
      [say('controls.cancel'), this.orMouse(prompts.all('cancel'), say('prompt.right-click'))],
      ...(slots.length > 0 ? [[say('controls.skill'), slots.join(' ')] as const] : []),
      ...(['previous-skill', 'next-skill', 'next-target', 'end-turn'] as const).map((action) => this.plain(action)),
      ...(tools.length > 0 ? [this.together(tools)] : []),
      this.plain('tools'),
    ];
  }

  private plain(action: Action): Fact {
    const { prompts } = this;
    return [prompts.nameOfAction(action), prompts.either(prompts.all(action))];
  }

  private together(actions: readonly Action[]): Fact {
    const { prompts } = this;
    const [names, controls] = [actions.map((it) => prompts.nameOfAction(it)), actions.map((it) => prompts.first(it))];
    return [names.join(', '), controls.join(', ')];
  }

  private orMouse(controls: string[], byMouse: string): string {
    return this.prompts.either(this.prompts.scheme === 'keys' ? [...controls, byMouse] : controls);
  }
}
