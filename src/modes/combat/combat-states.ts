import type { Controller } from '../../framework/controller.ts';
import { State } from '../../framework/state.ts';
import { ScreenState, type ScreenRoot } from '../../framework/ui/screen-root.ts';
import type { Screen } from '../../framework/ui/view-controller.ts';
import { activeUnit, branch, isHero, standing, type Battle, type Unit } from '../../rules/combat/battle.ts';
import { standsOf } from '../../rules/combat/plans.ts';
import type { Fight } from '../../rules/state.ts';
import type { Play } from '../play-mode.ts';
import type { BattleShow } from './battle-show.ts';
import type { CombatHud } from './hud/combat-hud.ts';
import { defeatScreen, spoilsScreen, victoryScreen, withdrawnScreen } from './outcome-screens.ts';

/** The combat mode, as its states see it. */
export interface Combat {
  readonly play: Play;
  readonly fight: Fight;
  readonly battle: Battle;
  readonly show: BattleShow;
  readonly hud: CombatHud;
  readonly root: ScreenRoot;
  /** How many times faster than life the battle is shown. */
  readonly speed: number;
  controllerOf(unit: Unit): Controller<Unit>;
}

/** How long the autopilot lets a screen be read. */
const READING_MS = 1500;

const paced = (elapsedMs: number, { speed }: Combat) => (speed === Infinity ? speed : elapsedMs * speed);

const ENDINGS = { victory: 'won', defeat: 'lost', fled: 'drawn-off', standoff: 'drawn-off' } as const;

/** While the party is being placed, it is the leader's say, whoever has the first turn. */
const subjectOf = (battle: Battle) => (battle.placing && battle.units.find(isHero)) ?? activeUnit(battle);

export class Opening extends State<Combat> {
  override update(elapsedMs: number): void {
    this.owner.show.scripts.advance(paced(elapsedMs, this.owner));
    if (this.owner.show.scripts.idle) this.owner.play.services.signals.raise('next');
  }
}

export class Deciding extends State<Combat> {
  private readonly unit = subjectOf(this.owner.battle);
  private readonly controller = this.owner.controllerOf(this.unit);

  override enter(): void {
    const { battle, show } = this.owner;
    const options = battle.placing ?? (isHero(this.unit) ? standsOf(battle).map(({ cell }) => cell) : []);
    show.stage.camera.reveal(...options, ...[...standing(battle), this.unit].map(({ cell }) => cell));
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
    const { show, battle, play } = this.owner;
    const { scripts, stage } = show;
    scripts.advance(paced(elapsedMs, this.owner));
    if (!scripts.idle) return;
    stage.shown = branch(battle);
    play.services.signals.raise(battle.outcome ? ENDINGS[battle.outcome] : 'decide');
  }
}

/** A screen at the battle's end, with one obvious way on, which the autopilot takes. */
abstract class Outcome extends ScreenState<Combat> {
  private shownMs = 0;

  override update(elapsedMs: number): void {
    this.shownMs += elapsedMs;
    if (this.owner.play.autopilot && paced(this.shownMs, this.owner) >= READING_MS) this.goOn();
    if (this.owner.play.watched && this.shownMs >= READING_MS) this.watchOn();
  }

  /** The way on is the recording's to choose. */
  protected watchOn(): void {
    this.owner.play.watched?.advance();
  }

  protected closeBattle(sound: 'victory' | 'defeat' | 'cancel'): void {
    this.owner.play.services.audio.playMusic(undefined);
    this.owner.show.sounds.play(sound);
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

export class Withdrawn extends Outcome {
  protected createScreen(): Screen {
    this.closeBattle('cancel');
    return withdrawnScreen(this.owner.play, this.owner.battle, () => this.goOn());
  }

  protected goOn(): void {
    this.owner.play.run.execute({ type: 'withdraw' });
  }
}

export class Defeated extends Outcome {
  protected createScreen(): Screen {
    this.closeBattle('defeat');
    return defeatScreen(this.owner.play, this.owner.fight);
  }

  protected goOn(): void {
    const { run, autopilot } = this.owner.play;
    run.execute(autopilot?.afterDefeat() ?? { type: 'retreat' });
  }
}
