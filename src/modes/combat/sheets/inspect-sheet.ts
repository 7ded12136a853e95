import { html } from 'lit-html';
import { Presenter, type Screen } from '../../../framework/ui/view-controller.ts';
import { cooldownOf } from '../../../rules/combat/actions.ts';
import { activeUnit, standing, unitAt, type Battle } from '../../../rules/combat/battle.ts';
import { defined } from '../../../rules/content/content.ts';
import type { Point } from '../../../rules/vector.ts';
import { backButton } from '../../../screens/back-button.ts';
import { panelView, type PanelModel } from '../../../screens/parts/panel-view.ts';
import { pictureOf } from '../../../screens/pictures.ts';
import type { Services } from '../../../services/services.ts';
import { describeSkill } from '../hud/action-bar.ts';
import { card, conditionName, type Card, type Condition } from '../hud/combat-hud-view.ts';
import { cardOf, factsOf } from '../hud/inspection.ts';

interface InspectModel extends PanelModel {
  card: Card;
  conditions: Condition[];
  ground: string[];
  skills: { name: string; about: string; icon?: string }[];
}

const inspectView = (model: InspectModel) =>
  panelView(
    model,
    html`<div class="dossier" data-reading aria-live="polite" aria-atomic="true">
      <div>
        ${card(model.card)}
        <ul>
          ${model.conditions.map((it) => html`<li>${conditionName(it)}<small>${it.about}</small></li>`)}
          <li>${model.ground.map((line) => html`<small>${line}</small>`)}</li>
        </ul>
      </div>
      <ul>
        ${model.skills.map(
          ({ name, about, icon }) =>
            html`<li class="who">
              ${icon && html`<img class="icon" src=${icon} alt="" />`}<span>${name}<small>${about}</small></span>
            </li>`,
        )}
      </ul>
    </div>`,
  );

/** Everything about one fighter after another, beginning with whoever is at a cell. */
export function inspectSheet(services: Services, battle: Battle, cell: Point | undefined): Screen {
  const { say, translate } = services.catalogue;
  const units = standing(battle);
  let index = Math.max(0, units.indexOf((cell && unitAt(battle, cell)) ?? activeUnit(battle)));
  return new Presenter(inspectView, (refresh) => {
    const unit = units[index] ?? activeUnit(battle);
    const whole = cardOf(services, battle, unit, translate(unit.name));
    const step = (by: number) => () => {
      index = (index + by + units.length) % units.length;
      refresh();
    };
    return {
      title: say('tool.inspect'),
      card: { ...whole, conditions: [] },
      conditions: whole.conditions,
      ground: factsOf(say, battle, unit.cell),
      skills: unit.skills.map((id) => {
        const skill = defined(battle.skills, id);
        const turns = cooldownOf(unit, id);
        return {
          name: turns > 0 ? `${translate(skill.name)} (${say('battle.cooldown', { turns })})` : translate(skill.name),
          about: describeSkill(services.catalogue, skill),
          icon: pictureOf(services.library, 'icon', skill.icon),
        };
      }),
      buttons: [
        { label: say('inspect.previous'), press: step(-1) },
        { label: say('next'), press: step(1), isDefault: true },
        backButton(services),
      ],
    };
  });
}
