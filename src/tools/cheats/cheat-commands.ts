import type { ConsoleCommand } from '../console/command.ts';
import { autopilotCommand } from './autopilot.ts';
import { battleCommand } from './battle.ts';
import type { Cheater } from './cheater.ts';
import { giveCommand } from './give.ts';
import { invincibleCommand } from './invincible.ts';
import { timeCommand, weatherCommand } from './sky.ts';
import { teleportCommand } from './teleport.ts';

export function cheatCommands(cheater: Cheater): ConsoleCommand[] {
  const makers = [teleportCommand, giveCommand, weatherCommand, timeCommand, battleCommand, invincibleCommand];
  return [...makers, ...(__BUILD__.tools.autopilot ? [autopilotCommand] : [])].map((make) => make(cheater));
}
