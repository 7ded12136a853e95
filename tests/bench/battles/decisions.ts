import { playBattle } from '../../../src/rules/autopilot/play-battle.ts';
import { readySkills } from '../../../src/rules/combat/actions.ts';
import { activeUnit, branch, isHero, standing, type Battle } from '../../../src/rules/combat/battle.ts';
import { forecast } from '../../../src/rules/combat/forecast.ts';
import { commandsOf, plansFor } from '../../../src/rules/combat/plans.ts';
import { chooseCommands, think } from '../../../src/rules/combat/tactics.ts';
import { copy } from '../../../src/rules/copy.ts';
import { wildBattle } from '../../unit/rules/support/arenas.ts';
import { strikeNearest } from '../../unit/rules/support/strike-nearest.ts';
import { millisecondsOf, quickestOf } from './timing.ts';

const [HEROES, FOES] = [4, 10];
const BATTLES = 40;
/** Trying everything is slow, so it is timed on one turn in so many. */
const SPARSELY = 10;

function isCrowded(battle: Battle): boolean {
  const units = standing(battle);
  return units.filter(isHero).length === HEROES && units.filter(({ side }) => side === 'foes').length >= FOES;
}

/** The start of every turn, in some seeded battles, for as long as four heroes face ten foes. */
export function crowdedTurns(content): Battle[] {
  const turns: Battle[] = [];
  for (let seed = 0; seed < BATTLES; seed++) {
    playBattle(wildBattle(content, seed, FOES), {
      decide(battle) {
        if (!isCrowded(battle)) return strikeNearest(battle);
        if (!battle.turn.moved && !battle.turn.acted) turns.push(branch(battle));
        return chooseCommands(battle);
      },
    });
  }
  return turns;
}

/** Each pass has its own copy of the field, so nothing about sight or ways is remembered from before. */
const timeEach = (turns: Battle[], time: (battle: Battle) => number | number[]) =>
  quickestOf(() => turns.flatMap((battle) => time({ ...battle, field: copy(battle.field) })));

export function slicesOf(battle: Battle): number[] {
  const thought = think(battle);
  const slices: number[] = [];
  for (let isDone = false; !isDone;) slices.push(millisecondsOf(() => (isDone = thought.next().done === true)));
  return slices;
}

function tryEverything(battle: Battle): void {
  for (const plan of readySkills(battle).flatMap((id) => plansFor(battle, id))) forecast(battle, commandsOf(plan));
}

/** In milliseconds, a time for each turn. */
export function timeDecisions(turns: Battle[]) {
  const ours = timeEach(turns, (battle) => millisecondsOf(() => chooseCommands(battle)));
  const some = turns.filter((_, index) => index % SPARSELY === 0);
  return {
    ours,
    heroes: ours.filter((_, index) => isHero(activeUnit(turns[index]))),
    slices: timeEach(turns, slicesOf),
    nearest: timeEach(turns, (battle) => millisecondsOf(() => strikeNearest(battle))),
    everything: some.map((battle) => millisecondsOf(() => tryEverything(battle))),
  };
}

/** Of what the AI chose on each turn. The baseline copies the whole battle first, as rules with no sharing would. */
export function timeForecasts(turns: Battle[]) {
  const choices = turns.map((battle) => ({ battle, commands: chooseCommands(battle) }));
  const timeWith = (prepare: (battle: Battle) => Battle) =>
    quickestOf(() => choices.map(({ battle, commands }) => millisecondsOf(() => forecast(prepare(battle), commands))));
  return { ours: timeWith((battle) => battle), copying: timeWith(copy) };
}
