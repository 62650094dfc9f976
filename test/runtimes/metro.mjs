// `metro.mjs entry resolver` writes bundle.js with React Native's transformer, and fails on a warning.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import Metro from 'metro';
import { getDefaultConfig, mergeConfig } from 'metro-config';

const [entry, resolver] = process.argv.slice(2);
const tool = (name) => fileURLToPath(new URL(`node_modules/${name}`, import.meta.url));
const projectRoot = path.dirname(entry);

/** What Metro and Babel add to a bundle. A real project has them installed. */
const HELPERS = { '@babel/runtime': tool('@babel/runtime'), 'metro-runtime': tool('metro-runtime') };

const defaults = await getDefaultConfig(projectRoot);
const config = mergeConfig(defaults, {
  projectRoot,
  watchFolders: [projectRoot, ...Object.values(HELPERS)],
  resolver: {
    extraNodeModules: HELPERS,
    sourceExts: [...defaults.resolver.sourceExts, 'mjs'],
    useWatchman: false,
    ...JSON.parse(resolver),
  },
  transformer: { babelTransformerPath: tool('@react-native/metro-babel-transformer') },
  cacheStores: ({ FileStore }) => [new FileStore({ root: process.cwd() })],
  fileMapCacheDirectory: process.cwd(),
  maxWorkers: 1,
  reporter: {
    update({ type, message }) {
      if (type !== 'resolver_warning') return;
      console.error(message);
      process.exitCode = 1;
    },
  },
});
await Metro.runBuild(config, { entry, out: 'bundle.js', platform: 'android', dev: false, minify: false });
