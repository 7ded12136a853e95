import { Scope, type Disposable } from '../framework/scope.ts';
import { machineFor, type StateMachine } from '../framework/state-machine.ts';
import { Notices } from '../modes/notices.ts';
import type { Play } from '../modes/play-mode.ts';
import { Run } from '../modes/run.ts';
import { SaveWarning } from '../modes/saving/save-warning.ts';
import { Saver } from '../modes/saving/saver.ts';
import type { WatchedRun } from '../modes/watch/watched-run.ts';
import { Errands } from '../rules/autopilot/errands.ts';
import { mapIdOf } from '../rules/content/content.ts';
import { DEPTH_RECORDS } from '../rules/dungeons/depth-record.ts';
import { newDelve } from '../rules/dungeons/run.ts';
import { landingOf } from '../rules/explore/travel.ts';
import type { WorldMessage } from '../rules/messages.ts';
import { newGame } from '../rules/new-game.ts';
import { endingOf } from '../rules/quests/chapters.ts';
import type { Edition } from '../services/files/library.ts';
import type { FlowSignals, GameStart } from '../services/signals.ts';
import { sheetsNeeded } from '../stage/actors/sheets-needed.ts';
import { PLAY, sceneFactories, type Scenes } from '../stage/composites.ts';
import { hasTitle } from '../screens/title/has-title.ts';
import { RUN_SOUNDS } from '../services/audio/sound-ids.ts';
import { VISIT_FOLDER } from '../tiled/manifest.ts';
import { beginDirectly, mapWithEncounter } from './direct-start.ts';
import type { Host } from './host.ts';
import { Arriving, Exploring, Fighting, Reckoning, Travelling, type Traveller } from './journey-states.ts';
import { seedOf } from './launch.ts';

/** One run as it is played on screen: it loads each map, and starts the mode that the rules call for. */
export class Journey implements Traveller, Disposable {
  readonly run: Run;
  readonly saver: Saver;
  autopilot: Errands | undefined;
  private readonly scope = new Scope();
  private readonly machine: StateMachine;
  private readonly notices: Notices;
  private readonly sounds: Play['sounds'];
  private readonly warning: SaveWarning;
  private scenes: Scenes | undefined;
  /** Until the party first arrives. */
  private opening: GameStart | undefined;

  constructor(
    private readonly host: Host,
    opening: GameStart,
    private readonly watched?: WatchedRun,
  ) {
    const { services, launch } = host;
    const { content } = services.library;
    const seed = seedOf(launch) ?? crypto.getRandomValues(new Int32Array(1))[0] ?? 0;
    const usual = content.game.start;
    const start = opening.start ?? { ...usual, map: mapIdOf(content, usual.map) ?? usual.map };
    const alone = start.map.startsWith(`${VISIT_FOLDER}/`);
    const { level, party, gear } = content.encounters[opening.battle ?? ''] ?? {};
    const company = (opening.start ?? opening.battle ?? opening.screen) ? (party ?? content.game.party) : undefined;
    const { resumed, delve } = opening;
    // Only a direct start begins below the first floor, and it is given the levels to stand a chance there.
    const fresh = () =>
      delve
        ? newDelve(services.library.edition.worlds, delve, delve.depth)
        : newGame(content, { ...opening, seed, start, alone, level, company, gear });
    this.run = watched ?? new Run(services, resumed?.state ?? fresh());
    if (resumed) this.run.player.resume(resumed);
    this.opening = opening;
    if (__BUILD__.tools.autopilot && launch.autopilot !== undefined) this.autopilot = new Errands();
    this.scope.defer(() => delete host.onStage.journey);
    if (hasTitle(content)) {
      host.curtain.wayOut = {
        label: services.catalogue.say('ending.leave'),
        press: () => services.signals.raise('show-title'),
      };
    }
    this.scope.defer(() => (host.curtain.wayOut = undefined));
    this.sounds = this.scope.own(services.audio.load(RUN_SOUNDS));
    const [{ id, hero }] = this.run.state.party;
    services.catalogue.typed = hero.name === content.heroes[id]?.name ? [] : [hero.name];
    this.scope.defer(() => (services.catalogue.typed = []));
    this.scope.defer(() => services.announcer.clear());
    this.notices = this.scope.own(new Notices(services, this.run, this.sounds).mount(services.page.screens));
    this.saver = this.scope.own(new Saver(services, this.run, () => host.display.photograph()));
    this.warning = this.scope.own(new SaveWarning(services, this.saver).mount(services.page.menu));
    this.scope.defer(this.run.messages.subscribe((message) => this.follow(message)));
    this.machine = this.scope.own(
      machineFor<Traveller, FlowSignals>(this, services.signals)
        .anywhere()
        .on('travel', Travelling)
        .on('composite-loaded', Arriving)
        .on('explore', Exploring)
        .on('fight', Fighting)
        .on('delve-ended', Reckoning)
        .start(Travelling),
    );
  }

