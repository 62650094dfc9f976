// Finds the user's JDK.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** The commands of a JDK, and its release, such as 17. */
export interface Jdk {
  readonly java: string;
  readonly javac: string;
  readonly release: number;
}

/** The JDK of `JAVA_HOME`, or else the one on the path. */
export function findJdk(): Jdk {
  const home = process.env.JAVA_HOME;
  for (const folder of home ? [path.join(home, 'bin'), ''] : ['']) {
    const [java, javac] = ['java', 'javac'].map((name) => path.join(folder, name));
    const { stdout, stderr, status } = spawnSync(javac, ['-version'], { encoding: 'utf8' });
    const release = status === 0 ? /javac (?:1\.)?(\d+)/.exec(stdout + stderr)?.[1] : undefined;
    if (release) return { java, javac, release: Number(release) };
  }
  throw new Error('check runs your Java, so it needs a JDK, and javac was not found. Install one, or set JAVA_HOME');
}
