import { html } from 'lit-html';
import { Presenter, type Screen } from '../../../framework/ui/view-controller.ts';
import { backButton } from '../../../screens/back-button.ts';
import { hudButton, type HudButton } from '../../../screens/parts/button.ts';
import { panelView, type PanelModel } from '../../../screens/parts/panel-view.ts';
import type { Services } from '../../../services/services.ts';
import type { BattleTools } from '../battle-tools.ts';

interface ToolsModel extends PanelModel {
  tools: (HudButton & { look: () => void })[];
  about?: string;
}

const toolsView = (model: ToolsModel) =>
  panelView(
    model,
    html`<div class="tool-menu">
      <ul>
        ${model.tools.map((tool) => html`<li @focusin=${tool.look}>${hudButton(tool)}</li>`)}
      </ul>
      <p class="aside">${model.about}</p>
    </div>`,
  );

/** Every tool in one menu, for a device that has no button for each. */
export function toolsSheet(services: Services, tools: BattleTools): Screen {
  const { catalogue, signals } = services;
  let about: string | undefined;
  return new Presenter(toolsView, (refresh) => ({
    title: catalogue.say('battle.tools'),
    tools: tools.buttons().map((tool) => ({
      ...tool,
      // Within a menu, a tool's own control means something else.
      key: undefined,
      look: () => {
        about = tool.about;
        refresh();
      },
      press: () =>
        signals.hold(() => {
          // The speed goes round, so it may want several presses.
          if (tool.icon?.kind !== 'speed') signals.raise('back');
          tool.press();
          refresh();
        }),
    })),
    about,
    buttons: [backButton(services)],
  }));
}
