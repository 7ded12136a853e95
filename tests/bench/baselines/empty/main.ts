import { createPhaser } from '../../../../src/stage/create-phaser.ts';

const game = await createPhaser(document.body);
game.scene.add('empty', {}, true);
document.body.dataset.state = 'title';
