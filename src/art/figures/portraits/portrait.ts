import type { Picture } from '../../kit/picture.ts';
import { cel, INKS } from '../grid.ts';
import { CAST } from '../people/cast.ts';
import { keyOf } from '../people/person.ts';
import { inked } from '../shapes.ts';
import { COMPANION_PORTRAITS } from './companions.ts';
import { EELMARKET_PORTRAITS } from './eelmarket.ts';
import { FELL_PORTRAITS } from './fell.ts';
import { FEN_PORTRAITS } from './fen.ts';
import { FOE_PORTRAITS } from './foes.ts';
import { HERO_PORTRAITS } from './heroes.ts';
import { VILLAGER_PORTRAITS } from './villagers.ts';
import { WICKHAM_PORTRAITS } from './wickham.ts';

/** A person's portrait takes its slots from the cast, so it always matches the figure. */
export function portraits(): [string, Picture][] {
  const grids = {
    ...HERO_PORTRAITS,
    ...COMPANION_PORTRAITS,
    ...VILLAGER_PORTRAITS,
    ...WICKHAM_PORTRAITS,
    ...EELMARKET_PORTRAITS,
    ...FEN_PORTRAITS,
    ...FELL_PORTRAITS,
    ...FOE_PORTRAITS,
  };
  return Object.entries(grids).map(([id, grid]) => {
    const person = CAST[id];
    return [id, inked(cel(grid, 0, person ? keyOf(person.colours) : INKS))];
  });
}
