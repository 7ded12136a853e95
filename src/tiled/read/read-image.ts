import { decodeBase64 } from '../data/base64.ts';
import { measureImage } from '../image-size.ts';
import type { ImageRef } from '../model.ts';
import type { Fields } from './fields.ts';
import { readColour, type LoadContext } from './load-context.ts';

const DATA_URL = /^data:(?:image\/([a-z]+))?[^,]*;base64,/i;

/** The image of a tileset, a tile or an image layer. Its file need not exist. */
export async function readImage(context: LoadContext, owner: Fields): Promise<ImageRef | undefined> {
  if (!owner.has('image')) return undefined;
  const image: ImageRef = embeddedImage(context, owner) ?? { path: (await context.reader.follow(owner, 'image')).path };
  if (!image.embedded) context.reader.needed.add(image.path);
  const transparent = readColour(context, owner, 'transparentcolor');
  const width = owner.number('imagewidth', 0);
  const height = owner.number('imageheight', 0);
  return { ...image, ...(width > 0 && height > 0 && { width, height }), ...(transparent && { transparent }) };
}

/** The declared size stays if the image cannot be read. */
export async function withRealSize({ reader }: LoadContext, image: ImageRef): Promise<ImageRef> {
  return { ...image, ...(await measureImage(reader.files, image)) };
}

function embeddedImage({ embeddedImages }: LoadContext, owner: Fields): ImageRef | undefined {
  const source = owner.text('image');
  const [prefix, format = 'png'] = DATA_URL.exec(source) ?? [];
  if (!prefix) return undefined;
  const number = (embeddedImages.get(owner.file) ?? 0) + 1;
  embeddedImages.set(owner.file, number);
  try {
    const embedded = decodeBase64(source.slice(prefix.length));
    return { path: `${owner.file}#image-${number}.${format.toLowerCase()}`, embedded };
  } catch {
    throw owner.error('The embedded image is not valid base64.');
  }
}
