import { ContentError } from '../../../tiled/problem.ts';
import { checkReference } from '../../content/check-reference.ts';
import { defined } from '../../content/content.ts';
import { kindNamedBy, type EXTERNALS } from '../../dialogue/externals.ts';
import { openStory, type Story } from '../../dialogue/open-story.ts';
import { questionsFor } from '../../dialogue/story-functions.ts';
import { Undecided } from '../bounds.ts';
import { battleTasks } from '../learn/battles.ts';
import { openingShop } from '../learn/belongings.ts';
import type { Bench } from '../learn/bench.ts';
import { byLuck, type Loot } from '../learn/loot.ts';
import { ENDING, range } from '../learn/variables.ts';
import { CATCH_UP, type Task, type Trial, type Variable } from '../model.ts';
import { bookmarkOf } from './bookmark.ts';
import { COMMAND, commandOf, countingIn } from './counters.ts';
import { lendMemory, numberIn, withNumber } from './ink-memory.ts';

type External = keyof typeof EXTERNALS;

/** A conversation on some map, and what it has left until its end. */
interface Scene {
  map: string;
  ending?: boolean;
  battle?: string;
  shop?: string;
}

/** Ink that takes so many steps without asking, doing or offering anything is going round in a circle. */
const MOST_IDLE_STEPS = 100_000;
const MOST_RANDOM_NUMBERS = 100;
export const ENDLESS = 'it goes round for ever, with no way out';

/** Plays the real ink a stretch at a time: up to and including the next thing that it asks, does or offers. */
export class Conversations {
  private story?: { ink: Story; blank: string; countsChoices: boolean };
  private now?: { trial: Trial; scene: Scene; deeds: Task[] };

  constructor(
    private readonly bench: Bench,
    private readonly loot: Loot,
    private readonly walk: (trial: Trial, map: string, who: string, spot: string) => void,
  ) {}

  task(knot: string, map: string): Task {
    return this.stretch(`talk ${knot}`, { map }, ({ ink, blank }) => {
      ink.state.LoadJson(blank);
      ink.ChoosePathString(knot);
    });
  }

  private stretch(key: string, before: Scene, begin: (story: { ink: Story; blank: string }) => void): Task {
    const run = (trial: Trial) => {
      const story = (this.story ??= this.open());
      const now = (this.now = { trial, scene: { ...before }, deeds: [] });
      try {
        begin(story);
        const next = this.playOn(story.ink, trial, now.scene);
        return [...now.deeds, ...next];
      } catch (error) {
        if (!(error instanceof ContentError || (error instanceof Error && error.name === 'StoryException')))
          throw error;
        const reason = error instanceof ContentError ? (error.problems[0]?.message ?? '') : error.message;
        trial.write(this.bench.variables.ended, reason.replace(/\.$/, ''));
        return [];
      }
    };
    return { key: `${key} ${JSON.stringify(before)}`, run };
  }

  private playOn(ink: Story, trial: Trial, scene: Scene): Task[] {
    const { state } = ink;
    for (let left = MOST_IDLE_STEPS; ink.canContinue || ink.TryFollowDefaultInvisibleChoice(); left--) {
      if (left === 0) throw ContentError.of({ file: '', message: ENDLESS });
      if ((trial.hasBegun || this.now?.deeds.length) && !state.inStringEvaluation) return [this.resume(ink, scene)];
      this.step(ink, trial);
      if (!this.story?.countsChoices) keepOneChoice(ink, trial);
    }
    if (ink.currentChoices.length === 0) return this.ending(scene);
    const choice = trial.choose(ink.currentChoices);
    trial.note({ choice: choice.text });
    ink.ChooseChoiceIndex(choice.index);
    return [this.resume(ink, scene)];
  }

  private step(ink: Story, trial: Trial): void {
    const { state } = ink;
    const command = commandOf(state.currentPointer.Resolve());
    if (command === COMMAND.turns || command === COMMAND.turnsSince) throw new Undecided('the ink counts turns');
    if (command === COMMAND.listRandom) throw new Undecided('the ink draws from a list with LIST_RANDOM');
    if (command === COMMAND.random) {
      // With its least and its most made the same, RANDOM gives that number.
      const ends = state.evaluationStack.slice(-2);
      const [least = 0, most = 0] = ends.map(numberIn);
      if (most - least >= MOST_RANDOM_NUMBERS)
        throw new Undecided(`RANDOM draws from over ${MOST_RANDOM_NUMBERS} numbers`);
      const value = least <= most ? byLuck(trial, range(least, most)) : undefined;
      if (value !== undefined) state.evaluationStack.splice(-2, 2, ...ends.map((end) => withNumber(end, value)));
    }
    ink.Step();
  }

