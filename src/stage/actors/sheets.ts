import type { Loading } from '../../framework/scene-manager.ts';
import { Scope, type Disposable } from '../../framework/scope.ts';
import { assetFolder, type Assets } from '../../rules/content/assets.ts';
import type { FileSource } from '../../tiled/files.ts';
import type { Size } from '../../tiled/image-size.ts';
import { ContentError } from '../../tiled/problem.ts';
import type { Display } from '../display.ts';
import { createPen, loadImage, pixelsOf } from '../images.ts';
import { rimOf, statureOf } from './silhouette.ts';

export type SheetKind = 'figure' | 'object' | 'effect';
export type SheetList = Partial<Record<SheetKind, Iterable<string>>>;

export interface Sheet {
  key: string;
  columns: number;
  frameHeight: number;
  /** In its own pixels, from the feet to the top of what is drawn. */
  stature: number;
  /** The key of a sheet with a white line round each frame's shape. It is made when first asked for. */
  rim(): string;
}

/** An effect is a row of squares, of any length. */
const GRIDS = { figure: { columns: 14, rows: 4 }, object: { columns: 5, rows: 1 }, effect: undefined };

/** The sprite sheets that one scene has loaded, cut into numbered frames. */
export class Sheets implements Disposable {
  private readonly scope = new Scope();
  private readonly sheets = new Map<string, Sheet>();

  constructor(
    private readonly display: Display,
    private readonly files: FileSource,
    private readonly assets: Assets,
  ) {}

  async load(list: SheetList, { signal, report }: Loading): Promise<void> {
    const kinds = Object.keys(GRIDS) as SheetKind[];
    const wanted = kinds.flatMap((kind) => [...new Set(list[kind])].map((id) => ({ kind, id })));
    report(0, wanted.length);
    await Promise.all(
      wanted.map(async ({ kind, id }) => {
        const path = this.assets[kind].get(id) ?? `${assetFolder(kind)}/${id}.png`;
        const bytes = await this.files.read(path);
        const canvas = this.display.decoded.get(bytes) ?? (await loadImage(this.files, { path, embedded: bytes }));
        this.display.decoded.set(bytes, canvas);
        signal.throwIfAborted();
        this.sheets.set(`${kind} ${id}`, this.cut(kind, path, canvas));
        report(this.sheets.size, wanted.length);
      }),
    );
  }

  find(kind: SheetKind, id: string | undefined): Sheet | undefined {
    return this.sheets.get(`${kind} ${id}`);
  }

  dispose(): void {
    this.scope.dispose();
    this.sheets.clear();
  }

  private cut(kind: SheetKind, file: string, canvas: HTMLCanvasElement): Sheet {
    const { columns, rows } = GRIDS[kind] ?? { columns: Math.ceil(canvas.width / canvas.height), rows: 1 };
    const [width, height] = [canvas.width / columns, canvas.height / rows];
    if (!Number.isInteger(width) || !Number.isInteger(height)) {
      const message = `${canvas.width}×${canvas.height} pixels do not divide into ${columns}×${rows} frames.`;
      throw ContentError.of({ file, message, cure: 'Resize the sheet.' });
    }
    const frame = { width, height };
    const { sheetPages, rims } = this.display;
    const holdRim = () => {
      const picture = rims.get(canvas) ?? paintRim(canvas, frame);
      rims.set(canvas, picture);
      return sheetPages.hold(picture, frame, this.scope);
    };
    let rim: string | undefined;
    return {
      key: sheetPages.hold(canvas, frame, this.scope),
      columns,
      frameHeight: height,
      stature: statureOf(pixelsOf(canvas, width), frame),
      rim: () => (rim ??= holdRim()),
    };
  }
}

function paintRim(sheet: HTMLCanvasElement, frame: Size): HTMLCanvasElement {
  const pen = createPen(sheet.width, sheet.height);
  pen.putImageData(new ImageData(rimOf(pixelsOf(sheet), frame), sheet.width), 0, 0);
  return pen.canvas;
}
