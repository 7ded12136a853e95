import type { HudButton } from '../../../screens/parts/button.ts';
import { Prompts } from '../../../services/input/prompts.ts';
import type { Services } from '../../../services/services.ts';
import type { BattleTools } from '../battle-tools.ts';

/**
 * A gamepad has too few buttons for every tool, so the way to their menu stands in for those without one. A small
 * window has too little room, and the style sheet leaves it only that way.
 */
export function toolBar(services: Services, tools: BattleTools): HudButton[] {
  const buttons = tools.buttons();
  const isShort = services.input.device === 'gamepad' && !buttons.every(({ key }) => key);
  const menu: HudButton = {
    label: services.catalogue.say('action.tools'),
    icon: { kind: 'toolbox' },
    key: new Prompts(services).first('tools'),
    isSpare: !isShort,
    press: () => tools.act('tools'),
  };
  return [...buttons.filter(({ key, pressed }) => !isShort || (key ?? pressed)), menu];
}
