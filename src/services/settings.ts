import { z } from 'zod';
import { Channel } from '../framework/channel.ts';
import type { Comfort } from './comfort.ts';

export const BATTLE_SPEEDS = [1, 2, 4, 'instant'] as const;
export const TEXT_SIZES = [1, 1.2, 1.4] as const;

export const SYSTEM_WISHES = { calm: '(prefers-reduced-motion)', contrast: '(prefers-contrast: more)' };

/** Until the player has said, it follows what they have told their system. */
const wish = z.boolean().optional().catch(undefined);

const volume = (usual: number) => z.number().min(0).max(1).catch(usual);

/** `Bindings` judges each one as it is used. */
const bindings = z.record(z.string(), z.unknown()).optional().catch(undefined);

/** A value that is absent or damaged falls back alone, and one that a later release added is kept. */
const schema = z.looseObject({
  version: z.int().catch(1),
  music: volume(0.6),
  ambience: volume(0.6),
  effects: volume(0.8),
  battleSpeed: z.literal(BATTLE_SPEEDS).catch(1),
  textSize: z.literal(TEXT_SIZES).catch(1),
  reducedMotion: wish,
  reducedFlashes: wish,
  highContrast: wish,
  language: z.string().optional().catch(undefined),
  playerName: z.string().optional().catch(undefined),
  keys: bindings,
  pad: bindings,
});

export type SettingValues = z.output<typeof schema>;

/** The player's preferences, kept for each game apart. Play goes on when the browser keeps nothing. */
export class Settings {
  values: SettingValues = schema.parse({});
  /** False once the browser has refused to store them. */
  kept = true;
  readonly changes = new Channel<void>();
  private key = '';

  constructor(
    /** Merely asking for storage throws in some browsers. */
    private readonly storage: () => Pick<Storage, 'getItem' | 'setItem'>,
    /** Whether a media query holds. */
    private readonly system: (query: string) => boolean = () => false,
  ) {}

  get comfort(): Comfort {
    const { reducedMotion, reducedFlashes, highContrast, textSize } = this.values;
    const wantsCalm = this.system(SYSTEM_WISHES.calm);
    return {
      motion: !(reducedMotion ?? wantsCalm),
      flashes: !(reducedFlashes ?? wantsCalm),
      highContrast: highContrast ?? this.system(SYSTEM_WISHES.contrast),
      textSize,
    };
  }

  open(gameId: string): void {
    this.key = `lanternfall:${gameId}:settings`;
    try {
      this.values = schema.parse(JSON.parse(this.storage().getItem(this.key) ?? '{}'));
    } catch {
      this.values = schema.parse({});
    }
    this.changes.send();
  }

  change(changes: Partial<SettingValues>): void {
    this.values = schema.parse({ ...this.values, ...changes });
    this.changes.send();
    try {
      this.storage().setItem(this.key, JSON.stringify(this.values));
      this.kept = true;
    } catch {
      this.kept = false;
    }
  }
}
