import { html } from 'lit-html';
import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { isHero, unitNamed, type Battle } from '../../rules/combat/battle.ts';
import { FIGURES } from '../../rules/combat/figures.ts';
import { checkRewind } from '../../rules/combat/rewind.ts';
import type { Fight } from '../../rules/state.ts';
import { levelOf } from '../../rules/stats/levels.ts';
import { labelled, type Label } from '../../screens/ledger/ledger-view.ts';
import { stacksOf, withCount } from '../../screens/ledger/stacks.ts';
import { panelView, type Fact, type PanelModel } from '../../screens/parts/panel-view.ts';
import { rosterView } from '../../screens/parts/roster.ts';
import { pictureOf } from '../../screens/pictures.ts';
import { Words } from '../../screens/words/words.ts';
import { exportButton } from '../export-button.ts';
import type { Play } from '../play-mode.ts';
import { goalOf } from './hud/goal-lines.ts';

const heroesOf = ({ units }: Battle) => units.filter(isHero);

const spoilsView = (model: PanelModel & { items: Label[] }) =>
  panelView(
    model,
    html`<ul class="spoils">
      ${model.items.map((item) => html`<li class="who">${labelled(item)}</li>`)}
    </ul>`,
  );

export function victoryScreen({ services, run }: Play, battle: Battle, goOn: () => void): Screen {
  const { say } = services.catalogue;
  return new Presenter(rosterView, () => ({
    title: say('outcome.victory'),
    paragraphs: [say('results.goal', { goal: goalOf(say, battle) })],
    look: 'grand',
    columns: [say('results.hero'), ...FIGURES.map((name) => say(`results.${name}`))],
    rows: heroesOf(battle).map(({ id, name, role, figure }) => ({
      name: services.catalogue.translate(name),
      role: services.catalogue.translate(role),
      portrait: pictureOf(services.library, 'portrait', figure),
      figures: FIGURES.map((kind) => run.player.figuresOf(id)[kind]),
    })),
    buttons: [{ label: say('next'), press: goOn }, exportButton({ services, run }, 'battle')],
  }));
}

export function spoilsScreen({ services, run }: Play, battle: Battle, goOn: () => void): Screen {
  const { say } = services.catalogue;
  const records = run.player.feats.map(({ kind, amount, by, isRecord }): Fact => {
    const feat = by === undefined ? String(amount) : say('results.by', { amount, name: unitNamed(battle, by).name });
    return [say(`results.${kind}`), isRecord ? say('results.record', { feat }) : feat];
  });
  const { activity } = run.state;
  const { gold = 0, experience = 0, items = [] } = (activity.kind === 'fighting' && activity.spoils) || {};
  const [leader] = run.state.party;
  const level = levelOf(run.content, {
    ...leader,
    hero: { ...leader.hero, experience: leader.hero.experience + experience },
  });
  const next = run.content.game.levels[level - 1];
  const words = new Words(services, run);
  return new Presenter(spoilsView, () => ({
    items: stacksOf(items).map(({ item, count }) => ({
      ...words.label(item),
      label: withCount(words.label(item).label, count),
    })),
    title: say('results.spoils'),
    look: 'grand',
    paragraphs: [level > levelOf(run.content, leader) ? say('results.levelled', { level }) : say('results.rested')],
    facts: [
      [say('results.gold'), gold] as const,
      ...(experience > 0 ? [[say('results.experience'), experience] as const] : []),
      ...(level > levelOf(run.content, leader) ? [[say('results.level'), level] as const] : []),
      ...(next === undefined ? [] : [[say('results.to-next'), next - leader.hero.experience - experience] as const]),
      ...records,
      [say('ending.battles'), run.player.totals.battlesWon] as const,
    ],
    buttons: [{ label: say('continue'), press: goOn }, exportButton({ services, run }, 'battle')],
  }));
}

export function withdrawnScreen({ services, run }: Play, battle: Battle, goOn: () => void): Screen {
  const { say } = services.catalogue;
  const outcome = battle.outcome === 'fled' ? 'fled' : 'standoff';
  return new Presenter<PanelModel>(panelView, () => ({
    title: say(`outcome.${outcome}`),
    look: 'grand menu',
    paragraphs: [say(`outcome.${outcome}.about`)],
    buttons: [{ label: say('continue'), press: goOn }, exportButton({ services, run }, 'battle')],
  }));
}

export function defeatScreen({ services, run }: Play, fight: Fight): Screen {
  const ward = fight.battle.units.find(({ part, health }) => part === 'ward' && health === 0);
  const { say } = services.catalogue;
  return new Presenter<PanelModel>(panelView, () => ({
    title: say('outcome.defeat'),
    look: 'grand menu',
    paragraphs: [ward ? say('defeat.ward', { name: ward.name }) : say(run.floor ? 'delve.defeat' : 'defeat.about')],
    buttons: [
      ...(run.floor ? [] : [{ label: say('defeat.retry'), press: () => run.execute({ type: 'retry-battle' }) }]),
      ...(checkRewind(run.state, fight)
        ? []
        : [{ label: say('tool.rewind'), press: () => services.signals.raise('open-sheet', 'rewind') }]),
      { label: say(run.floor ? 'delve.end' : 'defeat.retreat'), press: () => run.execute({ type: 'retreat' }) },
      exportButton({ services, run }, 'battle'),
    ],
  }));
}
