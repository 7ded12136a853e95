/** Each mixes the colour `under` a pixel with the colour `over` it, as the W3C's compositing formulas do. */
const MIXES: Record<string, string> = {
  overlay: 'hardLight(over, under)',
  darken: 'min(under, over)',
  lighten: 'max(under, over)',
  'color-dodge': 'min(under / max(1.0 - over, 0.0001), 1.0)',
  'color-burn': '1.0 - min((1.0 - under) / max(over, 0.0001), 1.0)',
  'hard-light': 'hardLight(under, over)',
  'soft-light': 'softLight(under, over)',
  difference: 'abs(under - over)',
  exclusion: 'under + over - 2.0 * under * over',
};

/** Whether a blend mode is beyond the GPU's own blending, and must read a copy of what is already drawn. */
export function readsBackdrop(blendMode: string): boolean {
  return Object.hasOwn(MIXES, blendMode);
}

export const VERTEX_SHADER = `
uniform mat4 uProjectionMatrix;
attribute vec2 inPosition;
attribute vec2 inTexCoord;
attribute vec4 inTint;
varying vec2 texCoord;
varying vec4 tint;
varying float tinted;
void main() {
  gl_Position = uProjectionMatrix * vec4(inPosition, 1.0, 1.0);
  texCoord = inTexCoord;
  tint = vec4(inTint.bgr * inTint.a, inTint.a);
  tinted = step(inTint.r * inTint.g * inTint.b, 0.999);
}`;

/** Tiled lays a picture over white before it tints it, so translucent pixels lean towards the tint. */
const HEADER = `
#ifdef GL_FRAGMENT_PRECISION_HIGH
precision highp float;
#else
precision mediump float;
#endif
uniform sampler2D uPage;
varying vec2 texCoord;
varying vec4 tint;
varying float tinted;
vec4 tintedPixel() {
  vec4 pixel = texture2D(uPage, texCoord);
  return vec4(pixel.rgb + tinted * (1.0 - pixel.a) * (pixel.a - pixel.rgb), pixel.a) * tint;
}`;

export function fragmentShader(blendMode: string): string {
  if (!readsBackdrop(blendMode)) return `${HEADER}\nvoid main() { gl_FragColor = tintedPixel(); }`;
  return `${HEADER}
uniform sampler2D uBackdrop;
uniform vec2 uResolution;
vec3 hardLight(vec3 under, vec3 over) {
  return mix(2.0 * under * over, 1.0 - 2.0 * (1.0 - under) * (1.0 - over), step(0.5, over));
}
vec3 softLight(vec3 under, vec3 over) {
  vec3 lifted = mix(((16.0 * under - 12.0) * under + 4.0) * under, sqrt(under), step(0.25, under));
  return under + (2.0 * over - 1.0) * mix(under * (1.0 - under), lifted - under, step(0.5, over));
}
void main() {
  vec4 pixel = tintedPixel();
  vec3 under = texture2D(uBackdrop, gl_FragCoord.xy / uResolution).rgb;
  vec3 over = min(pixel.rgb / max(pixel.a, 0.0001), 1.0);
  gl_FragColor = vec4((${MIXES[blendMode]}) * pixel.a, pixel.a);
}`;
}