  private resume(ink: Story, scene: Scene): Task {
    // Ink does not save which of its choices are fallbacks.
    const fallbacks = ink.state.generatedChoices.map(({ isInvisibleDefault }) => isInvisibleDefault);
    const bookmark = bookmarkOf(ink);
    return this.stretch(`${bookmark} ${fallbacks.join()}`, scene, () => {
      ink.state.LoadJson(bookmark);
      ink.state.generatedChoices.forEach((choice, index) => (choice.isInvisibleDefault = fallbacks[index] ?? false));
    });
  }

  private ending({ ending, battle, shop }: Scene): Task[] {
    const { bench, loot } = this;
    if (ending) this.now?.trial.write(bench.variables.ended, ENDING);
    else if (battle !== undefined) return battleTasks(bench, loot, battle);
    else if (shop !== undefined) return [openingShop(bench, loot, shop, defined(bench.content.shops, shop).stock)];
    return [];
  }

  private open() {
    const { context, content, variables } = this.bench;
    const open = () => {
      const ink = content.story.open?.() as Story;
      const bind = ink.BindExternalFunctionGeneral.bind(ink);
      ink.BindExternalFunctionGeneral = (name, call, asksOnly) =>
        bind(name, (values: unknown[]) => this.call(name as External, values, asksOnly === true, call), asksOnly);
      return ink;
    };
    const ink = openStory({ ...context, content: { ...context.content, story: { ...content.story, open } } });
    const counting = countingIn(ink);
    lendMemory(ink, counting, variables, () => this.now?.trial as Trial);
    return { ink, blank: bookmarkOf(ink), countsChoices: counting.countsChoices };
  }

  /** Sets the bench for one of the game's functions, and calls the real one. */
  private call(name: External, values: unknown[], asksOnly: boolean, real: (values: unknown[]) => unknown): unknown {
    const { bench, now } = this;
    if (!now) return undefined;
    const { trial, scene } = now;
    const [first, kind] = [String(values[0]), kindNamedBy(name)];
    const fault = kind && checkReference(bench.content, { kind, name: first });
    if (fault) throw ContentError.of({ file: '', ...fault });
    if (name === 'check') return trial.ask(bench.condition(first));
    // The bench has no quests of its own, so the real function would not know this one.
    if (name === 'stage') return questionsFor(bench.lay(trial, [bench.variables.quest(first)])).stage(first);
    let result: unknown;
    const tables = bench.play(trial, this.needs(name, first), () => (result = real(values)));
    if (asksOnly) return result;
    const { ending, battleAfterTalk: battle, shopAfterTalk: shop, directions } = bench.context.state;
    Object.assign(scene, ending && { ending }, battle && { battle }, shop && { shop });
    for (const it of directions) if (it.kind === 'walk') this.walk(trial, scene.map, it.who, it.spot);
    now.deeds.push(...this.loot.tasks(tables), CATCH_UP);
    return result;
  }

  private needs(name: External, first: string): Variable[] {
    const { variables } = this.bench;
    if (name === 'flag' || name === 'clear_flag') return [variables.flag(first)];
    if (name === 'holds' || name === 'count' || name === 'take_item') return [variables.count(first)];
    if (name === 'gold' || name === 'take_gold') return [variables.gold];
    return name === 'time' ? [variables.hour] : name === 'weather' ? [variables.weather] : [];
  }
}

/** The player takes only one, so each is followed alone. Any choice puts a fallback out of the running. */
function keepOneChoice({ state: { generatedChoices: choices } }: Story, trial: Trial): void {
  if (choices.length < 2) return;
  const shown = choices.filter(({ isInvisibleDefault }) => !isInvisibleDefault);
  choices.splice(0, choices.length, trial.choose(shown.length > 0 ? shown : choices.slice(0, 1)));
}
