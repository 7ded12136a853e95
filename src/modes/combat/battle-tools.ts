import { activeUnit, opponentsOf, type Battle } from '../../rules/combat/battle.ts';
import { rewindsLeft } from '../../rules/combat/rewind.ts';
import { threatenedBy } from '../../rules/combat/threats.ts';
import type { Facing } from '../../rules/facing.ts';
import type { Fight } from '../../rules/state.ts';
import type { Point } from '../../rules/vector.ts';
import type { HudButton } from '../../screens/parts/button.ts';
import { TOOLS, type Action, type ToolAction as Tool } from '../../services/input/actions.ts';
import { Prompts } from '../../services/input/prompts.ts';
import { BATTLE_SPEEDS } from '../../services/settings.ts';
import type { Play } from '../play-mode.ts';
import type { PlayerController } from './player/player-controller.ts';

const CLOCKWISE: Record<Facing, Facing> = { up: 'right', right: 'down', down: 'left', left: 'up' };

/** What a player can ask for beside giving orders, by a key or by its button. */
export class BattleTools {
  showsThreats = false;
  /** The AI plays the heroes too. */
  isAuto = false;
  private readonly threats = new WeakMap<Battle, Point[]>();

  constructor(
    private readonly play: Play,
    private readonly fight: Fight,
    private readonly player: () => PlayerController,
  ) {}

  act(action: Action): void {
    if (action === 'tools') return this.play.services.signals.raise('open-sheet', 'tools');
    const tool = TOOLS.find((it) => it === action);
    if (!tool) return;
    if (!this.isUsable(tool)) return this.play.services.audio.play('refuse');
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
    const { services, run, watched } = this.play;
    // A recording has a bar of its own.
    if (watched) return [];
    const { say } = services.catalogue;
    const { battleSpeed: speed } = services.settings.values;
    const left = rewindsLeft(run.state, this.fight);
    const extras: Partial<Record<Tool, Partial<HudButton>>> = {
      threats: { pressed: this.showsThreats },
      auto: { pressed: this.isAuto },
      rewind: { count: left === Infinity ? undefined : String(left) },
      speed: { count: speed === 'instant' ? say('tool.speed.instant') : say('settings.speed', { speed }) },
    };
    return TOOLS.map((tool) => ({
      label: say(`tool.${tool}`),
      about: say(`tool.${tool}.about`),
      key: new Prompts(services).first(tool),
      icon: { kind: tool },
      disabled: !this.isUsable(tool),
      press: () => this.use(tool),
      ...extras[tool],
    }));
  }

  /** A key changes a button that has not the focus, which a screen reader would pass over. */
  private announce(tool: Tool): void {
    const { catalogue, announcer } = this.play.services;
    const { label = '', pressed, count } = this.buttons().find(({ icon }) => icon?.kind === tool) ?? {};
    const text =
      pressed === undefined ? tool === 'speed' && count : catalogue.say(pressed ? 'settings.on' : 'settings.off');
    if (text) announcer.announce(catalogue.say('explore.line', { name: label, text }));
  }

  private isUsable(tool: Tool): boolean {
    const { battle, log } = this.fight;
    if (tool === 'face' || tool === 'flee') return this.player().deliberation !== undefined && !battle.placing;
    if (tool !== 'rewind') return true;
    return log.length > 0 && !battle.placing && !battle.outcome && rewindsLeft(this.play.run.state, this.fight) > 0;
  }

  private use(tool: Tool): void {
    const { signals, settings, audio } = this.play.services;
    audio.play('select');
    switch (tool) {
      case 'threats':
        return void (this.showsThreats = !this.showsThreats);
      case 'auto':
        this.isAuto = !this.isAuto;
        return signals.raise('hand-over');
      case 'speed': {
        const next = BATTLE_SPEEDS.indexOf(settings.values.battleSpeed) + 1;
        return settings.change({ battleSpeed: BATTLE_SPEEDS[next % BATTLE_SPEEDS.length] });
      }
      case 'face':
        return this.player().order([{ type: 'face', facing: CLOCKWISE[activeUnit(this.fight.battle).facing] }]);
      default:
        return signals.raise('open-sheet', tool);
    }
  }
}
