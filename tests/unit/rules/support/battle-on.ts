import { applyBattleCommand } from '../../../../src/rules/combat/battle-commands.ts';
import { activeUnit, enlist, unitNamed, type Battle } from '../../../../src/rules/combat/battle.ts';
import { cover, layOf } from '../../../../src/rules/combat/field.ts';
import { commonSkillsOf, statusesOf } from '../../../../src/rules/combat/setup/book.ts';
import { chooseCommand } from '../../../../src/rules/combat/tactics.ts';
import { nextUp, waitOf } from '../../../../src/rules/combat/timeline.ts';
import { FOES, HEROES, skillOf, SKILLS, STATUSES as OWN_STATUSES } from './cast.ts';
import { inWords } from './in-words.ts';
import { readDrawing } from './drawing.ts';

/** A wall, deep and shallow water, mud, tall grass, oil, a hill and a cliff. `*` is lit even in the dark. */
const GROUND = {
  '#': { cost: 0, opaque: true },
  '~': { cost: 0, surface: 'water' },
  '-': { surface: 'water' },
  '"': { surface: 'grass' },
  '%': { surface: 'oil' },
  ',': { cost: 2 },
  '^': { height: 1 },
  '/': { height: 2 },
  '*': { lit: true },
  '=': { cost: 0, surface: 'water' },
  '&': { cost: 0 },
};

/** What lies on the ground as the battle begins: ice over deep water and fire, a cold brazier and a burning lantern. */
const COVERS = { '=': 'ice', '+': 'fire' };
const PROPS = { '&': { kind: 'brazier', radius: 2, lit: false }, '!': { kind: 'lantern', radius: 2, lit: true } };

/** Each is drawn as its initial, a hero's in capitals. The second goblin is `g2`. */
const FIGHTERS = Object.fromEntries([
  ...Object.values(HEROES).map((it) => [it.name[0].toUpperCase(), { ...it, side: 'party', facing: 'right' }]),
  ...Object.values(FOES).map((it) => [it.name[0], { ...it, side: 'foes', facing: 'left' }]),
]);

const COMMON_SKILLS = commonSkillsOf();
const STATUSES = statusesOf({ strings: {}, statuses: OWN_STATUSES });

export function fieldOf(drawing: string, dark = false) {
  const { cells, width, height } = readDrawing(drawing);
  const tiles = cells.map(({ mark, after }, index) => {
    const sides = Object.entries({ left: cells[index - 1]?.after, right: after });
    const sidesWith = (...marks) => sides.filter(([, side]) => marks.includes(side)).map(([way]) => way);
    const plain = { cost: 1, height: 0, opaque: false, lit: !dark };
    return { ...plain, ...GROUND[mark], walls: sidesWith('|', ':'), screens: sidesWith('|') };
  });
  return { area: { x: 0, y: 0, width, height }, tiles };
}

/**
 * Heroes face right and foes left. At equal speeds heroes go first, in reading order. `changes` are by unit.
 * `skills` are added to the tests' own, and `battle` is laid over the rest. */
export function battleOn(drawing: string, { dark = false, first = '', skills = {}, battle = {}, ...changes } = {}) {
  const { cells } = readDrawing(drawing);
  const drawn = cells.filter(({ mark }) => mark in FIGHTERS);
  const units = drawn.map(({ x, y, mark }, index) => {
    const count = drawn.slice(0, index + 1).filter((other) => other.mark === mark).length;
    const [id, kind] = [count > 1 ? `${mark}${count}` : mark, FIGHTERS[mark]];
    const stats = { ...kind.stats, ...changes[id]?.stats };
    const name = count > 1 ? `${kind.name} ${count}` : kind.name;
    const recruit = { phases: [], ...kind, id, kind: kind.name, name, stats };
    const unit = enlist(recruit, { cell: { x, y }, facing: kind.facing, readyAt: waitOf(stats.speed) });
    return { ...unit, lowest: changes[id]?.health ?? unit.health, ...changes[id], stats };
  });
  const rank = ({ id, side }) => (id === first ? 0 : side === 'party' ? 1 : 2);
  units.sort((a, b) => rank(a) - rank(b));
  const turn = { unit: nextUp(units).id, moved: false, acted: false };
  const lay = layOf(fieldOf(drawing, dark));
  for (const cell of cells.filter(({ mark }) => mark in COVERS)) cover(lay, [cell], COVERS[cell.mark]);
  return new Skirmish({
    ...lay,
    encounter: 'test',
    skills: { ...SKILLS, ...COMMON_SKILLS, ...skills },
    statuses: STATUSES,
    temperaments: {},
    creatures: {},
    goal: { kind: 'rout' },
    foePower: 100,
    raining: false,
    inescapable: false,
    units,
    props: cells.flatMap(({ x, y, mark }) => (mark in PROPS ? { ...PROPS[mark], cell: { x, y } } : [])),
    reserves: [],
    supplies: {},
    turn,
    time: nextUp(units).readyAt,
    round: 1,
    quietSince: 0,
    ...battle,
  });
}

/** One of the tests' foes, as it is before it takes the field. */
export const recruitOf = (kind: string, id = kind) => ({ ...FOES[kind], id, kind, side: 'foes' });

/** For `changes`: a unit has some statuses, each for two turns. */
export const having = (...ids: string[]) => ({ statuses: ids.map((id) => ({ id, turns: 2 })) });

/** Each command gives what happened, in words, or why it was refused. */
class Skirmish {
  constructor(readonly state: Battle) {}

  get turn() {
    return activeUnit(this.state).name;
  }

  unit(id: string) {
    return unitNamed(this.state, id);
  }

  use(skill: string, target) {
    return this.do({ type: 'use-skill', skill, target: typeof target === 'string' ? this.unit(target).cell : target });
  }

  /** The active unit uses a skill made for the occasion, as an author would write it. Its range is 0 to 5 unless given. */
  cast({ id = `skill-${Object.keys(this.state.skills).length}`, ...written }, target) {
    const user = activeUnit(this.state);
    this.state.skills = { ...this.state.skills, [id]: skillOf(written) };
    user.skills = [...user.skills, id];
    return this.use(id, target);
  }

  /** Ends turns until a new round has begun, and gives all that happened but whose turn it was. */
  endRound() {
    const lines = [];
    for (const { round } = this.state; this.state.round === round && !this.state.outcome;)
      lines.push(...this.endTurn());
    return lines.filter((line) => !/'s turn$| turns \w+$/.test(line));
  }

  move(x: number, y = 0) {
    return this.do({ type: 'move', to: { x, y } });
  }

  undo() {
    return this.do({ type: 'undo-move' });
  }

  endTurn(times = 1) {
    return Array.from({ length: times }, () => this.do({ type: 'end-turn' })).flat();
  }

  /** The AI takes the present turn. The log stops short of saying whose is next. */
  playTurn() {
    const lines = [];
    while (!this.state.outcome && !lines.at(-1)?.endsWith("'s turn")) {
      lines.push(...this.do(chooseCommand(this.state)));
      if (lines.at(-1)?.startsWith('refused')) throw new Error(`The AI was ${lines.at(-1)}`);
    }
    return this.state.outcome ? lines : lines.slice(0, -1);
  }

  do(command): string[] {
    const messages = [];
    const refusal = applyBattleCommand({ battle: this.state, tell: (message) => messages.push(message) }, command);
    return refusal ? [`refused: ${refusal}`] : messages.flatMap((message) => inWords(this.state, message));
  }
}
