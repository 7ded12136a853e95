import type { ItemDefinition } from '../../rules/content/definitions/items.ts';
import type { WrittenModifier } from '../../rules/content/definitions/parts.ts';
import type { Item } from '../../rules/entities/entity.ts';
import type { Facts } from '../../rules/filters/facts.ts';
import type { ItemFilter } from '../../rules/filters/filter.ts';
import { definitionOf } from '../../rules/filters/subjects.ts';
import { nameOf, patternOf, sourcesIn, valueOf } from '../../rules/items/properties.ts';
import type { Range } from '../../rules/random.ts';
import { STAT_NAMES } from '../../rules/stats/stat-names.ts';
import type { Say, Translate } from '../../services/catalogue.ts';
import type { Services } from '../../services/services.ts';
import type { Detail, Label, Line } from '../ledger/ledger-view.ts';
import { pictureOf } from '../pictures.ts';
import { describeFilter } from './describe-filter.ts';

const PATTERN_COLOUR = '#a0f5e4';

const signed = (value: number) => (value < 0 ? String(value) : `+${value}`);
const amountOf = (range: Range) => (typeof range === 'number' ? signed(range) : `${signed(range[0])}–${range[1]}`);

/** Puts the game's things into words and pictures. */
export class Words {
  readonly say: Say;
  readonly translate: Translate;

  constructor(
    private readonly services: Pick<Services, 'catalogue' | 'library'>,
    private readonly game: Facts,
  ) {
    this.say = services.catalogue.say;
    this.translate = services.catalogue.translate;
  }

  icon(id: string | undefined): string | undefined {
    return pictureOf(this.services.library, 'icon', id);
  }

  filter(filter: ItemFilter): string {
    return describeFilter(this, this.game.content, filter);
  }

  modifier({ stat, flat, percent, when, skills, against }: WrittenModifier): string {
    const { say } = this;
    const amounts = [
      ...(flat === 0 && percent !== 0 ? [] : [amountOf(flat)]),
      ...(percent === 0 ? [] : [`${amountOf(percent)}%`]),
    ];
    return [
      say('modifier', { amount: amounts.join(', '), stat: say(`stat.${stat}`) }),
      ...(skills ? [say('modifier.skills', { what: this.filter(skills) })] : []),
      ...(against ? [say('modifier.against', { what: this.filter(against) })] : []),
      ...(when ? [this.filter(when)] : []),
    ].join(' ');
  }

  label(item: Item): Label {
    const { content } = this.game;
    const colour = patternOf(this.game, item) ? PATTERN_COLOUR : content.rarities[item.item.rarity ?? '']?.colour;
    return {
      label: this.translate(nameOf(this.game, item)),
      icon: this.icon(definitionOf(content, item).icon),
      colour,
    };
  }

  item(item: Item): Detail {
    const { say, game } = this;
    const definition = definitionOf(game.content, item);
    const { sockets, rarity = '' } = item.item;
    const set = (item.contents ?? []).map((gem) => this.label(gem).label);
    const holes = Array.from({ length: sockets }, (_, index) => set[index] ?? say('item.empty-socket'));
    const timeLeft = (item.enchantments ?? []).flatMap(({ name, until }) =>
      until === undefined ? [] : say('item.coated', { name, hours: Math.ceil((until - game.state.minutes) / 60) }),
    );
    const given = sourcesIn(game, item).flatMap((source, index) =>
      this.gifts(source).map((text) => (index === 0 ? text : `${text} (${this.translate(source.name)})`)),
    );
    const kind = [
      this.translate(game.content.rarities[rarity]?.name),
      definition.slot && say(`slot.${definition.slot}`),
    ];
    return {
      ...this.label(item),
      subtitle: [...kind, valueOf(item) > 0 && say('gold', { amount: valueOf(item) })].filter(Boolean).join(', '),
      lines: [
        ...given.map((text): Line => ({
          text: definition.gem ? say('item.in-socket', { what: text }) : text,
          tone: 'good',
        })),
        ...[...(sockets > 0 ? [say('item.sockets', { list: holes.join(', ') })] : []), ...timeLeft].map((text) => ({
          text,
        })),
        ...this.uses(definition),
      ],
    };
  }

  /** What would be made, with its ranges still open. */
  itemKind(kind: string): Detail {
    const definition = definitionOf(this.game.content, { kind });
    const given = this.gifts(definition.gem ?? definition).map((text): Line => ({ text, tone: 'good' }));
    return {
      label: this.translate(definition.name),
      icon: this.icon(definition.icon),
      lines: [...given, ...this.uses(definition)],
    };
  }

  private gifts({ modifiers, tweaks = [] }: Pick<ItemDefinition, 'modifiers' | 'tweaks'>): string[] {
    return [...modifiers.map((it) => this.modifier(it)), ...tweaks.map(({ says }) => this.translate(says))];
  }

  private uses({ skill, bonus, use, requires, description }: ItemDefinition): Line[] {
    const { say } = this;
    const gifts = [
      ...STAT_NAMES.flatMap((stat) =>
        bonus[stat] ? say('party.bonus', { amount: bonus[stat], stat: say(`stat.${stat}`) }) : [],
      ),
      ...(use?.modifiers.map((it) => this.modifier(it)) ?? []),
      ...(skill === undefined
        ? []
        : [say('item.in-battle', { about: this.game.content.skills[skill]?.description ?? '' })]),
    ];
    const terms = [
      ...(use?.on ? [say('item.goes-on', { what: this.filter(use.on) })] : []),
      ...(use ? [use.hours === undefined ? say('item.lasting') : say('item.lasts', { hours: use.hours })] : []),
      ...(requires ? [say('item.needs', { what: this.filter(requires) })] : []),
    ];
    return [
      ...gifts.map((text): Line => ({ text, tone: 'good' })),
      ...terms.map((text) => ({ text })),
      { text: description, tone: 'dim' },
    ];
  }
}
