import { rewindsLeft } from '../../rules/combat/rewind.ts';
import type { Fight } from '../../rules/state.ts';
import { TOOLS, type ToolAction as Tool } from '../../services/input/actions.ts';
import { BATTLE_SPEEDS } from '../../services/settings.ts';
import type { Play } from '../play-mode.ts';
import { BattleTools } from './battle-tools.ts';
import type { PlayerController } from './player/player-controller.ts';

/** The tools of a battle that one player has to themselves, and so may hurry, rewind or flee. */
export class CampaignTools extends BattleTools {
  isAuto = false;
  protected readonly offered: readonly Tool[];

  constructor(
    private readonly play: Play,
    private readonly fight: Fight,
    player: () => PlayerController,
  ) {
    super(play.services, player);
    // A recording has a bar of its own.
    this.offered = play.watched ? [] : TOOLS;
  }

  protected override isUsable(tool: Tool): boolean {
    const { battle, log } = this.fight;
    if (tool !== 'rewind') return super.isUsable(tool);
    return log.length > 0 && !battle.placing && !battle.outcome && rewindsLeft(this.play.run.state, this.fight) > 0;
  }

  protected override countOf(tool: Tool): string | undefined {
    const { say } = this.services.catalogue;
    const { battleSpeed: speed } = this.services.settings.values;
    const left = rewindsLeft(this.play.run.state, this.fight);
    if (tool === 'speed') return speed === 'instant' ? say('tool.speed.instant') : say('settings.speed', { speed });
    return tool === 'rewind' && left !== Infinity ? String(left) : undefined;
  }

  protected useOwn(tool: Exclude<Tool, 'threats' | 'face'>): void {
    const { signals, settings } = this.services;
    if (tool === 'auto') {
      this.isAuto = !this.isAuto;
      signals.raise('hand-over');
    } else if (tool === 'speed') {
      const next = BATTLE_SPEEDS.indexOf(settings.values.battleSpeed) + 1;
      settings.change({ battleSpeed: BATTLE_SPEEDS[next % BATTLE_SPEEDS.length] });
    } else if (tool !== 'ping' && tool !== 'chat') signals.raise('open-sheet', tool);
  }
}
