import { noFigures } from '../combat/figures.ts';
import { drawAbreast } from '../combat/turns.ts';
import { nth } from '../dungeons/chance.ts';
import { roll } from '../random.ts';
import { hashOf } from '../recording/hash.ts';
import { battlefieldOf } from './battlefield.ts';
import { raiseCompany } from './company.ts';
import { closeDraft, PICKS, refillSlots, SLOTS } from './draft.ts';
import { membersPresent, type Expedition, type Member, type Phase, type RoomContext } from './room.ts';
import { openTurn, runOut } from './turns.ts';

function enter({ room, now }: RoomContext, expedition: Expedition, phase: Exclude<Phase, 'battle'>): void {
  Object.assign(expedition, { phase, until: now + room.pace[phase] });
}

export function setOut(context: RoomContext): void {
  const { venue, room, now } = context;
  const depths = nth(venue.routes, room.route);
  const number = roll(room, 0, 0x7fffffff);
  const members = room.players.map(({ id, name, hero }): Member => ({
    id,
    name,
    hero,
    picks: PICKS,
    isLoaded: false,
    isAuto: false,
    missed: 0,
  }));
  const expedition: Expedition = {
    seed: number.toString(36),
    depths,
    stage: 0,
    phase: 'draft',
    until: now + room.pace.draft,
    members,
    // The levels over the depth make up for what a party that had come all the way down would have found.
    game: raiseCompany(venue, members, number, nth(depths, 0) + room.route),
    slots: Array.from({ length: SLOTS }, () => ({ refillAt: now })),
    figures: {},
    turn: 0,
    isOverdue: false,
    beatAt: now,
  };
  room.expedition = expedition;
  delete room.report;
  refillSlots(context, expedition);
}

function loadBattle(context: RoomContext, expedition: Expedition): void {
  const { battle } = battlefieldOf(context.venue, expedition).fight;
  drawAbreast({ battle, tell: () => {} });
  Object.assign(expedition, { battle, setting: hashOf(battle) });
  for (const member of expedition.members) member.isLoaded = false;
  enter(context, expedition, 'loading');
}

function comeHome({ room }: RoomContext, { seed, depths, members, figures }: Expedition, won: number): void {
  room.report = {
    seed,
    depths,
    won,
    members: members.map(({ id, name, hero }) => ({ id, name, hero, figures: figures[id] ?? noFigures() })),
  };
  delete room.expedition;
  for (const player of room.players) player.isReady = player.isCompanion === true;
}

function endPhase(context: RoomContext, expedition: Expedition): void {
  switch (expedition.phase) {
    case 'draft':
      closeDraft(context, expedition);
      return loadBattle(context, expedition);
    case 'loading':
      return enter(context, expedition, 'countdown');
    case 'countdown':
      expedition.phase = 'battle';
      return openTurn(context, expedition);
    case 'battle':
      return runOut(context, expedition);
    case 'respite': {
      const won = expedition.stage + Number(expedition.battle?.outcome === 'victory');
      if (won === expedition.stage || won === expedition.depths.length) return comeHome(context, expedition, won);
      expedition.stage = won;
      return loadBattle(context, expedition);
    }
  }
}

/** Does whatever the time has come for. */
export function keepTime(context: RoomContext, expedition: Expedition): void {
  for (const member of expedition.members)
    if ((member.excusedUntil ?? Infinity) <= context.now) delete member.excusedUntil;
  if (context.now >= expedition.until) endPhase(context, expedition);
  else if (expedition.phase === 'draft') refillSlots(context, expedition);
}

/** Ends a phase that has nobody left to wait for. */
export function moveOn(context: RoomContext, expedition: Expedition): void {
  const present = membersPresent(context.room, expedition);
  const have = (isDone: (member: Member) => boolean) => present.length > 0 && present.every(isDone);
  if (expedition.phase === 'draft' && have(({ picks }) => picks === 0)) endPhase(context, expedition);
  if (expedition.phase === 'loading' && have(({ isLoaded }) => isLoaded)) endPhase(context, expedition);
  if (expedition.phase === 'battle' && expedition.battle?.outcome) enter(context, expedition, 'respite');
}
