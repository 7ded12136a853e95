import { render, type TemplateResult } from 'lit-html';
import { Scope, type Disposable } from '../scope.ts';

/** A template with no knowledge of the game: it shows its model, and calls the model's functions. */
export type View<Model> = (model: Model) => TemplateResult;

/** Feeds a view, and turns what is done in it into commands and signals. */
export abstract class ViewController<Model = unknown> implements Disposable {
  readonly element = document.createElement('div');
  protected readonly scope = new Scope();
  protected abstract readonly view: View<Model>;

  mount(host: HTMLElement): this {
    this.element.className = 'layer';
    host.append(this.element);
    this.refresh();
    return this;
  }

  refresh(): void {
    render(this.view(this.model()), this.element);
  }

  dispose(): void {
    this.scope.dispose();
    this.element.remove();
  }

  protected abstract model(): Model;
}

/** A view controller, whatever its model. */
export type Screen = Pick<ViewController, 'element' | 'refresh' | 'dispose'> & { mount(host: HTMLElement): unknown };

/** A view controller that needs nothing but a function for its model. */
export class Presenter<Model> extends ViewController<Model> {
  constructor(
    protected readonly view: View<Model>,
    private readonly present: (refresh: () => void) => Model,
  ) {
    super();
  }

  protected model(): Model {
    return this.present(() => this.refresh());
  }
}
