// Runs the Java and the TypeScript of docs/recipes.md, and has each open what the other wrote. With `--record`, also saves
// what Java wrote, for the tests that run without it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { REFEREE, jar, javaTool, scratchFolder } from './jvm.mjs';
import { follow } from './ours.mjs';
import { IMPORTS, INPUTS, RECORDED, load, recipes, show } from './recipes.mjs';

const { values } = parseArgs({ options: { record: { type: 'boolean' } } });
const file = path.join(scratchFolder(), 'Recipe.java');
follow(REFEREE);

/** The Java expression for a value that `show` made, by its type or its format as a key. */
function literal(kind, shown, algorithm) {
  const bytes = `Base64.getDecoder().decode("${shown}")`;
  return {
    String: JSON.stringify(shown),
    'byte[]': bytes,
    RAW: `new SecretKeySpec(${bytes}, "AES")`,
    'PKCS#8': `KeyFactory.getInstance("${algorithm}").generatePrivate(new PKCS8EncodedKeySpec(${bytes}))`,
    'X.509': `KeyFactory.getInstance("${algorithm}").generatePublic(new X509EncodedKeySpec(${bytes}))`,
  }[kind];
}

function javaCall({ name, parameters }, written) {
  const kindOf = (input) => (typeof input === 'string' ? 'String' : (input.getFormat?.() ?? 'byte[]'));
  const argument = (input) => (input ? literal(kindOf(input), show(input), input.getAlgorithm?.()) : written);
  return `${name}(${parameters.map((parameter) => argument(INPUTS[parameter])).join(', ')})`;
}

/** Compiles a Java block, and gives the result of each call as `show` would. */
function runJava(block, calls) {
  fs.writeFileSync(
    file,
    `${IMPORTS}
    class Recipe {
      ${block}
      static void show(Object value) {
        if (value instanceof Key key) value = key.getEncoded();
        System.out.println(value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : value);
      }
      public static void main(String[] arguments) throws Exception {
        ${calls.map((call) => `show(new Recipe().${call});`).join('\n')}
      }
    }`,
  );
  const options = [
    '-Dfile.encoding=UTF-8',
    '-Dstdout.encoding=UTF-8',
    '-cp',
    ['jasypt', 'bcprov'].map(jar).join(path.delimiter),
  ];
  return execFileSync(javaTool('java'), [...options, file], { encoding: 'utf8' }).split(/\r?\n/);
}

const recorded = {};
for (const recipe of recipes()) {
  const { title, write, read, expected } = recipe;
  const sides = await Promise.all(recipe.sources.map((source) => load(recipe, source, createRequire(import.meta.url))));
  const weWrote = await Promise.all(sides.map((side) => side.write()));
  const readings = read ? weWrote.map((shown) => javaCall(read, literal(write.type, shown))) : [];
  const [javaWrote, ...javaRead] = runJava(recipe.java, [javaCall(write), ...readings]);
  recorded[title] = javaWrote;

  for (const [i, side] of sides.entries()) {
    const checks = read
      ? { 'Java reads ours': javaRead[i] === expected, "we read Java's": (await side.read(javaWrote)) === expected }
      : { 'the same key': weWrote[i] === javaWrote };
    for (const [claim, holds] of Object.entries(checks)) {
      console.log(`${holds ? 'ok    ' : 'FAILED'} ${title}, block ${i + 1}: ${claim}`);
      if (!holds) process.exitCode = 1;
    }
  }
}
if (values.record && REFEREE === 17) fs.writeFileSync(RECORDED, `${JSON.stringify(recorded, null, 2)}\n`);
