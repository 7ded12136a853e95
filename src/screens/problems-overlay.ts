import { Presenter, type Screen } from '../framework/ui/view-controller.ts';
import type { Services } from '../services/services.ts';
import type { Problem } from '../tiled/problem.ts';
import { problemsView } from './problems-view.ts';

/** Tells an author what is wrong with what they saved. It takes no keys, so the game goes on beneath it. */
export class ProblemsOverlay {
  private shown: Screen | undefined;

  constructor(private readonly services: Services) {}

  show(problems: readonly Problem[], title = this.services.catalogue.say('problems.live')): void {
    const { catalogue, page } = this.services;
    const buttons = [{ label: catalogue.say('problems.dismiss'), press: () => this.clear() }];
    this.clear();
    this.shown = new Presenter(problemsView, () => ({ title, problems, buttons })).mount(page.alerts);
    this.shown.element.classList.add('passing');
  }

  clear(): void {
    this.shown?.dispose();
    this.shown = undefined;
  }
}
