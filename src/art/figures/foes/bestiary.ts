import { HOUND } from '../companions/hound.ts';
import { COMPANION_MODELS } from '../companions/models.ts';
import { GLOAM_KEEPER } from './gloam-keeper.ts';
import { GLOAMCAP } from './gloamcap.ts';
import { eachOf, puppetOf } from './modelling/model.ts';
import { FOE_MODELS } from './models.ts';
import type { Puppet } from './puppet.ts';
import { SNUFFMOTH } from './snuffmoth.ts';
import { THORNBACK } from './thornback.ts';
import { WISP } from './wisp.ts';
import { WOLF } from './wolf.ts';

export const BESTIARY: Record<string, Puppet> = {
  wolf: WOLF,
  wisp: WISP,
  thornback: THORNBACK,
  'gloam-keeper': GLOAM_KEEPER,
  snuffmoth: SNUFFMOTH,
  gloamcap: GLOAMCAP,
  hound: HOUND,
  ...eachOf({ ...FOE_MODELS, ...COMPANION_MODELS }, puppetOf),
};