  get play(): Play {
    const { host, run, scenes, saver, sounds, autopilot, watched } = this;
    if (!scenes) throw new Error('No map has been loaded.');
    return { services: host.services, run, scenes, saver, sounds, autopilot, watched };
  }

  update(elapsedMs: number): void {
    this.machine.update(elapsedMs);
    this.notices.update(elapsedMs);
    this.warning.update();
  }

  dispose(): void {
    this.scope.dispose();
  }

  loadMap(): void {
    this.host.director.show<Scenes, keyof Scenes>({
      composite: PLAY,
      prepare: (edition) => this.prepare(edition),
      receive: (scenes) => {
        this.scenes = scenes;
        this.host.onStage = { scenes, run: this.run, journey: this };
      },
    });
  }

  settle(): void {
    const { run, opening } = this;
    const { signals, saves } = this.host.services;
    this.opening = undefined;
    this.host.curtain.wayOut = undefined;
    // A save is taken up just as it stands, unless the game has been edited since it was made ready.
    if (opening?.resumed?.worlds !== run.worlds || run.state.activity.kind === 'travelling') run.settle();
    // Only the title's New game and a save leave the start to the game itself.
    if (opening && !opening.start && !this.watched && saves.isOpen) this.saver.start(opening.resumed?.lineage);
    if (opening?.delve && saves.isOpen) void this.saver.forget('others');
    // A recording may end on the road.
    if (run.state.activity.kind === 'travelling') return;
    if (run.floor && run.state.activity.kind === 'finished') return this.finish();
    if (opening?.battle === undefined) signals.raise(run.state.activity.kind === 'fighting' ? 'fight' : 'explore');
    if (opening) beginDirectly(opening, run, signals);
  }

  private async prepare({ files, worlds }: Edition) {
    const { state, floor } = this.run;
    const content = worlds.contentFor(state);
    const { activity } = state;
    const { battle, start } = this.opening ?? {};
    if (activity.kind === 'travelling' && battle !== undefined && !start && !floor) {
      activity.to = (await mapWithEncounter(content, worlds, battle)) ?? activity.to;
      state.checkpoint = { ...activity.to };
    }
    const world = await worlds.load(activity.kind === 'travelling' ? activity.to.map : state.map);
    if (activity.kind === 'travelling') landingOf(world, activity.to);
    return sceneFactories(this.host.display, {
      files,
      content,
      world,
      sheets: sheetsNeeded(content, world, state, battle ?? this.watched?.directEncounter),
    });
  }

  /** The rules say what happened, and this turns it into the flow. */
  private follow({ type }: WorldMessage): void {
    const { signals, records } = this.host.services;
    const floor = this.watched || this.saver.isLetGo ? undefined : this.run.floor;
    if (type === 'arrived' && floor) records.offer(DEPTH_RECORDS, floor.seed, floor.depth);
    if (type === 'departed') signals.raise('travel');
    if (type === 'battle-began' || type === 'rewound') signals.raise('fight');
    if (type === 'battle-left' && this.run.state.activity.kind === 'exploring') signals.raise('explore');
    if (type === 'game-finished') this.finish();
  }

  private finish(): void {
    const { run, watched } = this;
    const { signals } = this.host.services;
    if (!run.floor || watched)
      return signals.raise('show-ending', { ...run.player.totals, cards: endingOf(run.content, run) });
    void this.saver.forget('this');
    signals.raise('delve-ended', run.floor);
  }
}
