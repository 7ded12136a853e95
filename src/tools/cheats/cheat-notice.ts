import { html, nothing } from 'lit-html';
import type { Run } from '../../modes/run.ts';
import type { Dock } from '../dock.ts';
import type { Lookout } from '../lookout.ts';

/** Says that a game is no longer saved, from its first cheat until it is left. */
export function showCheatNotice(lookout: Lookout, dock: Dock): void {
  let cheated: Run | undefined;
  lookout.cheats.subscribe(({ run }) => {
    cheated = run;
    dock.show('notice', html`<p role="note">Cheats are in use: this game is not saved</p>`);
  });
  lookout.loads.subscribe(() => {
    if (!cheated || cheated === lookout.onStage.run) return;
    cheated = undefined;
    dock.show('notice', nothing);
  });
}
