import { SignalBus } from './framework/signals.ts';
import { GameInstance } from './game/game-instance.ts';
import { inspectorOf } from './game/inspector.ts';
import { CrashScreen } from './screens/crash-screen.ts';
import { WebAudio } from './services/audio/web-audio.ts';
import { Catalogue } from './services/catalogue.ts';
import { Library } from './services/files/library.ts';
import { WebSite } from './services/files/site.ts';
import { BrowserInput } from './services/input/browser-input.ts';
import { Page } from './services/page.ts';
import { Saves } from './services/saves/saves.ts';
import { Settings } from './services/settings.ts';
import type { FlowSignals } from './services/signals.ts';
import { Display } from './stage/display.ts';

async function main(): Promise<void> {
  const page = new Page();
  const signals = new SignalBus<FlowSignals>();
  const library = new Library(new WebSite());
  const catalogue = new Catalogue(() => library.wording);
  const audio = new WebAudio(library, window);
  const settings = new Settings(
    () => localStorage,
    (values) => audio.setVolumes(values),
  );
  const saves = new Saves(() => navigator.storage);
  const input = new BrowserInput(page.stage, signals, settings);
  try {
    const game = new GameInstance(
      { page, signals, library, catalogue, audio, settings, saves, input },
      await Display.open(page.stage),
    );
    if (__BUILD__.preset === 'test') Object.assign(window, { lanternfall: inspectorOf(game) });
    game.start();
  } catch (error) {
    // Most likely a browser without WebGL.
    page.show('crashed');
    new CrashScreen(catalogue.say, error).mount(page.alerts);
  }
}

void main();
