import { defined } from '../../rules/content/content.ts';
import { gainGold, noteWhatIsHeld } from '../../rules/entities/belongings.ts';
import { makeItem } from '../../rules/items/make-item.ts';
import { nameOf } from '../../rules/items/properties.ts';
import { gainExperience } from '../../rules/stats/skills.ts';
import { countFrom, isWhole, Mistake, oneOf, WrongUse, type ConsoleCommand } from '../console/command.ts';
import type { Cheater, Target } from './cheater.ts';

const MOST = { items: 99, amount: 1_000_000 };
const AMOUNTS = { gold: gainGold, experience: gainExperience };

function giveItems(cheater: Cheater, target: Target, kind: string, words: readonly string[]): string {
  const { content, state } = target.run;
  const [countWord = '1', rarityWord, extra] = words.length === 0 || isWhole(words[0]) ? words : ['1', ...words];
  if (extra !== undefined) throw new WrongUse('The count comes before the rarity.');
  const count = countFrom(countWord, MOST.items);
  const rarity = rarityWord === undefined ? undefined : oneOf('rarity', rarityWord, Object.keys(content.rarities));
  const definition = defined(content.items, kind);
  if (rarity && (!definition.slot || definition.rarity)) throw new Mistake(`The rarity of ${kind} cannot be chosen.`);
  cheater.alter(target, `give ${kind} ${count}`, (context) => {
    const items = Array.from({ length: count }, () => makeItem(context, kind, rarity));
    state.bag.push(...items);
    noteWhatIsHeld(state);
    // One notice is enough.
    for (const item of items.slice(0, 1))
      context.tell({ type: 'gained-item', item: kind, name: nameOf(context, item) });
  });
  const later = state.activity.kind === 'fighting' ? ', for use after this battle' : '';
  return `${definition.name} x${count} is in the bag${later}.`;
}

export const giveCommand = (cheater: Cheater): ConsoleCommand => ({
  name: 'give',
  summary: 'Gives the party items, gold or experience',
  forms: {
    'ITEM [COUNT] [RARITY]': 'Puts it in the bag, with its ranges and affixes rolled',
    'gold AMOUNT': 'Adds to the purse',
    'experience AMOUNT': 'Adds to that of every hero',
  },
  mostWords: 3,

  choices([kind, ...others]) {
    const { items, rarities } = cheater.target().run.content;
    if (kind === undefined) return [...Object.keys(items), ...Object.keys(AMOUNTS)];
    return items[kind]?.slot && !items[kind].rarity && others.every(isWhole) ? Object.keys(rarities) : [];
  },

  run([word, ...others]) {
    const target = cheater.target();
    const { items } = target.run.content;
    const kind = oneOf('item', word, new Set([...Object.keys(items), ...Object.keys(AMOUNTS)]));
    if (Object.hasOwn(items, kind)) return giveItems(cheater, target, kind, others);
    if (others.length !== 1) throw new WrongUse(`How much ${kind}?`);
    const amount = countFrom(others.join(), MOST.amount);
    cheater.alter(target, `give ${kind} ${amount}`, (context) => defined(AMOUNTS, kind)(context, amount));
    return `The party has ${amount} more ${kind}.`;
  },
});
