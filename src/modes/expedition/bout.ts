import { Scope, type Disposable } from '../../framework/scope.ts';
import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import type { Screen } from '../../framework/ui/view-controller.ts';
import { turnedTo } from '../../rules/combat/abreast.ts';
import type { BattleCommand } from '../../rules/combat/battle-commands.ts';
import type { BattleMessage } from '../../rules/combat/battle-messages.ts';
import { branch, unitNamed, type Battle } from '../../rules/combat/battle.ts';
import { asTheyStand } from '../../rules/combat/chronicle.ts';
import { forecast } from '../../rules/combat/forecast.ts';
import { numberOf, type Battlefield } from '../../rules/expedition/battlefield.ts';
import type { RoomCommand } from '../../rules/expedition/protocol.ts';
import { memberOf, type Expedition, type RoomMessage } from '../../rules/expedition/room.ts';
import { awaited } from '../../rules/expedition/turns.ts';
import type { Point } from '../../rules/vector.ts';
import { describeAnswer } from '../../screens/lobby/words.ts';
import type { Action } from '../../services/input/actions.ts';
import type { FlowSignals, Sheet } from '../../services/signals.ts';
import { BattleShow } from '../combat/battle-show.ts';
import { CombatHud } from '../combat/hud/combat-hud.ts';
import { PlayerController } from '../combat/player/player-controller.ts';
import { inspectSheet } from '../combat/sheets/inspect-sheet.ts';
import { logSheet } from '../combat/sheets/log-sheet.ts';
import { toolsSheet } from '../combat/sheets/tools-sheet.ts';
import { speedOf, type Play } from '../play-mode.ts';
import { AimingPing, Deciding, Watching, type Contest } from './bout-states.ts';
import { ExpeditionHud } from './expedition-hud.ts';
import { ExpeditionTools, type Crew } from './expedition-tools.ts';
import { Onlooker } from './onlooker.ts';
import type { Outing } from './outing.ts';
import { Pings } from './pings.ts';

/** The show is this much faster than a battle alone, and faster still by one for so many messages that are waiting. */
const HASTE = { least: 1.5, backlog: 6 };

/** One shared battle on this player's screen. The room's copy runs ahead, and the show keeps up as best it can. */
export class Bout implements Contest, Crew, Disposable {
  readonly outing: Outing;
  readonly view: Battle;
  readonly show: BattleShow;
  readonly player: PlayerController;
  readonly onlooker: Onlooker;
  readonly tools: ExpeditionTools;
  isAimingPing = false;
  private readonly scope = new Scope();
  private readonly machine: StateMachine;
  private readonly pings: Pings;
  private readonly hud: CombatHud;
  private readonly ownHud: ExpeditionHud;
  private readonly log: { first: Battle; messages: BattleMessage[] };
  private isOrdering = false;
  /** What has been asked for and not answered, which is shown as done. */
  private wantsAuto: boolean | undefined;
  /** Those that the view was made from. */
  private units: Battle['units'];
  private isShowBehind = true;

  constructor(
    private readonly mode: { outing: Outing; isDistracted: boolean },
    private readonly play: Pick<Play, 'services' | 'scenes' | 'sounds'>,
    { game, fight }: Battlefield,
    private readonly expedition: Expedition,
    private readonly battle: Battle,
  ) {
    const { services, seat } = (this.outing = mode.outing);
    const { page, signals, input, catalogue } = services;
    const { scope } = this;
    const passOn = (action: Action) => this.tools.act(action);
    this.view = turnedTo(battle, seat.you);
    this.units = battle.units;
    this.log = { first: branch(battle), messages: [] };
    this.show = scope.own(new BattleShow(play, game, { battle, foe: fight.foe }, () => this.speed));
    const { stage, playback, commentator } = this.show;
    this.player = new PlayerController(play, this.view, stage, { give: (commands) => this.give(commands), passOn });
    this.onlooker = new Onlooker(input, stage, () => unitNamed(battle, seat.you).cell);
    this.tools = new ExpeditionTools(services, () => this.player, this);
    this.pings = scope.own(new Pings(stage));
    this.hud = scope.own(new CombatHud(this.player, this.tools, this.show).mount(page.screens));
    this.ownHud = scope.own(new ExpeditionHud(this, expedition, game, play.sounds).mount(page.menu));
    playback.arrange();
    stage.camera.reveal(this.onlooker.cell);
    commentator.open(catalogue.translate(game.content.encounters[battle.encounter]?.name ?? ''));
    scope.defer(this.onlooker.look({ choose: (cell) => this.ping(cell), passOn }));
    scope.defer(seat.messages.subscribe((message) => this.hear(message)));
    scope.defer(seat.changes.subscribe(() => this.follow()));
    this.machine = scope.own(
      machineFor<Contest, FlowSignals>(this, signals)
        .anywhere()
        .on('aim-ping', AimingPing)
        .in(Watching)
        .on('decide', Deciding)
        .in(Deciding)
        .on('battle-acted', Watching)
        .in(AimingPing)
        .on('hand-over', Watching)
        .on('aim-ping', Watching)
        .start(Watching),
    );
    void seat.ask({ type: 'loaded', stage: expedition.stage });
  }

