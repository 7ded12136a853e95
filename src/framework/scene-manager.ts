import { Scope, type Disposable } from './scope.ts';
import type { Raiser } from './signals.ts';

export interface Loading {
  signal: AbortSignal;
  /** Says how far one scene has come, in files. */
  report: (done: number, total: number) => void;
}

/** Loads unseen, then starts. It may be disposed at any point, in mid-load too. */
export interface Scene extends Disposable {
  load(loading: Loading): Promise<void>;
  start(): void;
}

/** One main scene, and the partial scenes that are drawn over it in order. */
export interface Composite<Name> {
  main: Name;
  partials: readonly Name[];
}

/** What covers the screen while scenes change. */
export interface Curtain {
  /** Resolves once nothing shows through. */
  close(): Promise<void>;
  showProgress(share: number): void;
  showFailure(error: unknown, retry: () => void): void;
  open(): void;
}

export type SceneSignals = {
  'loading-started': undefined;
  'main-scene-active': undefined;
  'composite-loaded': undefined;
};

export interface SceneRequest<Scenes, Name extends keyof Scenes> {
  composite: Composite<Name>;
  /** Fetches what the scenes have in common, and says how to make each. */
  prepare(): Promise<{ [N in Name]: () => Scenes[N] & Scene }>;
  /** Hands over the scenes, just before `composite-loaded`. */
  receive(scenes: Pick<Scenes, Name>): void;
}

/** Keeps one composite on screen. The old one stays until the new one has loaded in full. */
export class SceneManager implements Disposable {
  private shown = new Scope();
  private pending: Scope | undefined;
  private isCovered = false;
  private readonly held: (() => void)[] = [];

  constructor(
    private readonly curtain: Curtain,
    private readonly signals: Raiser<SceneSignals>,
  ) {}

  /** Fades to a composite. A load still under way is cancelled; one that fails offers a retry. */
  show<Scenes, Name extends keyof Scenes>(request: SceneRequest<Scenes, Name>): void {
    this.isCovered = true;
    void this.load(request, this.curtain.close(), (error) => this.curtain.showFailure(error, () => this.show(request)));
    this.signals.raise('loading-started');
  }

  /** Swaps in a composite with no fade. If it fails, the one on screen carries on. Behind the curtain it is `show`. */
  replace<Scenes, Name extends keyof Scenes>(
    request: SceneRequest<Scenes, Name>,
    onFailure: (error: unknown) => void,
  ): void {
    if (this.isCovered) this.show(request);
    else void this.load(request, Promise.resolve(), onFailure);
  }

  /** For messages from the network, which must not meet a half-built scene: delivers now, or after the load. */
  whenSettled(deliver: () => void): void {
    if (this.pending) this.held.push(deliver);
    else deliver();
  }

  /** Leaves the screen empty. */
  dispose(): void {
    this.pending?.dispose();
    this.pending = undefined;
    this.held.length = 0;
    this.shown.dispose();
  }

  private async load<Scenes, Name extends keyof Scenes>(
    request: SceneRequest<Scenes, Name>,
    covered: Promise<void>,
    onFailure: (error: unknown) => void,
  ): Promise<void> {
    this.pending?.dispose();
    const scope = (this.pending = new Scope());
    const [loaded] = await Promise.allSettled([this.loadScenes(request, scope), covered]);
    if (scope.signal.aborted) return;
    // Starting counts as loading: a request that is made meanwhile overtakes it, and messages still wait.
    const starting = (this.pending = new Scope());
    if (loaded.status === 'fulfilled') {
      this.shown.dispose();
      this.shown = scope;
      this.start(request, loaded.value, starting.signal);
    } else {
      scope.dispose();
      onFailure(loaded.reason);
    }
    if (this.pending === starting) this.pending = undefined;
    for (const deliver of this.held.splice(0)) this.whenSettled(deliver);
  }

  private async loadScenes<Scenes, Name extends keyof Scenes>(
    request: SceneRequest<Scenes, Name>,
    scope: Scope,
  ): Promise<Map<Name, Scene>> {
    const factories = await request.prepare();
    const { signal } = scope;
    signal.throwIfAborted();
    const { main, partials } = request.composite;
    const scenes = new Map<Name, Scene>([main, ...partials].map((name) => [name, scope.own(factories[name]())]));
    const progress = new Map<Scene, { done: number; total: number }>();
    const sum = (of: 'done' | 'total') => [...progress.values()].reduce((count, part) => count + part[of], 0);
    const load = (scene: Scene) =>
      scene.load({
        signal,
        report: (done, total) => {
          progress.set(scene, { done, total });
          if (!signal.aborted) this.curtain.showProgress(sum('done') / Math.max(1, sum('total')));
        },
      });
    await Promise.all([...scenes.values()].map(load));
    return scenes;
  }

  private start<Scenes, Name extends keyof Scenes>(
    request: SceneRequest<Scenes, Name>,
    scenes: Map<Name, Scene>,
    overtaken: AbortSignal,
  ) {
    for (const [name, scene] of scenes) {
      scene.start();
      if (name === request.composite.main) this.signals.raise('main-scene-active');
      if (overtaken.aborted) return;
    }
    request.receive(Object.fromEntries(scenes) as Pick<Scenes, Name>);
    this.isCovered = false;
    this.curtain.open();
    this.signals.raise('composite-loaded');
  }
}
