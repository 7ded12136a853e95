import type { Score } from '../notation/score.ts';
import { battle } from './battle.ts';
import { cave } from './cave.ts';
import { forest } from './forest.ts';
import { title } from './title.ts';
import { village } from './village.ts';

export const SCORES: Record<string, Score> = { title, village, forest, cave, battle };
