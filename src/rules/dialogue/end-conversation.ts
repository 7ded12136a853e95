import type { Context } from '../context.ts';

export function endConversation({ state, tell }: Context): void {
  state.activity = { kind: state.ending ? 'finished' : 'exploring' };
  tell({ type: state.ending ? 'game-finished' : 'conversation-ended' });
}
