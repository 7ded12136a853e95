import { EXPEDITION_TOOLS, type Action, type ToolAction as Tool } from '../../services/input/actions.ts';
import type { Services } from '../../services/services.ts';
import { BattleTools } from '../combat/battle-tools.ts';
import type { PlayerController } from '../combat/player/player-controller.ts';

export interface Crew {
  readonly isAuto: boolean;
  toggleAuto(): void;
  pingCursor(): void;
}

/** The tools of a battle that is shared, and so cannot be hurried, rewound or fled. */
export class ExpeditionTools extends BattleTools {
  protected readonly offered = EXPEDITION_TOOLS;

  constructor(
    services: Services,
    player: () => PlayerController,
    private readonly crew: Crew,
  ) {
    super(services, player);
  }

  get isAuto(): boolean {
    return this.crew.isAuto;
  }

  /** By its key, a ping is where the cursor is. The way to its button moves the cursor, so that asks for a tile. */
  override act(action: Action): void {
    if (action === 'ping') this.crew.pingCursor();
    else super.act(action);
  }

  protected useOwn(tool: Exclude<Tool, 'threats' | 'face'>): void {
    const { signals } = this.services;
    if (tool === 'auto') this.crew.toggleAuto();
    else if (tool === 'ping') signals.raise('aim-ping');
    else if (tool === 'chat') signals.raise('open-chat');
    else if (tool !== 'speed') signals.raise('open-sheet', tool);
  }
}
