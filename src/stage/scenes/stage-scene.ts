import Phaser from 'phaser';
import type { Loading, Scene } from '../../framework/scene-manager.ts';
import { Scope } from '../../framework/scope.ts';
import type { Display } from '../display.ts';
import type { Rig } from '../rig.ts';

/** A scene of a composite, on a Phaser scene of its own whose camera follows the rig. */
export abstract class StageScene implements Scene {
  protected readonly scope = new Scope();
  protected readonly scene = new Phaser.Scene({ key: Phaser.Utils.String.UUID(), plugins: [] });

  constructor(
    protected readonly display: Display,
    readonly rig: Rig,
  ) {}

  async load(_loading: Loading): Promise<void> {}

  start(): void {
    const { scene, rig, display } = this;
    const { key } = scene.sys.settings;
    display.phaser.scene.add(key, scene, true);
    this.scope.defer(() => display.phaser.scene.remove(key));
    const draw = this.create();
    scene.events.on(Phaser.Scenes.Events.UPDATE, () => {
      display.viewport.aim(scene.cameras.main, rig.view);
      draw();
    });
  }

  dispose(): void {
    this.scope.dispose();
  }

  /** Builds what the scene shows, and gives the function that brings it up to date for a frame. */
  protected abstract create(): () => void;
}
