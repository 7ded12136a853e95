import { activeUnit, opponentsOf, type Battle } from '../../rules/combat/battle.ts';
import { threatenedBy } from '../../rules/combat/threats.ts';
import type { Facing } from '../../rules/facing.ts';
import type { Point } from '../../rules/vector.ts';
import type { HudButton } from '../../screens/parts/button.ts';
import type { Action, ToolAction as Tool } from '../../services/input/actions.ts';
import { Prompts } from '../../services/input/prompts.ts';
import type { Services } from '../../services/services.ts';
import type { PlayerController } from './player/player-controller.ts';

const CLOCKWISE: Record<Facing, Facing> = { up: 'right', right: 'down', down: 'left', left: 'up' };

/** What a player can ask for beside giving orders, by a key or by its button. Each mode offers its own set. */
export abstract class BattleTools {
  showsThreats = false;
  /** The AI plays for the player. */
  abstract readonly isAuto: boolean;
  protected abstract readonly offered: readonly Tool[];
  private readonly threats = new WeakMap<Battle, Point[]>();

  constructor(
    protected readonly services: Services,
    protected readonly player: () => PlayerController,
  ) {}

  act(action: Action): void {
    if (action === 'tools') return this.services.signals.raise('open-sheet', 'tools');
    const tool = this.offered.find((it) => it === action);
    if (!tool) return;
    if (!this.isUsable(tool)) return this.services.audio.play('refuse');
    this.use(tool);
    this.announce(tool);
  }

  /** The tiles that the foes could strike next, when that has been asked for. A battle must not change once asked of. */
  threatsIn(battle: Battle): Point[] {
    if (!this.showsThreats) return [];
    const cells = this.threats.get(battle) ?? threatenedBy(battle, opponentsOf(battle, { side: 'party' }));
    this.threats.set(battle, cells);
    return cells;
  }

  buttons(): HudButton[] {
    const { services } = this;
    const { say } = services.catalogue;
    const pressed: Partial<Record<Tool, boolean>> = { threats: this.showsThreats, auto: this.isAuto };
    return this.offered.map((tool) => ({
      label: say(`tool.${tool}`),
      about: say(`tool.${tool}.about`),
      key: new Prompts(services).first(tool),
      icon: { kind: tool },
      disabled: !this.isUsable(tool),
      press: () => this.use(tool),
      pressed: pressed[tool],
      count: this.countOf(tool),
    }));
  }

  protected isUsable(tool: Tool): boolean {
    const { deliberation, battle } = this.player();
    return (tool !== 'face' && tool !== 'flee') || (deliberation !== undefined && !battle.placing);
  }

  protected countOf(_tool: Tool): string | undefined {
    return undefined;
  }

  /** For those that do not mean the same in every mode. */
  protected abstract useOwn(tool: Exclude<Tool, 'threats' | 'face'>): void;

  /** A key changes a button that has not the focus, which a screen reader would pass over. */
  private announce(tool: Tool): void {
    const { catalogue, announcer } = this.services;
    const { label = '', pressed, count } = this.buttons().find(({ icon }) => icon?.kind === tool) ?? {};
    const text =
      pressed === undefined ? tool === 'speed' && count : catalogue.say(pressed ? 'settings.on' : 'settings.off');
    if (text) announcer.announce(catalogue.say('explore.line', { name: label, text }));
  }

  private use(tool: Tool): void {
    const player = this.player();
    this.services.audio.play('select');
    if (tool === 'threats') this.showsThreats = !this.showsThreats;
    else if (tool === 'face') player.order([{ type: 'face', facing: CLOCKWISE[activeUnit(player.battle).facing] }]);
    else this.useOwn(tool);
  }
}
