import type Phaser from 'phaser';
import type { Point } from '../../rules/vector.ts';
import type { Display } from '../display.ts';
import type { Rig } from '../rig.ts';
import { StageScene } from './stage-scene.ts';

/** In map pixels. */
export type Figure = ({ points: readonly Point[]; closed: boolean } | { centre: Point; radius: number }) & {
  colour: number;
  /** How opaque its inside and its edge are. By default it is only an edge. */
  fill?: number;
  edge?: number;
};

/** Lines and washes over a whole composite, for the makers' tools. A release has none of it. */
export class SketchScene extends StageScene {
  constructor(
    display: Display,
    rig: Rig,
    private readonly figures: () => readonly Figure[],
  ) {
    super(display, rig);
  }

  protected create(): () => void {
    const pen = this.scene.add.graphics();
    return () => {
      const pixel = 1 / this.display.viewport.zoom;
      // A line along the middle of a pixel fills just that one.
      pen.clear().setPosition(pixel / 2, pixel / 2);
      for (const figure of this.figures()) draw(pen, figure, pixel);
    };
  }
}

function draw(pen: Phaser.GameObjects.Graphics, figure: Figure, width: number): void {
  const { colour, fill = 0, edge = 1 } = figure;
  pen.beginPath();
  if ('radius' in figure) pen.arc(figure.centre.x, figure.centre.y, figure.radius, 0, 2 * Math.PI);
  else figure.points.forEach(({ x, y }, index) => (index === 0 ? pen.moveTo(x, y) : pen.lineTo(x, y)));
  const isClosed = 'radius' in figure || figure.closed;
  if (isClosed) pen.closePath();
  if (isClosed && fill > 0) pen.fillStyle(colour, fill).fillPath();
  if (edge > 0) pen.lineStyle(width, colour, edge).strokePath();
}
