import type { HudButton } from '../../../screens/parts/button.ts';
import { Prompts } from '../../../services/input/prompts.ts';
import type { Services } from '../../../services/services.ts';
import type { BattleTools } from '../battle-tools.ts';

/** A gamepad has too few buttons for every tool, so the way to their menu stands in for those without one. */
export function toolBar(services: Services, tools: BattleTools): HudButton[] {
  const buttons = tools.buttons();
  if (services.input.device !== 'gamepad' || buttons.every(({ key }) => key)) return buttons;
  const menu: HudButton = {
    label: services.catalogue.say('action.tools'),
    icon: { kind: 'toolbox' },
    key: new Prompts(services).first('tools'),
    press: () => tools.act('tools'),
  };
  return [...buttons.filter(({ key, pressed }) => key ?? pressed), menu];
}
