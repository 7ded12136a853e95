import { worldOf, type Context } from '../context.ts';
import type { With } from '../entities/entity.ts';
import { isBehind } from '../facing.ts';
import { WEATHER_RULES, weatherHere } from '../living/sky.ts';
import { distance, subtract } from '../vector.ts';
import { findRoute } from './find-route.ts';
import { halt, SPEED, walk, walkRoute } from './walk.ts';

/** In tiles. */
const CATCHES_WITHIN = 1.25;
/** A foe gives up when the leader is this many times its sight from its home. */
const LEASH = 2;

type Foe = With<'foe'>;

/** Runs at the leader once it has seen them. It says whether the foe is busy doing so. */
export function chase(context: Context, chaser: Foe, { terrain } = worldOf(context)): boolean {
  const { party, graceTicks } = context.state;
  const { foe, position, roamer } = chaser;
  const prey = party[0].position;
  const nearHome = !roamer || distance(prey, roamer.home) <= roamer.range + foe.sight * LEASH;
  const sight = foe.sight * WEATHER_RULES[weatherHere(context)].sight;
  const inView = () => terrain.isClear(position, prey);
  const notices = () => distance(position, prey) <= sight && !isBehind(chaser, prey) && inView();
  const chasing = graceTicks === 0 && nearHome && (foe.chasing || notices());
  if (chasing !== foe.chasing) halt(chaser);
  if (chasing && !foe.chasing) context.tell({ type: 'spotted', entity: chaser.id });
  foe.chasing = chasing;
  if (!chasing) return false;

  if (inView()) {
    delete chaser.route;
    walk(terrain, chaser, subtract(prey, position), SPEED.chase);
  } else {
    const fresh = !chaser.route;
    chaser.route ??= findRoute(terrain, position, prey);
    walkRoute(terrain, chaser, SPEED.chase);
    if (fresh && !chaser.route) foe.chasing = false;
  }
  return true;
}

export function hasCaught(context: Context, { position }: Foe, { terrain } = worldOf(context)): boolean {
  const { party, graceTicks } = context.state;
  const prey = party[0].position;
  return (
    graceTicks === 0 && distance(position, prey) <= CATCHES_WITHIN * terrain.tile && terrain.isClear(position, prey)
  );
}
