import type Phaser from 'phaser';
import type { FileSource } from '../tiled/files.ts';
import type { Colour, ImageRef, Point } from '../tiled/model.ts';
import { ContentError } from '../tiled/problem.ts';

/** The pixels as the file has them, with no colour profile applied and the colour key cleared. */
export async function loadImage(files: FileSource, image: ImageRef): Promise<HTMLCanvasElement> {
  const bytes = image.embedded ?? (await files.read(image.path));
  const canvas = await (isSvg(bytes) ? decodeSvg(bytes) : decodeBitmap(bytes)).catch(() => {
    throw ContentError.of({
      file: image.path,
      message: 'This is not an image that a browser can show: it is damaged, vast, or of another format.',
      cure: 'Save it again as PNG, JPEG, GIF, BMP, WebP or SVG.',
    });
  });
  if (image.transparent) clearColour(canvas, image.transparent);
  return canvas;
}

/** Loads an image as a texture, in place of any that has the key. Frames can then be added to it. */
export async function loadTexture(
  textures: Phaser.Textures.TextureManager,
  files: FileSource,
  image: ImageRef,
  key: string,
): Promise<Phaser.Textures.Texture> {
  const canvas = await loadImage(files, image);
  const limit = textureLimit(textures);
  if (Math.max(canvas.width, canvas.height) > limit) {
    throw ContentError.of({
      file: image.path,
      message: `At ${canvas.width}×${canvas.height} pixels, this image is too large for this device.`,
      cure: `Keep each side within ${limit}.`,
    });
  }
  return addTexture(textures, key, canvas);
}

/** Unlike Phaser's `addCanvas`, this keeps no second copy of the pixels. */
export function addTexture(
  textures: Phaser.Textures.TextureManager,
  key: string,
  canvas: HTMLCanvasElement,
): Phaser.Textures.Texture {
  if (textures.exists(key)) textures.remove(key);
  const texture = textures.create(key, canvas);
  if (!texture) throw new Error(`The texture ${key} could not be created.`);
  texture.add('__BASE', 0, 0, 0, canvas.width, canvas.height);
  return texture;
}

/** Replaces some of a texture's pixels, at a place from its top left. */
export function patchTexture(
  texture: Phaser.Renderer.WebGL.Wrappers.WebGLTextureWrapper,
  pixels: ImageData | HTMLCanvasElement,
  { x, y }: Point,
): void {
  const { gl, glTextureUnits, glWrapper } = texture.renderer;
  glTextureUnits.bind(texture, 0);
  // As Phaser keeps all its textures.
  glWrapper.updateTexturing({ texturing: { flipY: true, premultiplyAlpha: true } });
  gl.texSubImage2D(gl.TEXTURE_2D, 0, x, texture.height - y - pixels.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
}

/** The longest side of a texture on this device. */
export function textureLimit(textures: Phaser.Textures.TextureManager): number {
  return (textures.game.renderer as Phaser.Renderer.WebGL.WebGLRenderer).getMaxTextureSize();
}

/** A blank canvas in main memory, where there is no limit on texture size and reading back is cheap. */
export function createPen(width: number, height: number): CanvasRenderingContext2D {
  return penOf(Object.assign(document.createElement('canvas'), { width, height }));
}

/** All of it, or so many columns from the left. */
export const pixelsOf = (canvas: HTMLCanvasElement, width = canvas.width): ImageData =>
  penOf(canvas).getImageData(0, 0, width, canvas.height);

function penOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error(`The browser refused a canvas of ${canvas.width}×${canvas.height} pixels.`);
  return pen;
}

function isSvg(bytes: Uint8Array): boolean {
  return /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 64)));
}

async function decodeBitmap(bytes: Uint8Array): Promise<HTMLCanvasElement> {
  const bitmap = await createImageBitmap(new Blob([bytes.slice()]), { colorSpaceConversion: 'none' });
  try {
    return paint(bitmap);
  } finally {
    bitmap.close();
  }
}

async function decodeSvg(bytes: Uint8Array): Promise<HTMLCanvasElement> {
  const svg = new DOMParser().parseFromString(new TextDecoder().decode(bytes), 'image/svg+xml').documentElement;
  if (!(svg instanceof SVGSVGElement) || svg.querySelector('parsererror')) throw new Error('Not SVG.');
  // Tiled takes a missing or relative size from the view box, where a browser would assume 300×150.
  for (const side of ['width', 'height'] as const) {
    const relative = svg.getAttribute(side)?.endsWith('%') ?? true;
    if (relative && svg.hasAttribute('viewBox')) svg.setAttribute(side, String(svg.viewBox.baseVal[side]));
  }
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  await image.decode();
  return paint(image);
}

function paint(image: ImageBitmap | HTMLImageElement): HTMLCanvasElement {
  const pen = createPen(image.width, image.height);
  pen.drawImage(image, 0, 0);
  // A canvas past the browser's size limit fails only when it is read.
  pen.getImageData(0, 0, 1, 1);
  if (!image.width || !image.height || pen.isContextLost?.()) throw new Error('No pixels.');
  return pen.canvas;
}

function clearColour(canvas: HTMLCanvasElement, { r, g, b }: Colour): void {
  const pen = penOf(canvas);
  const pixels = pen.getImageData(0, 0, canvas.width, canvas.height);
  const { data } = pixels;
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] === r && data[at + 1] === g && data[at + 2] === b) data[at + 3] = 0;
  }
  pen.putImageData(pixels, 0, 0);
}
