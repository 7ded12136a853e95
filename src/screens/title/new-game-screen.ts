import { html } from 'lit-html';
import { ViewController, type View } from '../../framework/ui/view-controller.ts';
import { DIFFICULTIES, type Difficulty } from '../../rules/state.ts';
import type { Services } from '../../services/services.ts';
import { backButton } from '../back-button.ts';
import { choices, type Choices } from '../parts/choices.ts';
import { panelView, type PanelModel } from '../parts/panel-view.ts';

const LONGEST_NAME = 14;

interface NewGameModel extends PanelModel {
  name: { label: string; usual: string; change: (name: string) => void };
  difficulty: Choices;
  about: string;
}

const newGameView: View<NewGameModel> = (model) =>
  panelView(
    model,
    html`<label class="row">
        <span>${model.name.label}</span>
        <input
          type="text"
          maxlength=${LONGEST_NAME}
          spellcheck="false"
          autocomplete="off"
          value=${model.name.usual}
          placeholder=${model.name.usual}
          @input=${(event: Event) => model.name.change((event.target as HTMLInputElement).value)}
        />
      </label>
      ${choices(model.difficulty)}
      <p class="aside" aria-live="polite">${model.about}</p>`,
  );

export class NewGameScreen extends ViewController<NewGameModel> {
  protected readonly view = newGameView;
  private name = '';
  private difficulty: Difficulty = 'normal';

  constructor(private readonly services: Services) {
    super();
  }

  protected model(): NewGameModel {
    const { catalogue, library, signals } = this.services;
    const { say } = catalogue;
    const { heroes, game } = library.content;
    const start = () =>
      signals.raise('start-game', { difficulty: this.difficulty, leaderName: this.name.trim() || undefined });
    return {
      title: say('title.new-game'),
      name: {
        label: say('new-game.name'),
        usual: heroes[game.party[0] ?? '']?.name ?? '',
        change: (name) => (this.name = name),
      },
      difficulty: {
        label: say('new-game.difficulty'),
        options: DIFFICULTIES.map((difficulty) => ({
          label: say(`difficulty.${difficulty}`),
          chosen: difficulty === this.difficulty,
          choose: () => {
            this.difficulty = difficulty;
            this.refresh();
          },
        })),
      },
      about: say(`difficulty.${this.difficulty}.about`),
      buttons: [{ label: say('new-game.start'), press: start, isDefault: true }, backButton(this.services)],
    };
  }
}
