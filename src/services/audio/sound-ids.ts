/** The effects that the engine itself plays, by the scope that loads them. */
export const PAGE_SOUNDS = ['select', 'confirm', 'cancel', 'refuse'] as const;

/** A battle opens with one of the last two, before its own could have loaded. */
export const RUN_SOUNDS = [
  'talk',
  'chest',
  'lamp',
  'door',
  'alert',
  'swing',
  'thud',
  'goal',
  'turn',
  'battle',
  'rewind',
] as const;

export const BATTLE_SOUNDS = [
  'step',
  'hit',
  'zap',
  'thud',
  'fall',
  'fire',
  'splash',
  'freeze',
  'lamp',
  'snuff',
  'trap',
  'omen',
  'summon',
  'status',
  'victory',
  'defeat',
  'cancel',
] as const;

export const TRIAL_SOUNDS = ['turn', 'alert', 'lamp', 'snuff', 'goal', 'victory'] as const;

export type PageSound = (typeof PAGE_SOUNDS)[number];
export type RunSound = (typeof RUN_SOUNDS)[number];
export type TrialSound = (typeof TRIAL_SOUNDS)[number];
export type BattleSound = (typeof BATTLE_SOUNDS)[number] | SkillSound;

/** One that content names, and that loading has checked. */
type SkillSound = string & { readonly of: 'skill' };

export const soundOf = ({ look }: { look: { sound?: string } }) => look.sound as SkillSound | undefined;
