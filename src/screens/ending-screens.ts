import { machineFor, type StateMachine } from '../framework/state-machine.ts';
import { State } from '../framework/state.ts';
import type { ScreenRoot } from '../framework/ui/screen-root.ts';
import { Presenter } from '../framework/ui/view-controller.ts';
import type { Services } from '../services/services.ts';
import type { Epilogue, FlowSignals } from '../services/signals.ts';
import { creditsScreen } from './credits-screen.ts';
import type { Button } from './parts/button.ts';
import { panelView, type PanelModel } from './parts/panel-view.ts';

interface Finale {
  services: Services;
  root: ScreenRoot;
  epilogue: Epilogue;
}

const leave = ({ catalogue, signals }: Services): Button => ({
  label: catalogue.say('ending.leave'),
  press: () => signals.raise('show-title'),
});

class Telling extends State<Finale> {
  override enter(): void {
    const { services, root, epilogue } = this.owner;
    const { say, translate } = services.catalogue;
    const credits = () => ({ label: say('title.credits'), press: () => services.signals.raise('open-credits') });
    const screen = new Presenter<PanelModel>(panelView, () => ({
      title: say('ending.title'),
      look: 'story',
      paragraphs: epilogue.cards.map((text) => translate(text)),
      facts: [
        [say('ending.battles'), epilogue.battlesWon],
        [say('ending.gold'), epilogue.goldFound],
      ],
      buttons: [...(services.library.content.game.credits.length > 0 ? [credits()] : []), leave(services)],
    }));
    this.scope.defer(root.show(Telling, screen));
  }
}

class Crediting extends State<Finale> {
  override enter(): void {
    const { services, root } = this.owner;
    this.scope.defer(
      root.show(
        Crediting,
        creditsScreen(services, () => leave(services)),
      ),
    );
  }
}

export const showEnding = (finale: Finale): StateMachine =>
  machineFor<Finale, FlowSignals>(finale, finale.services.signals)
    .in(Telling)
    .on('open-credits', Crediting)
    .in(Crediting)
    .on('back', Telling)
    .on('escape', Telling)
    .start(Telling);
