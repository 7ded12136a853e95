import { html, nothing } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { ViewController, type View } from '../../framework/ui/view-controller.ts';
import { DIFFICULTIES, type Difficulty } from '../../rules/state.ts';
import type { Services } from '../../services/services.ts';
import { backButton } from '../back-button.ts';
import { button, type Button } from '../parts/button.ts';
import { choices, type Choices } from '../parts/choices.ts';
import { letterBoard, type LetterBoard, lettersOf } from '../parts/letter-board.ts';
import { panelView, type PanelModel } from '../parts/panel-view.ts';

/** In letters as they are seen, so that an emoji is one. */
const LONGEST_NAME = 14;

interface NewGameModel extends PanelModel {
  name: { label: string; usual: string; value: string; change: (name: string) => void; fault?: string };
  spell: Button;
  board?: LetterBoard;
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
          aria-invalid=${model.name.fault !== undefined}
          spellcheck="false"
          autocomplete="off"
          .value=${live(model.name.value)}
          placeholder=${model.name.usual}
          @input=${(event: Event) => model.name.change((event.target as HTMLInputElement).value)}
        />
      </label>
      <p class="fault" role="alert">${model.name.fault}</p>
      <div class="spelling">${button(model.spell)}${model.board ? letterBoard(model.board) : nothing}</div>
      ${choices(model.difficulty)}
      <p class="aside" aria-live="polite">${model.about}</p>`,
  );

export class NewGameScreen extends ViewController<NewGameModel> {
  protected readonly view = newGameView;
  /** Until it is changed, the leader has their usual one. */
  private name: string | undefined;
  private isSpelling = false;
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
      spell: {
        label: say(this.isSpelling ? 'new-game.hide-letters' : 'new-game.show-letters'),
        press: () => {
          this.isSpelling = !this.isSpelling;
          this.refresh();
        },
      },
      board: this.isSpelling ? this.board() : undefined,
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

  private board(): LetterBoard {
    const { say } = this.services.catalogue;
    return {
      label: say('new-game.show-letters'),
      lines: say('new-game.letters').split(' '),
      space: say('key.Space'),
      erase: say('new-game.erase'),
      text: this.name ?? '',
      change: (name) => this.rename(name),
    };
  }

  private rename(name: string): void {
    this.name = name;
    this.refresh();
  }
}
