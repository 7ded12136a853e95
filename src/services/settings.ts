import { z } from 'zod';

export const BATTLE_SPEEDS = [1, 2, 4, 'instant'] as const;

const volume = (usual: number) => z.number().min(0).max(1).catch(usual);

/** `Bindings` judges each one as it is used. */
const bindings = z.record(z.string(), z.unknown()).optional().catch(undefined);

/** A value that is absent or damaged falls back alone, and one that a later release added is kept. */
const schema = z.looseObject({
  version: z.int().catch(1),
  music: volume(0.6),
  effects: volume(0.8),
  battleSpeed: z.literal(BATTLE_SPEEDS).catch(1),
  keys: bindings,
  pad: bindings,
});

export type SettingValues = z.output<typeof schema>;

/** The player's preferences, kept for each game apart. Play goes on when the browser keeps nothing. */
export class Settings {
  values: SettingValues = schema.parse({});
  /** False once the browser has refused to store them. */
  kept = true;
  private key = '';

  constructor(
    /** Merely asking for storage throws in some browsers. */
    private readonly storage: () => Pick<Storage, 'getItem' | 'setItem'>,
    private readonly apply: (values: SettingValues) => void,
  ) {}

  open(gameId: string): void {
    this.key = `lanternfall:${gameId}:settings`;
    try {
      this.values = schema.parse(JSON.parse(this.storage().getItem(this.key) ?? '{}'));
    } catch {
      this.values = schema.parse({});
    }
    this.apply(this.values);
  }

  change(changes: Partial<SettingValues>): void {
    this.values = schema.parse({ ...this.values, ...changes });
    this.apply(this.values);
    try {
      this.storage().setItem(this.key, JSON.stringify(this.values));
      this.kept = true;
    } catch {
      this.kept = false;
    }
  }
}
