import { applyCommand } from '../apply-command.ts';
import { isHero, type Battle } from '../combat/battle.ts';
import type { Content } from '../content/content.ts';
import type { Skill } from '../content/schemas.ts';
import type { Game } from '../context.ts';
import { copy } from '../copy.ts';
import { nth } from '../dungeons/chance.ts';
import { loneBattle } from '../dungeons/lone-battle.ts';
import type { Fight } from '../state.ts';
import { withCompany } from './company.ts';
import type { Expedition } from './room.ts';
import type { Venue } from './venue.ts';

export interface Battlefield {
  /** With the company on the ground, as the battle opens. */
  game: Game;
  fight: Fight;
}

/** What tells a member's hero from others of its class. */
export const numberOf = ({ members }: Pick<Expedition, 'members'>, id: string): string =>
  String(members.findIndex((it) => it.id === id) + 1);

const lifts = (status: string | undefined) => (skill: Skill | undefined) =>
  status !== undefined && skill?.effects.some((it) => it.kind === 'cleanse' && it.status === status);

/** A campaign sees to it that the party can answer a boss. A company may be all of one class, so it is spared. */
function dropUnanswerablePhases(content: Content, { units, skills }: Battle): void {
  const carried = units.filter(isHero).flatMap((hero) => hero.skills.map((id) => skills[id]));
  const isFair = (status?: string) => carried.some(lifts(status)) || !Object.values(content.skills).some(lifts(status));
  for (const unit of units) unit.phases = unit.phases.filter(({ status }) => isFair(status));
}

/** The battle that an expedition has come to, begun by the commands that begin any other. */
export function battlefieldOf({ floors, kit }: Venue, expedition: Expedition): Battlefield {
  const { seed, depths, stage, members } = expedition;
  const { content, world, encounter } = loneBattle(floors, kit, { seed, depth: nth(depths, stage) }, members.length);
  // The battle stands the party off from its foe. Arriving beside that spares a search of the room for a start.
  const to = { map: content.game.start.map, position: world.layout.entities.find(({ foe }) => foe)?.position };
  const game: Game = {
    content: withCompany(content, members),
    worlds: { get: () => world },
    state: { ...copy(expedition.game), activity: { kind: 'travelling', to } },
  };
  applyCommand(game, { type: 'arrive' });
  applyCommand(game, { type: 'start-battle', encounter });
  const fight = game.state.activity;
  if (fight.kind !== 'fighting') throw new Error(`The battle of ${world.id} did not begin.`);
  Object.assign(fight.battle, { inescapable: true, abreast: [] });
  // Placing is one player's say over the whole party.
  applyCommand(game, { type: 'join-battle' });
  dropUnanswerablePhases(content, fight.battle);
  for (const hero of fight.battle.units.filter(isHero)) hero.letter = numberOf(expedition, hero.id);
  return { game, fight };
}
