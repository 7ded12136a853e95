import type { Command, Refusal } from '../commands.ts';
import type { Context } from '../context.ts';
import { heldItems } from '../filters/subjects.ts';
import { carry, learn } from '../stats/skills.ts';
import { contentsOf, move } from './bag.ts';
import { craft } from './crafting.ts';
import { checkSocket, equip } from './equipment.ts';
import { useItem } from './use-item.ts';

/** What the party does with its own things. Heroes and items go by their entities' ids. */
export type PartyCommand =
  | { type: 'equip'; hero: string; item: string }
  | { type: 'unequip'; item: string }
  | { type: 'socket'; gem: string; item: string }
  /** Takes out the gem that was set last. */
  | { type: 'unsocket'; item: string }
  /** On a hero, or on an item. */
  | { type: 'use-item'; item: string; target: string }
  | { type: 'craft'; recipe: string }
  | { type: 'learn'; hero: string; skill: string }
  | { type: 'carry' | 'stow'; hero: string; skill: string };

export function applyPartyCommand(context: Context, command: Command): Refusal | void {
  const { state } = context;
  const { bag, party } = state;
  const among = <T extends { id: string }>(entities: readonly T[], id: string) => entities.find((it) => it.id === id);
  switch (command.type) {
    case 'equip': {
      const [hero, item] = [among(party, command.hero), among(bag, command.item)];
      return hero && item ? equip(context, hero, item) : 'nothing-there';
    }
    case 'unequip': {
      const worn = party.find(({ contents = [] }) => among(contents, command.item))?.contents;
      const item = among(worn ?? [], command.item);
      return item ? move(item, worn, bag) : 'nothing-there';
    }
    case 'socket': {
      const [gem, item] = [among(bag, command.gem), among(heldItems(state), command.item)];
      return gem && item ? (checkSocket(context, gem, item) ?? move(gem, bag, contentsOf(item))) : 'nothing-there';
    }
    case 'unsocket': {
      const gems = among(heldItems(state), command.item)?.contents;
      const gem = gems?.at(-1);
      return gem ? move(gem, gems, bag) : 'nothing-there';
    }
    case 'use-item': {
      const [item, target] = [among(bag, command.item), among([...party, ...heldItems(state)], command.target)];
      return item && target ? useItem(context, item, target) : 'nothing-there';
    }
    case 'craft':
      return craft(context, command.recipe);
    case 'learn': {
      const hero = among(party, command.hero);
      return hero ? learn(context, hero, command.skill) : 'nothing-there';
    }
    case 'carry':
    case 'stow': {
      const hero = among(party, command.hero);
      return hero ? carry(context, hero, command.skill, command.type === 'carry') : 'nothing-there';
    }
    default:
      return 'not-now';
  }
}