  get isAwaited(): boolean {
    const { seat } = this.outing;
    return seat.isInStep && !this.isOrdering && awaited(seat.room, this.expedition).some(({ id }) => id === seat.you);
  }

  get isDistracted(): boolean {
    return this.mode.isDistracted;
  }

  get isAuto(): boolean {
    return this.wantsAuto ?? memberOf(this.expedition, this.outing.seat.you)?.isAuto ?? false;
  }

  toggleAuto(): void {
    this.wantsAuto = !this.isAuto;
    void this.ask({ type: 'auto', isAuto: this.wantsAuto }).then(() => (this.wantsAuto = undefined));
  }

  ping(cell: Point): void {
    void this.ask({ type: 'ping', cell });
  }

  pingCursor(): void {
    this.ping(this.player.deliberation?.cursor ?? this.onlooker.cell);
  }

  sheetOf(name: Sheet): Screen | undefined {
    const { services } = this.outing;
    if (name === 'log') return logSheet(services, this.battle, this.log.first, asTheyStand(this.log.messages));
    const cursor = this.player.deliberation?.cursor ?? this.onlooker.cell;
    if (name === 'inspect') return inspectSheet(services, branch(this.view), cursor);
    return name === 'tools' ? toolsSheet(services, this.tools) : undefined;
  }

  update(elapsedMs: number): void {
    const { show, speed, player, onlooker } = this;
    if (!this.isDistracted) this.outing.services.page.keepFocus();
    this.play.scenes.map.rig.advance(elapsedMs);
    show.scripts.advance(speed === Infinity ? speed : elapsedMs * speed);
    if (show.scripts.idle && this.isShowBehind) {
      show.stage.shown = branch(this.view);
      this.isShowBehind = false;
    }
    this.machine.update(elapsedMs);
    const hints = player.deliberation ?? { tiles: [], cursor: onlooker.cursor };
    show.draw({ ...hints, arrows: [...(player.deliberation?.arrows ?? []), ...this.pings.draw()] }, this.tools);
    this.hud.refresh();
    this.ownHud.refresh();
  }

  dispose(): void {
    this.scope.dispose();
  }

  private get speed(): number {
    return Math.max(speedOf(this.play), HASTE.least + this.show.scripts.waiting / HASTE.backlog);
  }

  private hear(message: RoomMessage): void {
    if (message.type === 'pinged') return this.pings.add(numberOf(this.expedition, message.player), message.cell);
    if (message.type === 'said' || message.type === 'picked') return;
    this.log.messages.push(message);
    this.show.tell(message);
  }

  private follow(): void {
    const { seat, services } = this.outing;
    // An order that is obeyed always replaces the units, though it may have nothing to tell.
    const hasChanged = this.units !== this.battle.units;
    const couldUndo = this.view.turn.unit === seat.you && this.view.turn.before !== undefined;
    this.units = this.battle.units;
    if (hasChanged) Object.assign(this.view, turnedTo(this.battle, seat.you));
    this.isShowBehind ||= hasChanged;
    if (this.isAwaited && couldUndo && !this.view.turn.before)
      this.ownHud.remark({ text: services.catalogue.say('expedition.move-stands') });
    if (!this.isAwaited) services.signals.raise('battle-acted');
    else if (hasChanged) this.player.reconsider?.();
  }

  private give(commands: readonly BattleCommand[]): boolean {
    const { seat, services } = this.outing;
    if (!this.isAwaited || forecast(this.view, commands).refusal) return false;
    this.isOrdering = true;
    services.signals.raise('battle-acted');
    const order: RoomCommand = { type: 'order', hero: seat.you, turn: this.expedition.turn, commands: [...commands] };
    void this.ask(order).then(() => (this.isOrdering = false));
    return true;
  }

  private async ask(command: RoomCommand): Promise<void> {
    const { seat, services } = this.outing;
    const answer = await seat.ask(command);
    if (!answer || this.scope.signal.aborted) return;
    services.audio.play('refuse');
    this.ownHud.remark({ text: describeAnswer(services.catalogue.say, answer) });
  }
}
