import { Presenter, type Screen } from '../framework/ui/view-controller.ts';
import { STAT_NAMES } from '../rules/content/schemas.ts';
import type { Game } from '../rules/context.ts';
import { statsOf } from '../rules/entities/belongings.ts';
import type { Services } from '../services/services.ts';
import { backButton } from './back-button.ts';
import { partyView } from './party-view.ts';
import { pictureOf } from './pictures.ts';

export function partyScreen(services: Services, { content, state }: Game): Screen {
  const { library, catalogue } = services;
  const { say } = catalogue;
  return new Presenter(partyView, () => ({
    title: say('pause.party'),
    columns: [say('results.hero'), ...STAT_NAMES.map((name) => say(`stat.${name}`))],
    rows: state.party.map(({ id, hero, figure }) => ({
      name: hero.name,
      role: content.heroes[id]?.role,
      portrait: pictureOf(library, 'portrait', figure),
      figures: STAT_NAMES.map((name) => statsOf(content, state, id)[name]),
    })),
    bag: {
      title: say('party.carrying'),
      empty: say('party.nothing'),
      items: state.items
        .flatMap((id) => content.items[id] ?? [])
        .map(({ name, description, icon, bonus }) => ({
          name,
          description,
          icon: pictureOf(library, 'icon', icon),
          bonus: STAT_NAMES.filter((stat) => bonus[stat])
            .map((stat) => say('party.bonus', { amount: bonus[stat] ?? 0, stat: say(`stat.${stat}`) }))
            .join(', '),
        })),
    },
    buttons: [backButton(services)],
  }));
}
