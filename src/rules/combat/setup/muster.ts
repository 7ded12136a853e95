import { defined } from '../../content/content.ts';
import { worldOf, type Game } from '../../context.ts';
import { copy } from '../../copy.ts';
import { has } from '../../entities/entity.ts';
import { facingToward } from '../../facing.ts';
import { isDarkHere, weatherHere } from '../../living/sky.ts';
import { entitiesHere, type Difficulty } from '../../state.ts';
import { add, manhattan, same, scale, type Point } from '../../vector.ts';
import { enlist, type Battle, type Flame, type Side } from '../battle.ts';
import { cellsIn, floorOf, layOf, type Lay } from '../field.ts';
import { spread } from '../reach.ts';
import { inSight } from '../sight.ts';
import { nextUp, roundAt, waitOf } from '../timeline.ts';
import { castOf, suppliesOf } from './book.ts';
import { deploy } from './deploy.ts';
import { farSideOf, placingZone, setGoal } from './furnish.ts';
import { surveyField } from './survey-field.ts';

const FOE_POWER: Record<Difficulty, number> = { story: 60, normal: 100, hard: 150 };
/** Those who are taken by surprise wait so many times as long for their first turn. */
const SURPRISE = 1.6;

export interface Meeting {
  encounter: string;
  /** Towards the foes, of length one. */
  direction: Point;
  /** The entity that was met. */
  foe?: string;
  /** Who has the jump. */
  ambush?: Side;
}

/** A battle on the ground where the party stands. */
export function muster(game: Game, meeting: Meeting): Battle {
  const { state, content } = game;
  const { encounter, direction } = meeting;
  const { goal, placing, inescapable, ambush = meeting.ambush } = defined(content.encounters, encounter);
  const { terrain, layout } = worldOf(game);
  const { roster, book } = castOf(game, encounter);
  const ahead = (tiles: number) => add(state.party[0].position, scale(direction, tiles * terrain.tile));
  const { start, braziers, ...lay } = groundFor(game, meeting, ahead(2.5), roster.party.length + roster.foes.length);
  const towards = terrain.cellOf(ahead(20));
  const cells = deploy(lay.field, start, towards, roster.party.length, roster.foes.length);
  const units = [...roster.party, ...roster.foes].map((recruit, index) => {
    const cell = [...cells.party, ...cells.foes][index] ?? start;
    const opponent = (recruit.side === 'party' ? cells.foes[0] : start) ?? cell;
    const isSurprised = ambush !== undefined && ambush !== recruit.side;
    const facing = isSurprised ? facingToward(opponent, cell) : facingToward(cell, opponent);
    return enlist(recruit, {
      cell,
      facing,
      readyAt: Math.round(waitOf(recruit.stats.speed) * (isSurprised ? SURPRISE : 1)),
    });
  });
  const first = nextUp(units);
  const battle: Battle = {
    ...lay,
    ...book,
    encounter,
    goal: { kind: 'rout' },
    foePower: FOE_POWER[state.difficulty],
    raining: weatherHere(game) === 'rain',
    inescapable,
    ambush,
    units,
    props: braziers,
    reserves: [],
    supplies: suppliesOf(game),
    turn: { unit: first.id, moved: false, acted: false },
    time: first.readyAt,
    round: 1,
    quietSince: roundAt(first.readyAt) - 1,
  };
  const name = goal.kind === 'reach' ? goal.spot : undefined;
  const spot = name === undefined ? undefined : (layout.spots.get(name) ?? layout.spawns.get(name)?.position);
  const named = spot && spread(lay, [start], Infinity).find(({ cell }) => same(cell, terrain.cellOf(spot)));
  battle.goal = setGoal(battle, goal, named?.cell ?? farSideOf(battle, start, towards));
  battle.reserves = roster.reserves.map((it) => ({ ...it, near: farSideOf(battle, start, towards) }));
  if (placing && ambush !== 'foes') battle.placing = placingZone(battle);
  return copy(battle);
}

/**
 * The braziers beside its floor are the battle's own, and any others only shine on it.
 * Where lighting them is the goal, they must be such as anyone can walk up to.
 */
function groundFor(
  game: Game,
  { foe, encounter }: Meeting,
  centre: Point,
  units: number,
): Lay & { start: Point; braziers: Flame[] } {
  const world = worldOf(game);
  const { terrain } = world;
  const entities = entitiesHere(game.state);
  const inTheWay = entities.filter(({ id, roamer, brazier }) => brazier ?? (roamer && id !== foe));
  const { field, start } = surveyField({
    terrain,
    place: game.state.party[0].position,
    centre,
    units,
    taken: inTheWay.map(({ position }) => terrain.cellOf(position)),
  });
  const lay = layOf(field);
  const isGoal = defined(game.content.encounters, encounter).goal.kind === 'braziers';
  const stands = isGoal ? spread(lay, [start], Infinity).map(({ cell }) => cell) : floorOf(lay);
  const braziers = entities
    .filter(has('brazier'))
    .map(({ id, position, brazier, on = false }): Flame => {
      return {
        kind: 'brazier',
        cell: terrain.cellOf(position),
        radius: brazier.radius / terrain.tile,
        lit: on,
        entity: id,
      };
    })
    .filter(({ cell }, index, all) => index === all.findIndex((other) => same(other.cell, cell)))
    .filter(({ cell }) => stands.some((stand) => manhattan(stand, cell) <= 1 && inSight(field, stand, cell)));
  const lights = world.lights(entities.filter(({ id }) => !braziers.some(({ entity }) => entity === id)));
  const isDark = isDarkHere(game);
  cellsIn(field.area).forEach((cell, index) =>
    Object.assign(field.tiles[index] ?? {}, { lit: world.isLit(terrain.centreOf(cell), lights, isDark) }),
  );
  return { ...lay, start, braziers };
}
