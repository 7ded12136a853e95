import type { Controller } from '../../framework/controller.ts';
import type { ScriptPlayer } from '../../framework/script-player.ts';
import { State } from '../../framework/state.ts';
import { ScreenState, type ScreenRoot } from '../../framework/ui/screen-root.ts';
import type { Screen } from '../../framework/ui/view-controller.ts';
import { activeUnit, branch, standing, type Battle, type Side, type Unit } from '../../rules/combat/battle.ts';
import { standsOf } from '../../rules/combat/plans.ts';
import type { BattleStage } from '../../stage/battle/battle-stage.ts';
import type { Play } from '../play-mode.ts';
import type { CombatHud } from './combat-hud.ts';
import { defeatScreen, spoilsScreen, victoryScreen } from './outcome-screens.ts';

/** The combat mode, as its states see it. */
export interface Combat {
  readonly play: Play;
  readonly battle: Battle;
  readonly stage: BattleStage;
  readonly scripts: ScriptPlayer;
  readonly hud: CombatHud;
  readonly root: ScreenRoot;
  readonly controllers: Record<Side, Controller<Unit>>;
  /** How many times faster than life the battle is shown. */
  readonly speed: number;
}

/** How long the autopilot lets a screen be read. */
const READING_MS = 1500;

const paced = (elapsedMs: number, { speed }: Combat) => (speed === Infinity ? speed : elapsedMs * speed);

export class Opening extends State<Combat> {
  override enter(): void {
    const { play, hud, battle } = this.owner;
    play.services.audio.play('battle');
    hud.banner = play.run.content.encounters[battle.encounter]?.name;
  }

  override update(elapsedMs: number): void {
    this.owner.scripts.advance(paced(elapsedMs, this.owner));
    if (this.owner.scripts.idle) this.owner.play.services.signals.raise('next');
  }

  override exit(): void {
    this.owner.hud.banner = undefined;
  }
}

export class Deciding extends State<Combat> {
  private readonly unit = activeUnit(this.owner.battle);
  private readonly controller = this.owner.controllers[this.unit.side];

  override enter(): void {
    const { battle, stage } = this.owner;
    const options = this.unit.side === 'party' ? standsOf(battle) : [];
    stage.camera.reveal(...[...options, ...standing(battle), this.unit].map(({ cell }) => cell));
    this.controller.possess(this.unit);
  }

  override update(elapsedMs: number): void {
    this.controller.update(paced(elapsedMs, this.owner));
  }

  override exit(): void {
    this.controller.release();
  }
}

export class Showing extends State<Combat> {
  override update(elapsedMs: number): void {
    const { scripts, stage, battle, play } = this.owner;
    scripts.advance(paced(elapsedMs, this.owner));
    if (!scripts.idle) return;
    stage.shown = branch(battle);
    play.services.signals.raise(battle.outcome ? (battle.outcome === 'victory' ? 'won' : 'lost') : 'decide');
  }
}

/** A screen at the battle's end, with one obvious way on, which the autopilot takes. */
abstract class Outcome extends ScreenState<Combat> {
  private shownMs = 0;

  override update(elapsedMs: number): void {
    this.shownMs += elapsedMs;
    if (this.owner.play.autopilot && this.shownMs >= READING_MS) this.goOn();
    if (this.owner.play.watched && this.shownMs >= READING_MS) this.watchOn();
  }

  /** The way on is the recording's to choose. */
  protected watchOn(): void {
    this.owner.play.watched?.advance();
  }

  protected closeBattle(sound: 'victory' | 'defeat'): void {
    const { audio } = this.owner.play.services;
    audio.playMusic(undefined);
    audio.play(sound);
    this.owner.hud.element.hidden = true;
  }

  protected abstract goOn(): void;
}

export class Victory extends Outcome {
  protected createScreen(): Screen {
    this.owner.play.services.page.show('results');
    this.closeBattle('victory');
    return victoryScreen(this.owner.play, this.owner.battle, () => this.goOn());
  }

  protected goOn(): void {
    this.owner.play.services.signals.raise('next');
  }

  protected override watchOn(): void {
    this.goOn();
  }
}

export class Spoils extends Outcome {
  protected createScreen(): Screen {
    return spoilsScreen(this.owner.play, this.owner.battle, () => this.goOn());
  }

  protected goOn(): void {
    this.owner.play.run.execute({ type: 'claim-victory' });
  }
}

export class Defeated extends Outcome {
  protected createScreen(): Screen {
    this.closeBattle('defeat');
    return defeatScreen(this.owner.play);
  }

  /** With no dice, the same battle would be lost the same way. */
  protected goOn(): void {
    this.owner.play.run.execute({ type: 'retreat' });
  }
}
