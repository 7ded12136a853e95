import type { Context } from '../context.ts';
import { entitiesHere } from '../state.ts';
import { partyDue, reconcileParty } from './reconcile.ts';

/** Heroes whose time has come join the party, each stepping out from the person who looks like them, if any does. */
export function welcomeHeroes(context: Context): void {
  const { state, tell } = context;
  const newcomers = partyDue(context).filter((id) => !state.party.some((hero) => hero.id === id));
  if (newcomers.length === 0) return;
  reconcileParty(context);
  for (const hero of state.party.filter(({ id }) => newcomers.includes(id))) {
    const double = entitiesHere(state).find(({ talker, figure }) => talker && figure === hero.figure);
    hero.position = { ...(double ?? hero).position };
    tell({ type: 'joined', hero: hero.id });
  }
}
