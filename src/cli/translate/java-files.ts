import fs from 'node:fs';
import path from 'node:path';

/** These declare no class. */
const DESCRIPTORS = new Set(['module-info.java', 'package-info.java']);

/** Gives the result of `read`, or undefined if the system refuses, as it does for a broken link. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/**
 * The Java files under some folders, outside hidden folders and `node_modules`. Links are followed last, and each
 * folder is entered once, so a file keeps its own name and a circle of links ends.
 * @param onFailure hears of a folder that cannot be listed
 */
export function javaFilesIn(folders: readonly string[], onFailure?: (error: unknown) => void): string[] {
  const files: string[] = [];
  const entered = new Set<string>();
  const roots = [...folders];

  function enter(folder: string, realPath: string): void {
    if (entered.has(realPath)) return;
    entered.add(realPath);
    let entries: fs.Dirent[] = [];
    try {
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      onFailure?.(error);
    }
    const prefix = path.join(folder, '_').slice(0, -1);
    for (const entry of entries) {
      const { name } = entry;
      if (name.startsWith('.') || name === 'node_modules' || DESCRIPTORS.has(name)) continue;
      const file = prefix + name;
      const target = entry.isSymbolicLink() ? ifReadable(() => fs.statSync(file)) : entry;
      if (entry.isDirectory()) enter(file, path.join(realPath, name));
      else if (target?.isDirectory()) roots.push(file);
      else if (target?.isFile() && name.endsWith('.java')) files.push(file);
    }
  }

  for (const root of roots) enter(root, fs.realpathSync.native(root));
  return files;
}
