import { putAside, takeBack } from '../../aside.ts';
import { claimVictory, retreat, withdraw } from '../../combat/aftermath.ts';
import { applyBattleCommand } from '../../combat/battle-commands.ts';
import { branch, isHero, type Recruit } from '../../combat/battle.ts';
import { recastFight } from '../../combat/setup/recast.ts';
import { copy } from '../../copy.ts';
import { depart } from '../../explore/depart.ts';
import type { Fight } from '../../state.ts';
import { beatenOf } from '../../world/populate.ts';
import { isSameData } from '../same-data.ts';
import type { Loading } from './loading.ts';

/** A battle holds its own rules but not its own pictures, so it needs its map and everyone in it. */
export function canGoOn({ content, state }: Loading, { battle }: Fight): boolean {
  const everyone: Recruit[] = [...battle.units, ...battle.reserves.map(({ recruit }) => recruit)];
  return (
    content.maps.has(state.map) &&
    Object.hasOwn(content.encounters, battle.encounter) &&
    everyone.every((it) => Object.hasOwn(isHero(it) ? content.heroes : content.foes, it.kind))
  );
}

/** One that has been won pays out. Any other is as if it had never begun. */
export function endBattle(loading: Loading, fight: Fight): void {
  const { content, state, report } = loading;
  const { battle, opening, foe } = fight;
  // With no field to walk on from, it is left as an arena is.
  const from = fight.from ?? (content.maps.has(state.map) ? undefined : { map: state.map });
  if (battle.outcome !== 'victory') {
    if (from) {
      retreat(loading, fight);
      depart(loading, from);
    } else withdraw(loading, { ...fight, battle: { ...opening, outcome: 'fled' } });
    return report({ kind: 'battle-called-off' });
  }
  const met = from?.map ?? state.map;
  for (const { id, traces } of takeBack(state, 'maps', (it) => it.id === met)) {
    putAside(state, 'maps', { id, traces: [...traces, ...beatenOf(foe === undefined ? [] : [foe])] });
  }
  claimVictory(loading, { ...fight, from });
  report({ kind: 'battle-claimed' });
}

/** It follows edited definitions as it does in a live edit, and keeps its own ground. */
export function resumeBattle(loading: Loading, fight: Fight): void {
  const couldRewind = fight.log.length > 0;
  const recast = copy(fight);
  recastFight(loading, recast);
  // Reading puts keys in an order of its own, which would pass for an edit now and at the next `refresh`.
  if (isSameData(recast.opening, fight.opening)) fight.opening = recast.opening;
  else Object.assign(fight, recast);
  if (!isTrueToLog(fight)) Object.assign(fight, { edited: copy(fight.battle), log: [] });
  if (couldRewind && fight.log.length === 0) loading.report({ kind: 'rewinds-lost' });
}

/** Under another release's rules the log may lead elsewhere, and a rewind would go to a turn that never was. */
function isTrueToLog({ opening, edited = opening, log, battle }: Fight): boolean {
  const again = branch(edited);
  const isAccepted = log.every((command) => !applyBattleCommand({ battle: again, tell: () => {} }, command));
  return isAccepted && isSameData(again, battle);
}
