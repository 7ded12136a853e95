import type { Disposable } from '../../framework/scope.ts';
import type { Services } from '../../services/services.ts';
import type { SatchelTab } from '../../services/signals.ts';
import { Desk, type Commanded } from '../ledger/desk.ts';
import { openLedger, type Tabs } from '../ledger/ledger.ts';
import { bagPage } from './bag-page.ts';
import { craftingPage } from './crafting-page.ts';
import { journalPage } from './journal-page.ts';
import { createMapPage } from './map-page.ts';
import { partyPage } from './party-page.ts';
import { skillsPage } from './skills-page.ts';

/** All that the party has and knows. A game without recipes has no page for them. */
export function openSatchel(services: Services, game: Commanded, first: SatchelTab): Disposable {
  const tabs: Tabs = [
    ['pause.party', partyPage],
    ['satchel.bag', bagPage],
    ['satchel.skills', skillsPage],
    ...(Object.keys(game.content.recipes).length > 0 ? [['satchel.crafting', craftingPage] as const] : []),
    ['satchel.journal', journalPage],
    ['satchel.map', createMapPage()],
  ];
  return openLedger(
    new Desk(services, game),
    services.page.menu,
    tabs,
    first === 'party' ? 'pause.party' : `satchel.${first}`,
  );
}
