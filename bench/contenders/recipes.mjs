// The recipes of the manual: their Java as the translator gives it, and their TypeScript as it stands there.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { IMPORTS, INPUTS, recipes, run, show } from '../../test/java/recipes.mjs';

// The package can name itself only from inside its own folder, and bench/ has a manifest of its own.
const require = createRequire(new URL('../../package.json', import.meta.url));

/** Those whose Java calls no library that the translator lacks. */
export const translatableRecipes = () => recipes().filter(({ title }) => !/Jasypt/.test(title));

/** Another process translates, so that this one has compiled no more than its rival. */
async function translated({ java }) {
  const input = `${IMPORTS} class Recipe { ${java} }`;
  const code = execFileSync(process.execPath, [require.resolve('./dist/node/cli.js'), 'translate', '-'], {
    input,
    stdio: 'pipe',
  });
  return new (await run(String(code), require)).Recipe();
}

const contender = (load) => async (job) => {
  const recipe = recipes().find(({ title }) => title === job.recipe);
  const { write, read } = recipe;
  const functions = await load(recipe);
  const call = ({ name, parameters }, written) => functions[name](...parameters.map((each) => INPUTS[each] ?? written));
  return {
    run: read ? () => call(read, call(write)) : () => call(write),
    toBytes: (result) => Buffer.from(show(result)),
  };
};

export const RECIPE_CONTENDERS = {
  'jca-ts': contender(translated),
  'by hand': contender(({ sources }) => run(sources[0], require)),
};
