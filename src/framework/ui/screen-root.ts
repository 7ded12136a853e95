import type { Cleanup } from '../scope.ts';
import { State } from '../state.ts';
import { focusedStop, focusStop } from './focus.ts';
import type { Screen } from './view-controller.ts';

/** Shows one screen at a time, and remembers where the focus was in each. */
export class ScreenRoot {
  private readonly lastFocus = new Map<unknown, number>();

  constructor(
    private readonly host: HTMLElement,
    /** Gives a screen the menu keys for as long as it shows. */
    private readonly navigate: (screen: HTMLElement) => Cleanup,
  ) {}

  show(key: unknown, screen: Screen): Cleanup {
    screen.mount(this.host);
    const stopNavigating = this.navigate(screen.element);
    focusStop(screen.element, this.lastFocus.get(key));
    return () => {
      this.lastFocus.set(key, focusedStop(screen.element));
      stopNavigating();
      screen.dispose();
    };
  }

  forgetFocus(): void {
    this.lastFocus.clear();
  }
}

/** A state of a root's machine: its screen shows while it is active. */
export abstract class ScreenState<Owner extends { root: ScreenRoot }> extends State<Owner> {
  override enter(): void {
    this.scope.defer(this.owner.root.show(this.constructor, this.createScreen()));
  }

  protected abstract createScreen(): Screen;
}
