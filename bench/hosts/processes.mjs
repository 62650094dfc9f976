// A host starts a contender on a job and gives `{ ask(command, number), stop() }`. If it cannot, `missing` says why.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const BOUNCY_CASTLE_JAR = process.env.BCPROV_JAR ?? '/usr/share/java/bcprov.jar';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function startProcess(contender, command, args) {
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async ask(command, number = 0) {
      child.stdin.write(`${command} ${number}\n`);
      const { done, value } = await lines.next();
      if (done) throw new Error(`${contender} failed`);
      return value;
    },
    async stop() {
      child.stdin.end();
      await closed;
    },
  };
}

/** Node. */
export const nodeHost = {
  start: (job) => startProcess(job.contender, process.execPath, [pathOf('node-child.mjs'), JSON.stringify(job)]),
};

/** The first line of `java --version`, if Java is on the PATH. */
export const javaVersion = spawnSync('java', ['--version'], { encoding: 'utf8' }).stdout?.split('\n')[0];
const hasJdk = javaVersion && spawnSync('javac', ['--version']).status === 0;

// Compiling in the foreground ends the warm-up sooner, and a small nursery is soon paged in.
const JVM_FLAGS = ['-Xbatch', '-XX:+UseSerialGC', '-Xmn16m'];

let classPath;

function compileContender() {
  const classes = pathOf('../node_modules/.cache/java');
  execFileSync('javac', ['-d', classes, pathOf('../contenders/Contender.java')]);
  return classes + path.delimiter + BOUNCY_CASTLE_JAR;
}

function whyNoJava(provider) {
  if (!hasJdk) return 'java and javac are not on the PATH. Install a JDK, 17 or later';
  if (provider === 'BC' && !fs.existsSync(BOUNCY_CASTLE_JAR)) return `${BOUNCY_CASTLE_JAR} is missing. Set BCPROV_JAR`;
  return undefined;
}

/** The JVM, with one of its providers. */
export const javaHost = (provider) => ({
  missing: whyNoJava(provider),
  start({ bytes, ...job }) {
    classPath ??= compileContender();
    const properties = Object.entries({ ...job, ...bytes, provider }).map(([name, value]) => `-D${name}=${value}`);
    return startProcess(job.contender, 'java', [...JVM_FLAGS, ...properties, '-cp', classPath, 'Contender']);
  },
});
