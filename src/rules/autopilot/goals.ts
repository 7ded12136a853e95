import type { Command } from '../commands.ts';
import type { Game } from '../context.ts';
import { verbFor } from '../explore/use-thing.ts';
import { routesFrom } from '../explore/ways.ts';
import { goalMarker } from '../quests/goal-marker.ts';
import { currentStages } from '../quests/stages.ts';
import { entitiesHere } from '../state.ts';
import { distance } from '../vector.ts';
import type { Bearings } from './bearings.ts';
import { Tally } from './tally.ts';

/** Enough to try every answer, and to sit out most weather. */
const MOST_TRIES = 40;
/** After so many it passes the time between tries. */
const PROMPT_TRIES = 3;
/** In maps: from so far off, a lamp is quicker than the road. */
const LONG_WAY = 3;

const isSideQuest = ({ content: { quests } }: Game, quest: string) =>
  !quests[quest]?.main && Object.values(quests).some(({ main }) => main);

/** Follows the journal's markers, as a player does. */
export class Goals {
  /** The lamp to travel to, from the one that the party is walking up to. */
  destination: string | undefined;
  private readonly tries = new Tally();
  private readonly abandoned = new Set<string>();
  private hasRested = false;

  constructor(private readonly takesSideQuests: boolean) {}

  forget({ everything = false } = {}): void {
    this.tries.clear();
    if (everything) this.abandoned.clear();
  }

  /** Whether going to the marker has not been enough. */
  isBaulked(game: Game): boolean {
    const goal = this.chosen(game);
    return !goal || this.tries.of(goal.key) > 0;
  }

  isOnSideQuest(game: Game): boolean {
    const goal = this.chosen(game);
    return goal !== undefined && isSideQuest(game, goal.quest);
  }

  /** Has the journal mark the goal that it means to pursue. */
  follow(game: Game): Command | undefined {
    const quest = this.chosen(game)?.quest;
    return quest === undefined || quest === currentStages(game)[0]?.quest ? undefined : { type: 'follow-quest', quest };
  }

  pursue(game: Game, bearings: Bearings): Command | undefined {
    const [goal, marker] = [this.chosen(game), goalMarker(game)];
    if (!goal || !marker) return undefined;
    const { map, place } = marker;
    const entities = entitiesHere(game.state);
    const lamp = bearings.nearest(entities.filter((it) => it.lamp && it.on));
    if (map !== game.state.map) {
      const isFar = (routesFrom(game).get(map)?.steps ?? 0) >= LONG_WAY;
      this.destination = lamp && isFar ? this.lampNearest(game, map) : undefined;
      if (lamp && this.destination !== undefined) return { type: 'approach', entity: lamp.id };
      if (place && bearings.canLeaveBy({ exit: place })) return { type: 'walk-to', place };
    }
    this.tries.add(goal.key);
    if (this.tries.of(goal.key) >= MOST_TRIES) this.abandoned.add(goal.key);
    this.hasRested = !this.hasRested && this.tries.of(goal.key) > PROMPT_TRIES;
    if (lamp && this.hasRested) return { type: 'approach', entity: lamp.id };
    if (!place || map !== game.state.map) return { type: 'tick' };
    const thing = entities.find((it) => distance(it.position, place) < 1 && (it.foe ?? verbFor(it)) && !it.lever);
    return thing ? { type: 'approach', entity: thing.id } : { type: 'walk-to', place };
  }

  /** The story's last, so that the others are done before it ends. */
  private chosen(game: Game): { quest: string; key: string } | undefined {
    const isSide = (quest: string) => isSideQuest(game, quest);
    const order = Object.keys(game.state.quests);
    return currentStages(game)
      .filter(({ quest, stage }) => stage.marker && (this.takesSideQuests || !isSide(quest)))
      .map(({ quest, stage }) => ({ quest, key: `${quest} ${stage.goal}` }))
      .filter(({ key }) => !this.abandoned.has(key))
      .sort(
        (a, b) => Number(isSide(b.quest)) - Number(isSide(a.quest)) || order.indexOf(b.quest) - order.indexOf(a.quest),
      )[0];
  }

  /** One on the goal's map, or on a map beside it. */
  private lampNearest({ state }: Game, goal: string): string | undefined {
    const leadsThere = (map: string) => state.places[map]?.entities.some(({ door }) => door?.map === goal);
    const { lamps } = state;
    return (lamps.find(({ to }) => to.map === goal) ?? lamps.find(({ to }) => leadsThere(to.map)))?.id;
  }
}
