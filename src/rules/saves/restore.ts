import type { Content } from '../content/content.ts';
import { copy } from '../copy.ts';
import type { GameState } from '../state.ts';
import type { Atlas } from '../world/atlas.ts';
import type { Say } from './save-fault.ts';
import type { Save } from './save.ts';

/** Something that loading did because the content is not as it was. */
export interface Change {
  kind: 'moved';
  name: string;
}

export const describeChange = (say: Say, { kind, name }: Change): string => say(`save.change.${kind}`, { name });

/** Gives a state that is ready to play, with its map loaded. A traveller's is the map that they are going to. */
export async function restore(
  save: Save,
  content: Content,
  worlds: Atlas,
): Promise<{ state: GameState; changes: Change[] }> {
  const state = copy(save.state);
  const map = state.activity.kind === 'travelling' ? state.activity.to.map : state.map;
  if (content.maps.has(map)) await worlds.load(map);
  return { state, changes: [] };
}
