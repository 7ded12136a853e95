import { defined, type Content } from '../content/content.ts';
import type { Facts } from '../filters/facts.ts';
import { makeItem } from '../items/make-item.ts';
import type { Hero } from './entity.ts';

export function bareHero(content: Content, id: string): Hero {
  const { figure, name } = defined(content.heroes, id);
  return { id, position: { x: 0, y: 0 }, facing: 'down', figure, hero: { name, experience: 0, learned: [] } };
}

/** Gives a hero what their definition has them wear. */
export function dress(game: Facts, hero: Hero): Hero {
  hero.contents = defined(game.content.heroes, hero.id).equipment.map((kind) => makeItem(game, kind));
  return hero;
}
