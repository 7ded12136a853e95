import { defineConfig, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { leanPhaser } from './scripts/lib/lean-phaser.js';
import { buildConstants } from './src/cli/build-constants.ts';
import presets from './src/cli/presets.json' with { type: 'json' };

const license = { fileName: 'third-party-licences.md' };

/** One file with its libraries inside, so that an installed package depends on nothing. */
const command: UserConfig = {
  publicDir: false,
  // jsonc-parser's `main` is a UMD file whose requires no bundler can follow.
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: 'src/cli/main.ts',
    target: 'node20',
    license,
    // Colyseus reports to PM2 where that is installed, and does without it elsewhere.
    rolldownOptions: { external: ['@pm2/io'], output: { codeSplitting: false } },
  },
};

function client(preset: keyof typeof presets): UserConfig {
  return {
    base: './',
    plugins: [leanPhaser()],
    publicDir: false,
    define: buildConstants(preset, presets[preset], manifest.version),
    build: {
      minify: presets[preset].minify,
      // The minifier empties `border-image: none`, and a release must look as the tested build does.
      cssMinify: false,
      license,
      reportCompressedSize: false,
      // Phaser alone is past the default.
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        // The worker shares no module with the page, so it comes out as a plain script. Its place decides its scope.
        input: { index: 'index.html', 'service-worker': 'src/services/offline/service-worker.ts' },
        output: {
          comments: { jsdoc: false },
          entryFileNames: ({ name }) => (name === 'service-worker' ? '[name].js' : 'assets/[name]-[hash].js'),
        },
      },
    },
  };
}

const isPreset = (mode: string): mode is keyof typeof presets => Object.hasOwn(presets, mode);

export default defineConfig(({ mode }) => {
  if (mode === 'cli') return command;
  if (isPreset(mode)) return client(mode);
  throw new Error(`--mode must be cli or one of ${Object.keys(presets).join(', ')}. To play, run npm start.`);
});
