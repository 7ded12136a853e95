import type { Size } from '../../tiled/image-size.ts';
import type { Point } from '../../tiled/model.ts';

/** A clear pixel between neighbours, so that a turned or scaled picture never shows another's edge. */
const GAP = 1;
/** A shelf takes nothing that would leave more than this share of its height empty. */
const MOST_WASTE = 0.25;

/** Finds room in a rectangle for pictures as they come, in rows. */
export class Shelves {
  /** Each with the place of its next picture. */
  private readonly shelves: (Point & { height: number })[] = [];
  private top = 0;

  constructor(private readonly size: Size) {}

  hasRoomFor(picture: Size): boolean {
    const fitsBelow = picture.width <= this.size.width && this.top + picture.height <= this.size.height;
    return fitsBelow || this.shelfFor(picture) !== undefined;
  }

  /** Only for a picture that there is room for. */
  place(picture: Size): Point {
    const shelf = this.shelfFor(picture) ?? this.addShelf(picture.height);
    const { x, y } = shelf;
    shelf.x += picture.width + GAP;
    return { x, y };
  }

  private shelfFor({ width, height }: Size) {
    const suits = (shelf: number) => height <= shelf && height >= shelf * (1 - MOST_WASTE);
    return this.shelves.find((shelf) => suits(shelf.height) && shelf.x + width <= this.size.width);
  }

  private addShelf(height: number) {
    const shelf = { x: 0, y: this.top, height };
    this.shelves.push(shelf);
    this.top += height + GAP;
    return shelf;
  }
}
