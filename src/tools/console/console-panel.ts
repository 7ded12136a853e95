import { nothing } from 'lit-html';
import type { Dock } from '../dock.ts';
import type { ConsoleCommand, Line } from './command.ts';
import { consoleView } from './console-view.ts';
import { History } from './history.ts';
import { Prompt } from './prompt.ts';
import { Shell } from './shell.ts';

const MOST_LINES = 300;
const GREETING = 'Type help for the commands. Tab completes, Up recalls, and Escape closes.';

/** By its place or by what it types, since layouts differ. */
const isConsoleKey = ({ code, key, shiftKey, ctrlKey, metaKey }: KeyboardEvent) =>
  !metaKey && (key === '`' || (code === 'Backquote' && !shiftKey && !ctrlKey));

const isField = (target: EventTarget | null) => target instanceof HTMLInputElement && target.type === 'text';

/** The console on the page. While it is open the game goes on, but hears no key. */
export class ConsolePanel {
  private loading: Promise<Shell> | undefined;
  private readonly prompt = new Prompt(
    { offerFor: async (line) => (await this.shell).offerFor(line) },
    new History(() => sessionStorage),
  );
  private lines: Line[] = [{ text: GREETING }];
  /** There is one while it is open. */
  private element: HTMLElement | undefined;
  /** Where the game would have the focus. */
  private focusBeneath: Element | null = null;
  /** Lines run in the order that they were typed, though one may wait for a map. */
  private running = Promise.resolve();

  constructor(
    private readonly loadCommands: () => Promise<ConsoleCommand[]>,
    private readonly dock: Dock,
  ) {}

  listen(): void {
    // On its way down, so that the game's own listener can be kept from it.
    window.addEventListener('keydown', (event) => this.press(event), { capture: true });
    window.addEventListener('focusin', ({ target }) => {
      if (!(target instanceof Element) || !this.element || target.closest('.tools-dock')) return;
      this.focusBeneath = target;
      this.focus();
    });
  }

  /** What is typed before its commands have come waits for them. */
  private get shell(): Promise<Shell> {
    const clear: ConsoleCommand = {
      name: 'clear',
      summary: 'Empties the console',
      forms: { '': 'Empties the console. The history stays' },
      mostWords: 0,
      run: () => (this.lines = []),
    };
    const goWithout = (error: unknown) => {
      this.print([
        { text: `The commands could not be loaded, so load the page again. ${String(error)}`, look: 'mistake' },
      ]);
      return [];
    };
    return (this.loading ??= this.loadCommands()
      .catch(goWithout)
      .then((commands) => new Shell([...commands, clear])));
  }

  private press(event: KeyboardEvent): void {
    const isToggle = isConsoleKey(event) && (this.element !== undefined || !isField(event.target));
    if (!isToggle && !this.element) return;
    event.stopImmediatePropagation();
    if (event.isComposing) return;
    const act = isToggle || event.key === 'Escape' ? () => event.repeat || this.toggle() : this.actionFor(event);
    if (act) event.preventDefault();
    // With a modifier, it may be about to copy what is selected in the output.
    if (!event.ctrlKey && !event.metaKey) this.focus();
    act?.();
  }

  private actionFor({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): (() => void) | undefined {
    const { prompt } = this;
    if (ctrlKey || metaKey || altKey) return undefined;
    if (key === 'Enter') return () => this.enter();
    if (key === 'Tab') return () => this.follow(prompt.complete(shiftKey ? -1 : 1));
    if (key === 'ArrowUp' || key === 'ArrowDown') return () => this.follow(prompt.recall(key === 'ArrowUp' ? -1 : 1));
    if (key !== 'PageUp' && key !== 'PageDown') return undefined;
    return () => this.log?.scrollBy(0, (key === 'PageUp' ? -0.8 : 0.8) * this.log.clientHeight);
  }

  private toggle(): void {
    if (this.element) {
      this.element = undefined;
      this.dock.show('console', nothing);
      if (this.focusBeneath instanceof HTMLElement) this.focusBeneath.focus({ preventScroll: true });
    } else {
      this.focusBeneath = document.activeElement;
      this.element = this.dock.show('console', nothing);
      this.follow(this.prompt.type(this.prompt.line));
      this.focus();
    }
  }

  private enter(): void {
    const line = this.prompt.take();
    this.follow(this.prompt.type(''));
    if (!line) return;
    const run = async () => {
      this.print([{ text: `> ${line}`, look: 'typed' }]);
      this.print(await (await this.shell).run(line));
    };
    const ran = this.running.then(run);
    this.running = ran.catch(() => {});
    // A bug in a command stops the game like any other, and the console goes on.
    void ran.catch(reportError);
  }

  private print(lines: readonly Line[]): void {
    this.lines = [...this.lines, ...lines].slice(-MOST_LINES);
    this.refresh();
    this.log?.scrollTo(0, 0);
  }

  /** Shows the prompt now, and again once it has caught up. */
  private follow(change: Promise<void>): void {
    this.refresh();
    void change.then(() => this.refresh());
  }

  private refresh(): void {
    if (!this.element) return;
    const { lines, prompt } = this;
    const { line, offer, picked } = prompt;
    const type = (typed: string) => this.follow(prompt.type(typed));
    this.dock.show(
      'console',
      consoleView({ lines, line, picked, type, choices: offer?.choices ?? [], usage: offer?.usage }),
    );
  }

  private get log(): Element | null {
    return this.element?.querySelector('[role=log]') ?? null;
  }

  private focus(): void {
    this.element?.querySelector('input')?.focus();
  }
}
