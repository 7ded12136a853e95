import { defined } from '../../rules/content/content.ts';
import { matches } from '../../rules/filters/filter.ts';
import { subjectOf } from '../../rules/filters/subjects.ts';
import { battleSkills, checkLearning, hasWeaponFor, knownSkills, skillPoints } from '../../rules/stats/skills.ts';
import { skillAsWielded } from '../../rules/stats/worn-tweaks.ts';
import type { Entry, Page } from '../ledger/desk.ts';
import type { Line } from '../ledger/ledger-view.ts';

export const skillsPage: Page = (desk) => {
  const { game, words } = desk;
  const { say } = words;
  const { skills, heroes } = game.content;
  const [hero, picker] = desk.heroPicker();
  const known = knownSkills(game, hero);
  const { skills: given, learns } = defined(heroes, hero.id);
  const carried = battleSkills(game, hero);
  const subtitle = [
    say('skills.points', { points: skillPoints(game, hero) }),
    say('skills.carrying', { count: carried.length, most: game.content.game.carried }),
  ].join(' · ');
  const entries = [...new Set([...given, ...learns, ...known])].map((id): Entry => {
    const {
      name,
      icon,
      description,
      range: [least, most],
      cooldown,
      after,
      requires,
      weapon,
    } = skillAsWielded(game, hero, id);
    const refusal = checkLearning(game, hero, id);
    const need = (what: string, isMet: boolean): Line => ({
      text: say('item.needs', { what }),
      tone: isMet ? 'good' : 'bad',
    });
    const label = { label: name, icon: words.icon(icon) };
    const lines: Line[] = [
      ...words
        .translate(description)
        .split('\n')
        .map((text) => ({ text })),
      { text: say(least === most ? 'battle.range.one' : 'battle.range', { least, most }) },
      ...(cooldown > 0 ? [{ text: say('skills.cooldown', { turns: cooldown }) }] : []),
      ...after.map((earlier) => need(defined(skills, earlier).name, known.includes(earlier))),
      ...(requires
        ? [need(words.filter(requires), known.includes(id) || matches(requires, game, subjectOf(game.content, hero)))]
        : []),
      ...(weapon ? [need(words.filter(weapon), hasWeaponFor(game, hero, id))] : []),
    ];
    const names = { name: hero.hero.name, skill: name };
    const isCarried = carried.includes(id);
    const type = !known.includes(id) ? 'learn' : isCarried ? 'stow' : 'carry';
    if (type !== 'learn') lines.push({ text: say(id === known[0] ? 'skills.plain' : `skills.${type}.about`) });
    else if (refusal === 'no-points') lines.push({ text: say('refusal.no-points'), tone: 'bad' });
    const detail = () => ({ ...label, subtitle, lines });
    const order = () => desk.order({ type, hero: hero.id, skill: id }, say(`skills.${type}.done`, names));
    // A point cannot be taken back, so it takes a second press.
    const ask = () =>
      desk.ask(() => ({ title: name, entries: [{ label: say('skills.ask', names), detail, press: order }] }));
    return {
      ...label,
      note: say(
        known.includes(id)
          ? isCarried
            ? 'skills.carried'
            : 'skills.stowed'
          : refusal
            ? 'skills.locked'
            : 'skills.learn',
      ),
      dim: !known.includes(id) && refusal !== undefined,
      detail,
      press: id === known[0] ? undefined : type === 'learn' && !refusal ? ask : order,
    };
  });
  return { title: say('satchel.skills'), pickers: [picker], entries };
};
