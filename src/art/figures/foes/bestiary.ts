import { GLOAM_KEEPER } from './gloam-keeper.ts';
import type { Puppet } from './puppet.ts';
import { THORNBACK } from './thornback.ts';
import { WISP } from './wisp.ts';
import { WOLF } from './wolf.ts';

export const BESTIARY: Record<string, Puppet> = {
  wolf: WOLF,
  wisp: WISP,
  thornback: THORNBACK,
  'gloam-keeper': GLOAM_KEEPER,
};
