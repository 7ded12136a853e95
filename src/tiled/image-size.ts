import type { FileSource } from './files.ts';
import type { ImageRef } from './model.ts';
import { ContentError } from './problem.ts';

export interface Size {
  width: number;
  height: number;
}

const PIXELS_PER_UNIT: Readonly<Record<string, number>> = {
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};

/** The size of a PNG, JPEG, GIF, BMP, WebP or SVG image, from its header; nothing for anything else. */
export function imageSize(bytes: Uint8Array): Size | undefined {
  try {
    const size = readHeader(bytes);
    return size && size.width > 0 && size.height > 0 ? size : undefined;
  } catch (error) {
    // A DataView throws this when the file ends too soon.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The real size of a map's image; nothing when it is missing or unreadable. */
export async function measureImage(files: FileSource, image: ImageRef): Promise<Size | undefined> {
  try {
    return imageSize(image.embedded ?? (await files.read(image.path)));
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

function readHeader(bytes: Uint8Array): Size | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  if (head.startsWith('\x89PNG')) return pngSize(view);
  if (head.startsWith('GIF8')) return { width: view.getUint16(6, true), height: view.getUint16(8, true) };
  if (head.startsWith('\xff\xd8')) return jpegSize(view);
  if (head.startsWith('BM')) return bmpSize(view);
  if (head.startsWith('RIFF') && head.startsWith('WEBPVP8', 8)) return webpSize(view, head.charAt(15));
  return svgSize(new TextDecoder().decode(bytes.subarray(0, 65_536)));
}

/** Walks to the last chunk, so that a half-written file is not taken for an image. */
function pngSize(view: DataView): Size {
  const IEND = 0x49454e44;
  for (let at = 8; view.getUint32(at + 4) !== IEND;) at += 12 + view.getUint32(at);
  return { width: view.getUint32(16), height: view.getUint32(20) };
}

function jpegSize(view: DataView): Size | undefined {
  for (let at = 2; view.getUint8(at) === 0xff;) {
    const marker = view.getUint8(at + 1);
    const startsFrame = marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
    if (startsFrame) return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  return undefined;
}

function bmpSize(view: DataView): Size {
  const hasOldHeader = view.getUint32(14, true) === 12;
  if (hasOldHeader) return { width: view.getUint16(18, true), height: view.getUint16(20, true) };
  return { width: view.getInt32(18, true), height: Math.abs(view.getInt32(22, true)) };
}

function webpSize(view: DataView, variant: string): Size {
  if (variant === 'X') {
    return { width: (view.getUint32(24, true) & 0xffffff) + 1, height: (view.getUint32(26, true) >>> 8) + 1 };
  }
  if (variant === 'L') {
    const bits = view.getUint32(21, true);
    return { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1 };
  }
  return { width: view.getUint16(26, true) & 0x3fff, height: view.getUint16(28, true) & 0x3fff };
}

function svgSize(text: string): Size | undefined {
  const tag = /<svg\s[^<>]*>/.exec(text)?.[0];
  if (!tag) return undefined;
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1]?.trim() ?? '';
  const pixels = (name: string): number => {
    const unit = /[a-z%]{0,2}$/.exec(attribute(name))?.[0] || 'px';
    return parseFloat(attribute(name)) * (PIXELS_PER_UNIT[unit] ?? NaN);
  };
  const [, , boxWidth = NaN, boxHeight = NaN] = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number);
  const [width, height] = [pixels('width'), pixels('height')];
  const scale = width / boxWidth || height / boxHeight || 1;
  return { width: Math.round(width || boxWidth * scale), height: Math.round(height || boxHeight * scale) };
}
