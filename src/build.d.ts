/** Written into the client when it is built. */
declare const __BUILD__: {
  readonly preset: 'release' | 'dev' | 'test';
  readonly version: string;
};
