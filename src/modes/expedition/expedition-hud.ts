import { html, nothing } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { ViewController, type View } from '../../framework/ui/view-controller.ts';
import { unitAt, unitNamed } from '../../rules/combat/battle.ts';
import { worldOf, type Game } from '../../rules/context.ts';
import { numberOf } from '../../rules/expedition/battlefield.ts';
import { memberOf, membersPresent, type Expedition, type RoomMessage } from '../../rules/expedition/room.ts';
import { awaited } from '../../rules/expedition/turns.ts';
import { subtract } from '../../rules/vector.ts';
import { remark, type Remark } from '../../screens/lobby/chat.ts';
import { namesOf, wordsOfLine } from '../../screens/lobby/words.ts';
import { describeBearing } from '../../screens/words/bearing.ts';
import type { Play } from '../play-mode.ts';
import type { Contest } from './bout-states.ts';
import { secondsLeft } from './outing.ts';

const REMARKS = { most: 4, shownMs: 9000 };
/** A turn with no more than so many seconds left says so by its look, and once by a sound. */
const HURRY = 8;

interface ExpeditionHudModel {
  banner?: { title: string; line: string };
  turn?: { label: string; text: string; timeLabel: string; seconds?: number; look: string };
  remarks: { label: string; lines: Remark[] };
}

const hudView: View<ExpeditionHudModel> = ({ banner, turn, remarks }) =>
  html`<div class="hud expedition">
    ${banner ? html`<h2 class="banner">${banner.title}<small>${banner.line}</small></h2>` : nothing}
    <p class="whose ${turn?.look ?? ''}" ?hidden=${!turn}>
      <span role="status" aria-label=${turn?.label ?? nothing}>${turn?.text}</span>
      ${turn?.seconds === undefined ? nothing : html`<b role="timer" aria-label=${turn.timeLabel}>${turn.seconds}</b>`}
    </p>
    <div class="remarks" role="log" aria-label=${remarks.label}>${repeat(remarks.lines, (line) => line, remark)}</div>
  </div>`;

/** What a shared battle shows beside any battle's HUD: whom it waits for, how long, and what is being said. */
export class ExpeditionHud extends ViewController<ExpeditionHudModel> {
  protected readonly view = hudView;
  private remarks: (Remark & { at: number })[] = [];
  private lastSounded = '';

  constructor(
    private readonly contest: Contest,
    private readonly expedition: Expedition,
    private readonly game: Game,
    private readonly sounds: Play['sounds'],
  ) {
    super();
    this.scope.defer(contest.outing.seat.messages.subscribe((message) => this.hear(message)));
  }

  remark(line: Remark): void {
    this.remarks = [...this.remarks, { ...line, at: this.contest.outing.seat.clock.now() }].slice(-REMARKS.most);
  }

  override refresh(): void {
    const { phase, turn } = this.expedition;
    const seconds = secondsLeft(this.contest.outing.seat, this.expedition);
    if (phase === 'countdown' && seconds > 0) this.soundOnce('turn', seconds);
    else if (this.contest.isAwaited && seconds <= HURRY) this.soundOnce('alert', turn);
    super.refresh();
  }

  protected model(): ExpeditionHudModel {
    const { seat, services } = this.contest.outing;
    const lines = this.remarks.filter(({ at }) => seat.clock.now() - at < REMARKS.shownMs);
    return {
      banner: this.banner(),
      turn: this.turn(),
      remarks: { label: services.catalogue.say('chat.latest'), lines },
    };
  }

  private soundOnce(sound: 'turn' | 'alert', occasion: number): void {
    if (this.lastSounded !== sound + occasion) this.sounds.play(sound);
    this.lastSounded = sound + occasion;
  }

  private hear(message: RoomMessage): void {
    const { outing, view } = this.contest;
    const { say } = outing.services.catalogue;
    if (message.type === 'said') this.remark(wordsOfLine(say, message.line));
    if (message.type === 'said' && 'text' in message.line) this.sounds.play('talk');
    if (message.type !== 'pinged') return;
    const name = memberOf(this.expedition, message.player)?.name ?? '';
    const unit = unitAt(view, message.cell);
    const where = describeBearing(say, subtract(message.cell, unitNamed(view, outing.seat.you).cell));
    this.remark({ text: unit ? say('ping.unit', { name, unit: unit.name }) : say('ping.tile', { name, where }) });
    this.sounds.play('goal');
  }

  private banner(): ExpeditionHudModel['banner'] {
    const { expedition, contest } = this;
    const { seat, services } = contest.outing;
    const { say, translate } = services.catalogue;
    const { phase, stage, depths, battle } = expedition;
    const place = translate(worldOf(this.game).properties.title ?? '');
    const which = say('expedition.battle', { number: stage + 1, of: depths.length, place });
    const yours = say('expedition.you-are', { number: numberOf(expedition, seat.you) });
    if (phase === 'loading') return { title: which, line: yours };
    if (phase === 'countdown')
      return {
        title: say('expedition.countdown', { seconds: Math.max(1, secondsLeft(seat, expedition)) }),
        line: `${which}. ${yours}`,
      };
    if (!battle?.outcome || !contest.show.scripts.idle) return undefined;
    const goesOn = battle.outcome === 'victory' && stage + 1 < depths.length;
    return { title: say(`outcome.${battle.outcome}`), line: goesOn ? say('results.rested') : which };
  }

  private turn(): ExpeditionHudModel['turn'] {
    const { expedition, contest } = this;
    const { seat, services } = contest.outing;
    const { say } = services.catalogue;
    const left = secondsLeft(seat, expedition);
    const labels = { label: say('expedition.turn'), timeLabel: say('expedition.time-left') };
    const line = (text: string, look = '', seconds?: number) => ({ ...labels, text, look, seconds });
    const loading = membersPresent(seat.room, expedition).filter(({ isLoaded }) => !isLoaded);
    const up = awaited(seat.room, expedition);
    const others = up.filter(({ id }) => id !== seat.you);
    if (!seat.isInStep) return line(say('expedition.reconnecting'), 'hurry');
    if (contest.isAimingPing) return line(say('ping.hint'), 'yours', up.length > 0 ? left : undefined);
    if (expedition.phase === 'loading') return line(say('expedition.waiting', { names: namesOf(loading) }), '', left);
    if (others.length < up.length) {
      const text =
        others.length > 0 ? say('expedition.your-turn.with', { names: namesOf(others) }) : say('expedition.your-turn');
      return line(text, left <= HURRY ? 'yours hurry' : 'yours', left);
    }
    if (contest.tools.isAuto && expedition.phase === 'battle') return line(say('expedition.auto'));
    return others.length > 0 ? line(say('expedition.waiting', { names: namesOf(others) }), '', left) : undefined;
  }
}
