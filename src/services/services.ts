import type { Announcer } from './announcer.ts';
import type { Audio } from './audio/audio.ts';
import type { Catalogue } from './catalogue.ts';
import type { Library } from './files/library.ts';
import type { Input } from './input/input.ts';
import type { Network } from './network/network.ts';
import type { Offline } from './offline/offline.ts';
import type { Page } from './page.ts';
import type { Records } from './records.ts';
import type { Saves } from './saves/saves.ts';
import type { Settings } from './settings.ts';
import type { Signals } from './signals.ts';

/** What `main.ts` builds once, for the page's life. */
export interface Services {
  signals: Signals;
  input: Input;
  audio: Audio;
  settings: Settings;
  saves: Saves;
  /** A store apart, so that a run of the Delve is never taken for the campaign. */
  delveSaves: Saves;
  records: Records;
  catalogue: Catalogue;
  library: Library;
  page: Page;
  announcer: Announcer;
  offline: Offline;
  network: Network;
}
