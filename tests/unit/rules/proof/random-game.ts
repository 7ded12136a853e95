import { pick, roll, seedRandom } from '../../../../src/rules/random.ts';
import { door, spawn } from '../check/small-game.ts';
import { STATIONS } from './brute-force.ts';
import { filling, item, named } from './support.ts';

const FLAGS = ['red', 'blue'];
const ITEMS = ['key', 'gem'];

/** Two corridors of gates, triggers, chests, levers, lamps and signs, with random ink and a random quest. */
export function randomGame(seed: number) {
  const dice = { random: seedRandom(seed) };
  const one = <T>(options: T[]) => pick(dice, options, () => 1) as T;
  const either = (...makers) => one(makers)();
  const chance = (percent: number) => roll(dice, 1, 100) <= percent;

  const plain = () =>
    either(
      () => ({ flag: one(FLAGS) }),
      () => ({ holds: one(ITEMS) }),
      () => ({ had: one(ITEMS) }),
    );
  const filter = () =>
    either(
      plain,
      plain,
      () => ({ not: plain() }),
      () => ({ any: [plain(), plain()] }),
      () => ({ map: one(['meadow', 'cellar']) }),
    );
  const conditions = { first: filter(), second: either(filter, () => ({ done: 'errand' })) };
  const condition = () => one(Object.keys(conditions));
  const question = () =>
    one(['', '', 'not ']) +
    either(
      () => `flag("${one(FLAGS)}")`,
      () => `holds("${one(ITEMS)}")`,
      () => `check("${condition()}")`,
      () => '(stage("errand") == "2")',
    );
  const deed = () =>
    either(
      () => `~ set_flag("${one(FLAGS)}")`,
      () => `~ set_flag("${one(FLAGS)}")`,
      () => `~ clear_flag("${one(FLAGS)}")`,
      () => `~ take_item("${one(ITEMS)}")`,
      () => `{${question()}:\n~ set_flag("${one(FLAGS)}")\n}`,
      () => one(['~ trade("stall")', '~ fight("rats")']),
    );
  const choice = () =>
    either(
      () => `${one(['+', '*'])} ${chance(40) ? `{${question()}} ` : ''}[Do.]\n${deed()}\n${chance(40) ? deed() : ''}`,
      () => `* [Take.]\n~ give_item("${one(ITEMS)}")\n${deed()}`,
    );
  const knots = [`=== greeting ===\n{${question()}:\n~ end_game()\n}\nHm.\n-> END`];
  const knot = () => {
    const name = `knot_${knots.length}`;
    knots.push(`=== ${name} ===\nThis is ${name}.\n${choice()}\n${chance(60) ? '+ [Leave.]' : choice()}\n- -> END`);
    return name;
  };

  const when = () => (chance(15) ? { when: condition() } : {});
  const thing = () =>
    either(
      () => named('Chest', 'box', { item: one(ITEMS), ...(chance(25) && { key: one(ITEMS) }), ...when() }),
      () => named('Switch', 'lever', { flag: one(FLAGS), ...(chance(30) && { also: one(FLAGS) }) }),
      () => named('Sign', 'sign', { dialogue: knot(), ...when() }),
      () => named('Sign', 'sign', { dialogue: knot() }),
      () => named('Lamp', 'lamp', { flag: one(FLAGS) }),
    );
  const barrier = () =>
    chance(50)
      ? undefined
      : either(
          () => filling('Gate', 'gate', { key: one(ITEMS) }),
          () => filling('Gate', 'gate', { opensWhen: condition() }),
          () => filling('Trigger', 'trigger', { dialogue: knot(), ...when() }),
        );
  const home = roll(dice, 0, 2 * STATIONS.length - 1);
  const corridor = (index: number, other: string, hasDoor: boolean) => {
    const [a, b, c] = STATIONS.map((_, at) =>
      index * STATIONS.length + at === home ? named('Sign', 'home', { dialogue: 'greeting' }) : thing(),
    );
    const cast = {
      a,
      b,
      c,
      x: barrier(),
      y: barrier(),
      '@': spawn('start'),
      D: hasDoor ? { ...door(other), fills: true } : undefined,
    };
    return [['##a###b###c###', '##@.x...y....D'], cast];
  };
  const maps = { meadow: corridor(0, 'cellar', true), cellar: corridor(1, 'meadow', chance(60)) };
  const stages = [
    { goal: 'First', until: filter(), branches: chance(30) ? [{ until: plain(), next: 'end' }] : [] },
    {
      goal: 'Second',
      until: filter(),
      reward: either(
        () => ({ flag: one(FLAGS) }),
        () => ({ items: [one(ITEMS)] }),
      ),
    },
  ];
  return {
    maps,
    conditions,
    ink: knots.join('\n'),
    items: Object.fromEntries(ITEMS.map((id) => [id, item(id, one([{}, { value: 4 }, { use: {} }]))])),
    shops: { stall: { name: 'the stall', stock: 'nothing' } },
    loot: { nothing: {} },
    encounters: { rats: { name: 'Rats', foes: ['rat'], flag: one(FLAGS) } },
    quests: { errand: { name: 'Errand', starts: chance(50) ? plain() : {}, stages } },
  };
}
