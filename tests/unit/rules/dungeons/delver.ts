import { applyCommand } from '../../../../src/rules/apply-command.ts';
import { lowest } from '../../../../src/rules/best.ts';
import { chooseCommand } from '../../../../src/rules/combat/tactics.ts';
import type { Command } from '../../../../src/rules/commands.ts';
import type { Game } from '../../../../src/rules/context.ts';
import { floorOf } from '../../../../src/rules/dungeons/floor-id.ts';
import type { Placed } from '../../../../src/rules/entities/entity.ts';
import { definitionOf } from '../../../../src/rules/filters/subjects.ts';
import { checkEquip, wornIn } from '../../../../src/rules/items/equipment.ts';
import { valueOf } from '../../../../src/rules/items/properties.ts';
import { entitiesHere } from '../../../../src/rules/state.ts';
import { checkLearning } from '../../../../src/rules/stats/skills.ts';
import { boundsOf, centreOfRect, distance } from '../../../../src/rules/vector.ts';
import type { Atlas } from '../../../../src/rules/world/atlas.ts';
import { walkFloor } from './walk-floor.ts';

const MOST_COMMANDS = 100_000;

/**
 * Plays the Delve by commands alone. It fights every foe with the battle AI, opens every chest, learns skills in
 * their order and wears what is worth most. It never rewinds, rests, crafts or sets a gem.
 */
export class Delver {
  /** For the floor that was played last. */
  tally = { ticks: 0, battles: 0, rounds: 0, turns: 0 };
  private reach: { stamp: string; ids: Set<string> } | undefined;

  constructor(
    readonly game: Game & { worlds: Atlas },
    private readonly execute = (command: Command) => applyCommand(game, command),
  ) {}

  /** From the top of a floor until the party is on the stairs, or the run is over, or something holds. */
  async playFloor(until = () => false): Promise<void> {
    const { state, worlds } = this.game;
    if (state.activity.kind === 'travelling') {
      await worlds.loadOne(state.activity.to.map);
      this.execute({ type: 'arrive' });
    }
    this.tally = { ticks: 0, battles: 0, rounds: 0, turns: 0 };
    for (let count = 0; count < MOST_COMMANDS; count++) {
      const command = until() ? undefined : this.next();
      if (!command) return;
      const { refusal, messages } = this.execute(command);
      if (refusal) throw new Error(`On ${state.map}, ${JSON.stringify(command)} was refused: ${refusal}.`);
      this.tally.ticks += Number(command.type === 'tick');
      this.tally.turns += messages.filter(({ type }) => type === 'turn-began').length;
    }
    throw new Error(`The party is stuck on ${state.map}.`);
  }

  get depth(): number {
    return floorOf(this.game.state)?.depth ?? 0;
  }

  private next(): Command | undefined {
    const { activity, party } = this.game.state;
    if (activity.kind === 'exploring') return party[0].route ? { type: 'tick' } : (this.outfit() ?? this.errand());
    if (activity.kind !== 'fighting') return undefined;
    const { battle } = activity;
    if (!battle.outcome) return chooseCommand(battle);
    this.tally.battles++;
    this.tally.rounds += battle.round;
    return { type: battle.outcome === 'victory' ? 'claim-victory' : 'retreat' };
  }

  private outfit(): Command | undefined {
    const { game } = this;
    for (const hero of game.state.party) {
      const skill = game.content.heroes[hero.id]?.learns.find((it) => !checkLearning(game, hero, it));
      if (skill) return { type: 'learn', hero: hero.id, skill };
      const item = game.state.bag.find((it) => {
        const worn = wornIn(game, hero, definitionOf(game.content, it).slot);
        return !checkEquip(game, hero, it) && (!worn || valueOf(it) > valueOf(worn));
      });
      if (item) return { type: 'equip', hero: hero.id, item: item.id };
    }
    return undefined;
  }

  private errand(): Command {
    const { state, worlds } = this.game;
    const here = entitiesHere(state);
    const open = here.filter(({ gate, on }) => gate && on).map(({ id }) => id);
    const stamp = [state.map, ...open].join();
    if (this.reach?.stamp !== stamp) {
      const reached = walkFloor(worlds.get(state.map), ({ id }) => open.includes(id));
      this.reach = { stamp, ids: new Set(reached.map(({ id }) => id)) };
    }
    const { ids } = this.reach;
    const isWanted = ({ id, on, foe, container, gate }: Placed) =>
      ids.has(id) && !on && (foe ?? container ?? state.bag.some(({ kind }) => kind === gate?.key));
    const gap = ({ position }: Placed) => distance(position, state.party[0].position);
    const thing = lowest(here.filter(isWanted), gap);
    if (thing?.foe && gap(thing) < 16) return { type: 'tick' };
    if (thing) return { type: 'approach', entity: thing.id };
    return { type: 'walk-to', place: centreOfRect(boundsOf(here.flatMap(({ door }) => door?.area ?? []))) };
  }
}
