import { numberOf } from '../../rules/expedition/battlefield.ts';
import { isPresent, playerIn, type Expedition, type Member, type Room } from '../../rules/expedition/room.ts';
import { awaited } from '../../rules/expedition/turns.ts';
import { faceOfPlayer, type PlayerCard, type PlayerListModel } from '../../screens/lobby/player-list.ts';
import type { Outing } from './outing.ts';

const LOOKS = {
  companion: 'ready',
  away: 'away',
  gone: 'away',
  picking: 'waiting',
  ready: 'ready',
  loading: 'waiting',
  auto: 'ready',
  fallen: 'away',
  deciding: 'waiting',
} as const satisfies Record<string, PlayerCard['look']>;

function standingOf(room: Room, expedition: Expedition, member: Member): keyof typeof LOOKS {
  const player = playerIn(room, member.id);
  if (!player) return 'gone';
  if (!isPresent(player)) return player.isCompanion ? 'companion' : 'away';
  if (!expedition.battle) return member.picks > 0 ? 'picking' : 'ready';
  if (!member.isLoaded) return 'loading';
  if (expedition.battle.units.some(({ id, health }) => id === member.id && health === 0)) return 'fallen';
  if (member.isAuto) return 'auto';
  return awaited(room, expedition).includes(member) ? 'deciding' : 'ready';
}

/** Everyone on the expedition, by the numbers that their heroes wear. */
export function companyOf({ services, seat }: Outing, expedition: Expedition): PlayerListModel {
  const { say } = services.catalogue;
  const cards = expedition.members.map((member): PlayerCard => {
    const standing = standingOf(seat.room, expedition, member);
    const face = faceOfPlayer(services, seat, member);
    const role = `${numberOf(expedition, member.id)} · ${face.role}`;
    return { ...face, role, look: LOOKS[standing], standing: say(`player.${standing}`) };
  });
  return { label: say('room.players'), cards };
}
