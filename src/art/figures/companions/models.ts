import type { Model } from '../foes/modelling/model.ts';
import { GOAT } from './goat.ts';
import { WHITE_HERON } from './white-heron.ts';

export const COMPANION_MODELS: Record<string, Model> = { goat: GOAT, 'white-heron': WHITE_HERON };
