import { html } from 'lit-html';
import { ViewController, type View } from '../../framework/ui/view-controller.ts';
import { DIFFICULTIES, type Difficulty } from '../../rules/state.ts';
import type { Services } from '../../services/services.ts';
import { backButton } from '../back-button.ts';
import { choices, type Choices } from '../parts/choices.ts';
import { lettersOf } from '../parts/letter-board.ts';
import { panelView, type PanelModel } from '../parts/panel-view.ts';
import { Speller, textRow, type Spelling, type TextField } from '../parts/text-row.ts';

/** In letters as they are seen, so that an emoji is one. */
const LONGEST_NAME = 14;

interface NewGameModel extends PanelModel {
  name: TextField;
  spelling: Spelling;
  difficulty: Choices;
  about: string;
}

const newGameView: View<NewGameModel> = (model) =>
  panelView(
    model,
    html`${textRow(model.name, model.spelling)} ${choices(model.difficulty)}
      <p class="aside" aria-live="polite">${model.about}</p>`,
  );

export class NewGameScreen extends ViewController<NewGameModel> {
  protected readonly view = newGameView;
  /** Until it is changed, the leader has their usual one. */
  private name: string | undefined;
  private readonly speller = new Speller(() => this.refresh());
  private difficulty: Difficulty = 'normal';

  constructor(private readonly services: Services) {
    super();
  }

  protected model(): NewGameModel {
    const { catalogue, library, signals, audio } = this.services;
    const { say } = catalogue;
    const { heroes, game } = library.content;
    const leaderName = this.name?.trim() || undefined;
    const { length } = lettersOf(leaderName ?? '');
    const fault = length > LONGEST_NAME ? say('new-game.too-long', { length, most: LONGEST_NAME }) : undefined;
    const start = () =>
      fault ? audio.play('refuse') : signals.raise('start-game', { difficulty: this.difficulty, leaderName });
    const usual = catalogue.translate(heroes[game.party[0] ?? '']?.name ?? '');
    return {
      title: say('title.new-game'),
      name: {
        label: say('new-game.name'),
        usual,
        value: this.name ?? usual,
        change: (name) => this.rename(name),
        fault,
      },
      spelling: this.speller.model(say, this.name ?? '', (name) => this.rename(name)),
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

  private rename(name: string): void {
    this.name = name;
    this.refresh();
  }
}
