import { SignalBus } from './framework/signals.ts';
import { GameInstance } from './game/game-instance.ts';
import { CrashScreen } from './screens/crash-screen.ts';
import { Announcer } from './services/announcer.ts';
import { WebAudio } from './services/audio/web-audio.ts';
import { Catalogue } from './services/catalogue.ts';
import { Library } from './services/files/library.ts';
import { WebSite } from './services/files/site.ts';
import { BrowserInput } from './services/input/browser-input.ts';
import { Network } from './services/network/network.ts';
import { Offline } from './services/offline/offline.ts';
import { Page } from './services/page.ts';
import { Records } from './services/records.ts';
import { Saves } from './services/saves/saves.ts';
import { Settings, SYSTEM_WISHES } from './services/settings.ts';
import type { FlowSignals } from './services/signals.ts';
import { Display } from './stage/display.ts';

async function main(): Promise<void> {
  const page = new Page();
  const announcer = new Announcer(page.main);
  const signals = new SignalBus<FlowSignals>();
  const library = new Library(new WebSite());
  library.openAhead();
  const audio = new WebAudio(library, window);
  const settings = new Settings(
    () => localStorage,
    (query) => matchMedia(query).matches,
  );
  const catalogue = new Catalogue(
    () => library.wording,
    () => [settings.values.language ?? [], navigator.languages].flat(),
  );
  const saves = new Saves(() => navigator.storage);
  const delveSaves = new Saves(() => navigator.storage, 'delve');
  const records = new Records(() => localStorage);
  const input = new BrowserInput(page.stage, signals, settings);
  const offline = new Offline();
  const network = new Network(() => sessionStorage);
  try {
    const display = await Display.open(page.stage);
    const applySettings = () => {
      audio.setVolumes(settings.values);
      page.suit(settings.comfort);
      page.speak(catalogue.tag, catalogue.translate(library.wording?.game.title ?? document.title));
      display.suit(settings.comfort);
    };
    settings.changes.subscribe(applySettings);
    for (const query of Object.values(SYSTEM_WISHES)) matchMedia(query).addEventListener('change', applySettings);
    applySettings();
    const game = new GameInstance(
      {
        page,
        announcer,
        signals,
        library,
        catalogue,
        audio,
        settings,
        saves,
        delveSaves,
        records,
        input,
        offline,
        network,
      },
      display,
    );
    if (__BUILD__.loadsTools) (await import('./tools/install.ts')).installTools(game);
    game.start();
  } catch (error) {
    // Most likely a browser without WebGL.
    page.show('crashed');
    new CrashScreen(catalogue.say, error).mount(page.alerts);
  }
}

void main();
