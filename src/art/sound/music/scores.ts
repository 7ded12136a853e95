import type { Score } from '../notation/score.ts';
import { battle } from './battle.ts';
import { cave } from './cave.ts';
import { eelmarket } from './eelmarket.ts';
import { fell } from './fell.ts';
import { fen } from './fen.ts';
import { forest } from './forest.ts';
import { glass } from './glass.ts';
import { hearth } from './hearth.ts';
import { title } from './title.ts';
import { village } from './village.ts';

export const SCORES: Record<string, Score> = {
  title,
  village,
  forest,
  cave,
  battle,
  hearth,
  fen,
  eelmarket,
  fell,
  glass,
};
