import type { Host } from '../game/host.ts';
import { cheatCommands } from './cheats/cheat-commands.ts';
import { showCheatNotice } from './cheats/cheat-notice.ts';
import { Cheater } from './cheats/cheater.ts';
import type { ConsoleCommand } from './console/command.ts';
import { buildCommand, whereCommand } from './console/questions.ts';
import type { Dock } from './dock.ts';
import type { Lookout } from './lookout.ts';
import { overlayCommand } from './overlays/overlay-command.ts';
import { overlaysOf } from './overlays/overlays.ts';

/** The tools that have nothing to do until the console is opened, and are fetched only then. */
export function workbench(host: Host, lookout: Lookout, dock: Dock): ConsoleCommand[] {
  const commands: ConsoleCommand[] = [];
  if (__BUILD__.tools.cheats) {
    commands.push(...cheatCommands(new Cheater(lookout)));
    showCheatNotice(lookout, dock);
  }
  if (__BUILD__.tools.overlays) commands.push(overlayCommand(overlaysOf(host.display, lookout, dock)));
  return [...commands, whereCommand(lookout), buildCommand];
}
