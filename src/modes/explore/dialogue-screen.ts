import { focusedStop, focusStop } from '../../framework/ui/focus.ts';
import { ViewController } from '../../framework/ui/view-controller.ts';
import type { Line } from '../../rules/state.ts';
import type { Face } from '../../screens/parts/portrait.ts';
import { pictureOf } from '../../screens/pictures.ts';
import type { Play } from '../play-mode.ts';
import { dialogueView, type DialogueModel } from './dialogue-view.ts';

const LETTERS_PER_MS = 0.09;

/** Spells out each line. A press finishes the spelling, and the next goes on. */
export class DialogueScreen extends ViewController<DialogueModel> {
  protected readonly view = dialogueView;
  private line: Line = { text: '', choices: [] };
  private letters = 0;
  private lastVoiced = '';

  constructor(private readonly play: Play) {
    super();
    this.takeLine();
    this.scope.defer(play.run.messages.subscribe(({ type }) => type === 'line-spoken' && this.takeLine()));
  }

  update(elapsedMs: number): void {
    if (this.isStaging || this.letters >= this.text.length) return;
    this.letters += elapsedMs * LETTERS_PER_MS;
    this.refresh();
  }

  override refresh(): void {
    super.refresh();
    if (focusedStop(this.element) < 0) focusStop(this.element);
  }

  private get text(): string {
    return this.play.services.catalogue.translate(this.line.text);
  }

  /** A cutscene's directions are being played, and the line waits for them. */
  private get isStaging(): boolean {
    return this.play.run.state.directions.length > 0;
  }

  protected model(): DialogueModel {
    const { run, services, watched } = this.play;
    const recorded = watched?.upcoming;
    const { say, translate } = services.catalogue;
    const [{ text }, { choices }] = [this, this.line];
    const unspoken = text.slice(this.letters);
    const finishLine = () => {
      this.letters = Infinity;
      this.refresh();
    };
    // It stops at a question, whose answers must show at once.
    const skip = () => {
      run.execute({ type: 'skip' });
      finishLine();
    };
    return {
      label: say('explore.dialogue'),
      staging: this.isStaging,
      skip: { label: say('skip'), press: skip },
      speaker: this.speaker(),
      spoken: text.slice(0, this.letters),
      unspoken,
      choices: (unspoken || this.isStaging ? [] : choices).map((label, choice) => ({
        label: translate(label),
        disabled: watched !== undefined,
        isDefault: recorded?.type === 'continue' && recorded.choice === choice,
        press: () => run.execute({ type: 'continue', choice }),
      })),
      next: {
        label: say('next'),
        press: unspoken && !this.isStaging ? finishLine : () => run.execute({ type: 'continue' }),
      },
    };
  }

  private takeLine(): void {
    const { activity } = this.play.run.state;
    if (activity.kind !== 'talking') return;
    // Choices that come with no line of their own answer the last one.
    const { settings } = this.play.services;
    const isFresh = activity.line.text !== '';
    this.line = isFresh ? activity.line : { ...this.line, choices: activity.line.choices };
    if (isFresh) this.letters = settings.comfort.motion ? 0 : Infinity;
    if (!this.isStaging) this.voice();
    this.refresh();
  }

  private voice(): void {
    const { services, sounds } = this.play;
    const [{ text }, name] = [this, this.speaker()?.name];
    sounds.play('talk');
    const words = name ? services.catalogue.say('explore.line', { name, text }) : text;
    // Skipping tells of its last line twice.
    if (words !== this.lastVoiced) services.announcer.announce(words);
    this.lastVoiced = words;
  }

  private speaker(): Face | undefined {
    const { run, services } = this.play;
    const { speaker } = this.line;
    if (speaker === undefined) return undefined;
    const who = run.content.people[speaker] ?? run.content.heroes[speaker];
    const name = run.state.party.find(({ id }) => id === speaker)?.hero.name ?? who?.name ?? speaker;
    return { name: services.catalogue.translate(name), portrait: pictureOf(services.library, 'portrait', who?.figure) };
  }
}
