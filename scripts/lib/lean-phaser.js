// A Vite plugin that builds Phaser from its sources, with only the parts that the stage uses.
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';

const SOURCES = join(dirname(createRequire(import.meta.url).resolve('phaser/package.json')), 'src').replaceAll(
  '\\',
  '/',
);
const ENTRY = '\0lean-phaser';

/** What `Phaser.…` has, and the source of each. */
const PARTS = {
  BlendModes: 'renderer/BlendModes',
  'Core.Events': 'core/events/index',
  Game: 'core/Game',
  'GameObjects.Extern': 'gameobjects/extern/Extern',
  'Renderer.Events': 'renderer/events/index',
  'Renderer.WebGL.RenderNodes.BatchHandlerQuad': 'renderer/webgl/renderNodes/BatchHandlerQuad',
  Scale: 'scale/const/SCALE_MODE_CONST',
  Scene: 'scene/Scene',
  'Scenes.Events': 'scene/events/index',
  'Textures.FilterMode': 'textures/const',
  TintModes: 'renderer/TintModes',
  'Utils.String.UUID': 'utils/string/UUID',
};
const CONSTANTS = ['WEBGL'];

/** What `scene.add` has, beside `existing`. */
const FACTORIES = { graphics: 'gameobjects/graphics/GraphicsFactory', image: 'gameobjects/image/ImageFactory' };

/** Every scene has these. Each registers itself as it is imported. */
const SCENE_PLUGINS = [
  'events/EventEmitter',
  'cameras/2d/CameraManager',
  'gameobjects/GameObjectCreator',
  'gameobjects/GameObjectFactory',
  'scene/ScenePlugin',
  'gameobjects/DisplayList',
  'gameobjects/UpdateList',
];

/** Phaser's core imports these, but makes one only when it is asked to. */
const LEFT_OUT = [
  /^renderer\/webgl\/renderNodes\/filters\//,
  /^renderer\/webgl\/renderNodes\/(BatchHandler(PointLight|Strip)|DynamicTextureHandler)\.js/,
  /^renderer\/webgl\/renderNodes\/\w+\/\w+(Tile|TilemapGPULayer|MeshToQuad)\.js/,
  /^filters\//,
  /^textures\/DynamicTexture\.js/,
  /^input\/(keyboard\/KeyboardManager|mouse\/MouseManager|touch\/TouchManager)\.js/,
];

/** Phaser's own build sets these. */
const FEATURES = { WEBGL_RENDERER: true, CANVAS_RENDERER: false, WEBGL_DEBUG: false, FEATURE_SOUND: false };
const FEATURE = /typeof (WEBGL_RENDERER|CANVAS_RENDERER|WEBGL_DEBUG|FEATURE_SOUND|PLUGIN_\w+)/g;

function entry() {
  const from = (source) => JSON.stringify(`${SOURCES}/${source}.js`);
  const lines = [...SCENE_PLUGINS, ...Object.values(FACTORIES)].map((source) => `import ${from(source)};`);
  lines.push(`import constants from ${from('const')};`, 'const Phaser = { ...constants };');
  Object.entries(PARTS).forEach(([name, source], index) => {
    const steps = name.split('.');
    const owner = steps.slice(0, -1).reduce((above, step) => `(${above}.${step} ??= {})`, 'Phaser');
    lines.push(`import part${index} from ${from(source)};`, `${owner}.${steps.at(-1)} = part${index};`);
  });
  return [...lines, 'export default Phaser;'].join('\n');
}

/** What some JavaScript uses of Phaser that this build lacks. The types have all of it, so the compiler cannot tell. */
export function missingFrom(code) {
  const bare = code.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '');
  const has = (name) => [...Object.keys(PARTS), ...CONSTANTS].some((part) => `${name}.`.startsWith(`${part}.`));
  const named = [...bare.matchAll(/\bPhaser\.([\w.]*\w)/g)].filter(([, name]) => !has(name));
  const added = [...bare.matchAll(/\bscene\.add\.(\w+)/g)].filter(
    ([, name]) => name !== 'existing' && !FACTORIES[name],
  );
  return [...named, ...added].map(([text]) => text);
}

export function leanPhaser() {
  const sourceOf = (id) => (id.startsWith(`${SOURCES}/`) ? posix.relative(SOURCES, id) : undefined);
  const assemble = {
    name: 'lean-phaser',
    enforce: 'pre',
    resolveId: { filter: { id: /^phaser$/ }, handler: () => ENTRY },
    load: { filter: { id: /lean-phaser$/ }, handler: entry },
    transform: {
      filter: { id: /\/phaser\/src\// },
      handler(code, id) {
        const source = sourceOf(id.replaceAll('\\', '/'));
        if (source === undefined) return undefined;
        if (!LEFT_OUT.some((pattern) => pattern.test(source))) {
          return code.replace(FEATURE, (_, name) => String(FEATURES[name] ?? false));
        }
        return `module.exports = function () { throw new Error('This build of Phaser leaves out ${source}.'); };`;
      },
    },
  };
  const guard = {
    name: 'lean-phaser-guard',
    enforce: 'post',
    transform: {
      filter: { id: /\/src\/stage\// },
      handler(code) {
        const [missing] = missingFrom(code);
        if (missing) this.error(`${missing} is not in the build of Phaser. Add it to scripts/lib/lean-phaser.js.`);
      },
    },
  };
  return [assemble, guard];
}
