import type { Cleanup } from '../scope.ts';
import { State } from '../state.ts';
import { focusedStop, focusStop } from './focus.ts';
import type { Screen } from './view-controller.ts';

/** Shows one screen at a time, and remembers where the focus was in each. */
export class ScreenRoot {
  private readonly lastFocus = new Map<unknown, number>();
  private shown: Screen | undefined;

  constructor(
    private readonly host: HTMLElement,
    /** Gives a screen the menu keys for as long as it shows. */
    private readonly navigate: (screen: HTMLElement) => Cleanup,
  ) {}

  /** Without a key, the focus is not remembered. */
  show(key: unknown, screen: Screen): Cleanup {
    screen.mount(this.host);
    this.shown = screen;
    const stopNavigating = this.navigate(screen.element);
    focusStop(screen.element, this.lastFocus.get(key));
    return () => {
      if (key !== undefined) this.lastFocus.set(key, focusedStop(screen.element));
      stopNavigating();
      screen.dispose();
      if (this.shown === screen) this.shown = undefined;
    };
  }

  refresh(): void {
    this.shown?.refresh();
  }
}

/** A state of a root's machine: its screen shows while it is active. */
export abstract class ScreenState<Owner extends { root: ScreenRoot }, Payload = unknown> extends State<Owner, Payload> {
  /** For a question, whose safe answer must have the focus whatever was answered last time. */
  protected readonly forgetsFocus: boolean = false;

  override enter(payload: Payload): void {
    const key = this.forgetsFocus ? undefined : this.constructor;
    this.scope.defer(this.owner.root.show(key, this.createScreen(payload)));
  }

  protected abstract createScreen(payload: Payload): Screen;
}
