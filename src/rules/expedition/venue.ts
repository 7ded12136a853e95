import type { Content } from '../content/content.ts';
import type { Floors } from '../dungeons/floors.ts';
import type { Kit } from '../dungeons/kit.ts';
import { fingerprintOf } from '../recording/fingerprint.ts';
import { hashOfGround } from '../recording/hash-ground.ts';
import { hashOf } from '../recording/hash.ts';
import type { Atlas } from '../world/atlas.ts';

const BATTLES = 3;
const ROUTES = 2;
/** Where the Delve has no bosses. */
const USUAL_STRIDE = 5;

/** All that a room's rules read, and that never changes. Every copy of a room must have the same. */
export interface Venue {
  content: Content;
  floors: Floors;
  kit: Kit;
  /** The depths of each one's battles. Each ends with a boss, where there are any. */
  routes: number[][];
  /** Tells one game from another, and one edit of it from the next. */
  edition: string;
}

/** `release` is the engine's version, since the rules are a part of what must be the same. */
export async function openVenue(worlds: Atlas, release: string): Promise<Venue> {
  const { floors, campaign: content } = worlds;
  const kit = await floors.kit();
  const every = content.delve?.bosses?.every ?? USUAL_STRIDE;
  const stride = every * Math.ceil(BATTLES / every);
  const routes = Array.from({ length: ROUTES }, (_, route) =>
    Array.from({ length: BATTLES }, (__, battle) => stride * (route + 1) - (BATTLES - 1 - battle)),
  );
  const rooms = Object.fromEntries(Object.entries(kit.rooms).map(([name, { map }]) => [name, [hashOfGround(map)]]));
  // Nobody talks on an expedition.
  const unspoken = { ...content, story: { ...content.story, open: undefined } };
  const edition = hashOf([release, fingerprintOf({ content: unspoken, worlds }, []), content.delve, rooms]);
  return { content, floors, kit, routes, edition };
}

/** The ids of the heroes that a player may choose among. */
export const classesOf = ({ content }: Venue): string[] => [...new Set(content.game.party)];
