import { expect, test } from 'vitest';
import { missingFrom } from '../../../scripts/lib/lean-phaser.js';

test('a part of Phaser that the build lacks is found, though not in a comment', () => {
  const code = `
    // Not Phaser.Tweens.
    scene.add.image(Phaser.BlendModes.ADD, Phaser.Math.Between(1, 2));
    this.scene.add.text(Phaser.GameObjects.Sprite, Phaser.Scenes.Events.UPDATE);`;
  expect(missingFrom(code)).toEqual(['Phaser.Math.Between', 'Phaser.GameObjects.Sprite', 'scene.add.text']);
});
