import { Scope, type Cleanup, type Disposable } from '../../framework/scope.ts';
import type { Raiser } from '../../framework/signals.ts';
import { FACINGS, STEP, type Facing } from '../../rules/facing.ts';
import { add, type Point } from '../../rules/vector.ts';
import { ACTION_SETS, KEYS_WHILE_TYPING, type Action } from './actions.ts';
import type { Input, InputHandler } from './input.ts';

const isDirection = (action: Action | undefined): action is Facing => FACINGS.some((facing) => facing === action);

/** Keyboard and mouse as actions. Escape is a signal, since it belongs to the state machines. */
export class BrowserInput implements Input, Disposable {
  private readonly scope = new Scope();
  private readonly handlers: InputHandler[] = [];
  private readonly held = new Map<string, Facing>();
  /** A press may begin and end between two frames. */
  private readonly tapped = new Set<Facing>();

  constructor(
    stage: HTMLElement,
    private readonly signals: Raiser<{ escape: undefined }>,
  ) {
    const { scope } = this;
    const placeOf = ({ clientX, clientY }: MouseEvent) => ({ x: clientX, y: clientY });
    scope.listen(window, 'keydown', (event) => this.press(event));
    // While Meta is down, macOS reports no other key's release.
    scope.listen(window, 'keyup', ({ code, key }) => (key === 'Meta' ? this.held.clear() : this.held.delete(code)));
    scope.listen(window, 'blur', () => this.held.clear());
    scope.listen(stage, 'pointermove', (event) => this.handlers.at(-1)?.hover?.(placeOf(event)));
    // On release, or the rest of the press would take the focus from whatever it had opened.
    scope.listen(stage, 'click', (event) => this.handlers.at(-1)?.click?.(placeOf(event)));
    scope.listen(stage, 'contextmenu', (event) => {
      event.preventDefault();
      this.handlers.at(-1)?.act('cancel');
    });
  }

  handle(handler: InputHandler): Cleanup {
    this.handlers.push(handler);
    this.tapped.clear();
    return () => {
      const index = this.handlers.indexOf(handler);
      if (index >= 0) this.handlers.splice(index, 1);
      this.tapped.clear();
    };
  }

  direction(): Point {
    const ways = new Set([...this.held.values(), ...this.tapped]);
    this.tapped.clear();
    return [...ways].reduce((sum, way) => add(sum, STEP[way]), { x: 0, y: 0 });
  }

  dispose(): void {
    this.scope.dispose();
  }

  private press(event: KeyboardEvent): void {
    const { code, repeat, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    // By name too, for those who have moved Escape to another key.
    if (code === 'Escape' || event.key === 'Escape') return repeat ? undefined : this.signals.raise('escape');
    if (target instanceof HTMLInputElement && target.type === 'text' && !KEYS_WHILE_TYPING.includes(code)) return;

    const handler = this.handlers.at(-1);
    const action = ACTION_SETS[handler?.set ?? 'play'][code];
    if (isDirection(action)) {
      this.held.set(code, action);
      this.tapped.add(action);
    }
    if (!handler || !action) return;
    // Someone who has tabbed to a button of the HUD means that button.
    if (handler.set !== 'menu' && action === 'confirm' && target instanceof HTMLButtonElement) return;
    event.preventDefault();
    if (!repeat || isDirection(action)) handler.act(action);
  }
}
