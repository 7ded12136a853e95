/** A preset of src/cli/presets.json, as the client sees it. */
interface Build {
  readonly preset: string;
  readonly version: string;
  readonly stage: 'development' | 'testing' | 'production';
  readonly description: string;
  /** Those that a build can do without. */
  readonly scenes: Readonly<Record<'intro' | 'trials' | 'delve' | 'preview', boolean>>;
  /** Whether anything of src/tools is in. */
  readonly loadsTools: boolean;
  readonly tools: Readonly<
    Record<
      'directStarts' | 'autopilot' | 'console' | 'cheats' | 'overlays' | 'trace' | 'assertions' | 'inspector',
      boolean
    >
  >;
}

/** Written into the client when it is built, a part at a time: spell each out, as in `__BUILD__.tools.trace`. */
declare const __BUILD__: Build;
