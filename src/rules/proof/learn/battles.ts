import { claimVictory } from '../../combat/aftermath.ts';
import { enlist, type Battle } from '../../combat/battle.ts';
import { rosterOf } from '../../combat/setup/roster.ts';
import { defined } from '../../content/content.ts';
import { query } from '../../filters/filter.ts';
import { subjectIn } from '../../filters/subjects.ts';
import { foesIn } from '../../loot/spoils.ts';
import type { Fight } from '../../state.ts';
import type { Task } from '../model.ts';
import type { Bench } from './bench.ts';
import type { Loot } from './loot.ts';

/** A battle that is won with every wave on the field, and what the party may use up on the way. */
export function battleTasks(bench: Bench, loot: Loot, encounter: string): Task[] {
  const { content, start, variables } = bench;
  const { foes, reserves } = rosterOf({ ...start, worlds: bench.context.worlds }, encounter, []);
  const nowhere = { cell: { x: 0, y: 0 }, facing: 'down', readyAt: 0 } as const;
  const units = [...foes, ...reserves.map(({ recruit }) => recruit)].map((recruit) => enlist(recruit, nowhere));
  // Of a battle that was fought elsewhere, the aftermath reads no more than this.
  const battle = { encounter, outcome: 'victory', units, supplies: {} } as Battle;
  const spoils = { gold: 0, items: [], experience: 0 };
  const from = { map: start.state.map };
  const fight: Fight = { kind: 'fighting', battle, opening: battle, log: [], rewinds: 0, from, spoils };

  const supplies = [...variables.stakes.items.keys()].filter((kind) => defined(content.items, kind).skill);
  const drops = foesIn(battle).flatMap((foe) => {
    const { drops: tables } = defined(content.foes, foe);
    return loot.tasks(tables ? query(tables, start, content.loot) : [], { source: subjectIn(content.foes, foe) });
  });
  const victory: Task = {
    key: `win ${encounter}`,
    run: (trial) => loot.tasks(bench.play(trial, [], (context) => claimVictory(context, fight))),
  };
  return [...supplies.map((kind) => usingUp(bench, kind)), ...drops, victory];
}

function usingUp(bench: Bench, kind: string): Task {
  const count = bench.variables.count(kind);
  return {
    key: `use ${kind} in battle`,
    run: (trial) => {
      if (trial.choose([true, false])) return [];
      if (trial.read(count) === 0) return undefined;
      bench.lose(trial, kind);
      trial.note({ aside: `use up ${bench.nameOf(kind)} in the battle` });
      return [usingUp(bench, kind)];
    },
  };
}
