import type { Cleanup } from '../../framework/scope.ts';
import type { Run } from '../../modes/run.ts';
import { activeUnit, type Battle, type Unit } from '../../rules/combat/battle.ts';
import { recastFight } from '../../rules/combat/setup/recast.ts';
import type { Context } from '../../rules/context.ts';
import { copy } from '../../rules/copy.ts';
import type { Fight } from '../../rules/state.ts';
import { inTurn, SWITCH, switchedTo, type ConsoleCommand } from '../console/command.ts';
import type { Cheater } from './cheater.ts';

const LEAST_POOL = 9999;
/** The pool holds so many of the strongest attack on the field, so that no round can drain half of it. */
const BLOWS_IN_POOL = 200;

/** Those who stand, and whose fall could lose the battle. So too as they were before a move that can be taken back. */
const guardedIn = ({ units, turn }: Battle): Unit[] =>
  [...units, ...(turn.before?.units ?? [])].filter((it) => it.side === 'party' && !it.summoner && it.health > 0);

function poolFor({ units }: Battle): number {
  let pool = LEAST_POOL;
  for (const { stats } of units) while (pool < stats.attack * BLOWS_IN_POOL) pool = pool * 10 + 9;
  return pool;
}

const isLow = (battle: Battle) => guardedIn(battle).some(({ health }) => health < poolFor(battle) / 2);

function setHealth(battle: Battle, healthOf: (unit: Unit) => number): void {
  for (const unit of guardedIn(battle)) {
    const health = healthOf(unit);
    Object.assign(unit, { stats: { ...unit.stats, health }, health, lowest: health });
  }
}

/** As after an edit, a battle's log no longer leads to it, so it cannot be rewound to before now. */
function beginLogAfresh(fight: Fight): void {
  if (fight.edited || fight.log.length > 0) Object.assign(fight, { edited: copy(fight.battle), log: [] });
}

function fill(fight: Fight): void {
  for (const battle of [fight.battle, fight.opening]) {
    setHealth(battle, ({ stats }) => Math.max(stats.health, poolFor(battle)));
  }
  beginLogAfresh(fight);
}

function drain(context: Context, fight: Fight): void {
  recastFight(context, fight);
  setHealth(fight.battle, ({ stats }) => stats.health);
  beginLogAfresh(fight);
}

function fightOf({ state: { activity } }: Run): Fight | undefined {
  return activity.kind === 'fighting' && !activity.battle.outcome ? activity : undefined;
}

/**
 * The rules have no such thing as a unit that cannot be hurt. Blows land as ever, on more health than they can take,
 * and that is filled again before it runs low.
 */
export function invincibleCommand(cheater: Cheater): ConsoleCommand {
  /** With the function that stops watching over each. */
  const invincible = new WeakMap<Run, Cleanup>();
  const topUp = (run: Run) => {
    const fight = fightOf(run);
    if (!fight || !isLow(fight.battle)) return;
    fill(fight);
    run.recorder.noteAlteration();
  };
  return {
    name: 'invincible',
    summary: 'Keeps the heroes from falling',
    forms: { '[on|off]': 'Gives heroes and wards a vast pool of health in every battle of this game' },
    mostWords: 1,
    choices: inTurn(SWITCH),
    run([word]) {
      const target = cheater.target();
      const { run } = target;
      const isOn = switchedTo(word, invincible.has(run));
      if (isOn === invincible.has(run)) return `Invincibility is ${isOn ? 'on' : 'off'} already.`;
      cheater.alter(target, `invincible ${isOn ? 'on' : 'off'}`, (context) => {
        const { activity } = run.state;
        invincible.get(run)?.();
        invincible.delete(run);
        if (isOn)
          invincible.set(
            run,
            run.changes.subscribe(() => topUp(run)),
          );
        if (activity.kind !== 'fighting') return;
        // Even once it is decided, since a retry would bring back its opening.
        if (!isOn) drain(context, activity);
        if (activity.battle.outcome) return;
        if (isOn) fill(activity);
        // The stage looks at the battle afresh after any message, and this one shows nothing.
        const { id: unit, facing } = activeUnit(activity.battle);
        context.tell({ type: 'turned', unit, facing });
      });
      return isOn ? 'The heroes cannot fall.' : 'The heroes can fall again.';
    },
  };
}
