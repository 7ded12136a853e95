import { obey } from '../autopilot/play-battle.ts';
import { turnedTo, unitsUp } from '../combat/abreast.ts';
import { applyBattleCommand, type BattleCommand } from '../combat/battle-commands.ts';
import type { BattleMessage } from '../combat/battle-messages.ts';
import type { Battle } from '../combat/battle.ts';
import { noFigures, tally } from '../combat/figures.ts';
import { chooseCommands } from '../combat/tactics.ts';
import { copy } from '../copy.ts';
import type { RoomRefusal } from './protocol.ts';
import { memberOf, membersPresent, type Expedition, type Member, type Room, type RoomContext } from './room.ts';

/** After so many turns in a row have run out, the AI keeps the hero until its player asks for it back. */
const MOST_MISSED = 2;
/** A move, a skill and the end of the turn. */
const MOST_DECISIONS = 3;

const upIn = ({ phase, battle }: Expedition): string[] => (phase === 'battle' && battle ? unitsUp(battle) : []);

/** The members whose orders the battle is waiting for. */
export function awaited(room: Room, expedition: Expedition): Member[] {
  const up = expedition.isOverdue ? [] : upIn(expedition);
  return membersPresent(room, expedition).filter(
    ({ id, isLoaded, excusedUntil, isAuto }) => up.includes(id) && !isAuto && (isLoaded || excusedUntil !== undefined),
  );
}

/** A unit that could act now, and that no person commands. */
export function unitForAi(room: Room, expedition: Expedition): string | undefined {
  const commanded = awaited(room, expedition);
  return upIn(expedition).find((unit) => commanded.every(({ id }) => id !== unit));
}

export function openTurn({ room, now }: RoomContext, expedition: Expedition): void {
  const { turn, beat } = room.pace;
  Object.assign(expedition, { turn: expedition.turn + 1, isOverdue: false, until: now + turn, beatAt: now + beat });
}

export function runOut({ room, now }: RoomContext, expedition: Expedition): void {
  for (const member of awaited(room, expedition)) member.isAuto = ++member.missed >= MOST_MISSED;
  Object.assign(expedition, { isOverdue: true, until: now + room.pace.turn });
}

/** Gives a unit its commands: all of them, or none if any is refused. */
export function command(
  context: RoomContext,
  expedition: Expedition,
  unit: string,
  commands: readonly BattleCommand[],
): RoomRefusal | void {
  const { battle } = expedition;
  if (!battle || !upIn(expedition).includes(unit)) return 'out-of-turn';
  const tried = turnedTo(battle, unit);
  const messages: BattleMessage[] = [];
  const tell = (message: BattleMessage) => void messages.push(message);
  const refusal = obey(tried, commands, (it) => applyBattleCommand({ battle: tried, tell }, it));
  if (refusal) return refusal;
  Object.assign(battle, tried);
  count(expedition, battle, messages);
  messages.forEach(context.tell);
  if (messages.some(({ type }) => type === 'turn-began')) openTurn(context, expedition);
}

function count(expedition: Expedition, battle: Battle, messages: readonly BattleMessage[]): void {
  let isMoving = false;
  for (const message of messages) {
    if (message.type === 'moved' && !isMoving) expedition.figuresBefore = copy(expedition.figures);
    if (message.type === 'move-undone') expedition.figures = expedition.figuresBefore ?? expedition.figures;
    isMoving = message.type === 'moved' || (isMoving && message.type !== 'move-undone');
    tally(battle, message, (id) => (memberOf(expedition, id) ? (expedition.figures[id] ??= noFigures()) : noFigures()));
  }
  if (!battle.turn.before) delete expedition.figuresBefore;
}

/** The whole of what is left of a unit's turn, as the AI would take it. */
export function planTurn(battle: Battle, unit: string): BattleCommand[] {
  const tried = turnedTo(battle, unit);
  const planned: BattleCommand[] = [];
  const isStillUp = () => !tried.outcome && tried.turn.unit === unit && tried.time === battle.time;
  for (let count = 0; count < MOST_DECISIONS && isStillUp(); count++) {
    obey(tried, chooseCommands(tried), (it) => {
      const refusal = applyBattleCommand({ battle: tried, tell: () => {} }, it);
      if (!refusal) planned.push(it);
      return refusal;
    });
  }
  return isStillUp() ? [...planned, { type: 'end-turn' }] : planned;
}
