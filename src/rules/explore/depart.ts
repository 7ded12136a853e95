import type { Context } from '../context.ts';
import { has } from '../entities/entity.ts';
import { entitiesHere, type Destination, type GameState } from '../state.ts';
import { stopParty } from './lead.ts';
import { pause, TICKS_PER_SECOND } from './walk.ts';

export const GRACE_TICKS = 2 * TICKS_PER_SECOND;

export function depart({ state, tell }: Context, to: Destination): void {
  stopParty(state);
  state.activity = { kind: 'travelling', to };
  tell({ type: 'departed' });
}

/** Nobody should be left walking on the spot while the world waits. */
export function stopEveryone(state: GameState): void {
  stopParty(state);
  entitiesHere(state).filter(has('roamer')).forEach(pause);
}
