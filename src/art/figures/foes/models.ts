import { CAIRN_TROLL } from './fell/cairn-troll.ts';
import { HUSH_OWL } from './fell/hush-owl.ts';
import { LONG_NIGHT } from './fell/long-night.ts';
import { RIME_RAM } from './fell/rime-ram.ts';
import { RIMELING } from './fell/rimeling.ts';
import { SHADE } from './fell/shade.ts';
import { WATCHER } from './fell/watcher.ts';
import { WEAVER } from './fell/weaver.ts';
import { BOG_TOAD } from './fen/bog-toad.ts';
import { EEL } from './fen/eel.ts';
import { FOOLS_LANTERN } from './fen/fools-lantern.ts';
import { IRONSHELL } from './fen/ironshell.ts';
import { OLD_SALLOW } from './fen/old-sallow.ts';
import { RINGER } from './fen/ringer.ts';
import { STILTWALKER } from './fen/stiltwalker.ts';
import type { Model } from './modelling/model.ts';
import { FLITTER } from './vale/flitter.ts';
import { HAUNT } from './vale/haunt.ts';
import { KNOCKER } from './vale/knocker.ts';

export const FOE_MODELS: Record<string, Model> = {
  'cairn-troll': CAIRN_TROLL,
  'hush-owl': HUSH_OWL,
  'long-night': LONG_NIGHT,
  'rime-ram': RIME_RAM,
  rimeling: RIMELING,
  shade: SHADE,
  watcher: WATCHER,
  weaver: WEAVER,
  'bog-toad': BOG_TOAD,
  eel: EEL,
  'fools-lantern': FOOLS_LANTERN,
  ironshell: IRONSHELL,
  'old-sallow': OLD_SALLOW,
  ringer: RINGER,
  stiltwalker: STILTWALKER,
  flitter: FLITTER,
  haunt: HAUNT,
  knocker: KNOCKER,
};
