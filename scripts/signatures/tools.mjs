// What the two generators share: reading the translator's source, asking Java, and writing or checking a file.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const JARS =
  `bcprov bcpkix bcutil commons-codec commons-lang commons-lang3 commons-io commons-logging slf4j-api log4j-1.2
  log4j-api guava spring3-core jaxb-api`.split(/\s+/);

/** Debian's jars. .ci/run names their packages. */
const jars = JARS.map((name) => `/usr/share/java/${name}.jar`);

/** The exports of some modules of src/translate/library, together. `plugins` are esbuild's. */
export async function importLibrary(names, plugins = []) {
  const contents = names.map((name) => `export * from './${name}.js';`).join('');
  const stdin = { contents, resolveDir: 'src/translate/library' };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false, plugins });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}

/** The `java` of a JDK 25: in the folder `JDK_BIN`, or where Linux installs it. */
function java25() {
  if (process.env.JDK_BIN) return path.join(process.env.JDK_BIN, 'java');
  const installed =
    fs.existsSync('/usr/lib/jvm') && fs.readdirSync('/usr/lib/jvm').find((name) => name.includes('-25-'));
  if (!installed) throw new Error('Install a JDK 25, or set JDK_BIN to the folder of its java.');
  return `/usr/lib/jvm/${installed}/bin/java`;
}

/** The signatures of those of these classes that exist, and of their supertypes, by qualified name. */
export function askJava(classNames) {
  const missing = jars.filter((jar) => !fs.existsSync(jar));
  if (missing.length > 0) throw new Error(`Install the Debian packages that hold ${missing.join(', ')}.`);
  const args = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', 'scripts/signatures/Signatures.java', jars.join(':')];
  const printed = execFileSync(java25(), args, { input: classNames.join('\n'), encoding: 'utf8', maxBuffer: 1 << 26 });
  const classes = printed.trim().split('\n\n');
  return new Map(classes.map((text) => text.split(/\n(.*)/s, 2)));
}

/** Writes a generated file. Under `--check` it fails instead, if the file would change. */
export function deliver(file, text) {
  if (!process.argv.includes('--check')) return fs.writeFileSync(file, text);
  if (fs.readFileSync(file, 'utf8') === text) return;
  console.error(`${file} is out of date. Run this again without --check, and commit it.`);
  process.exitCode = 1;
}
