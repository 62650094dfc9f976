// Lets Node import a port as it lies: TypeScript, imports with either extension or none, and `jca-ts` from outside a project.
import type { LoadHook, ResolveHook } from 'node:module';

/** What the hooks are told. */
export interface HookSettings {
  /** The URL from which `jca-ts` is found if the port's own project lacks it. */
  readonly home: string;
  /** The URL of the port's folder. The specifier `port:NAME` is NAME as an import there finds it. */
  readonly folder: string;
  /** The translator's JavaScript for each file that is still as the translator writes it, by URL. */
  readonly untouched: Readonly<Record<string, string>>;
}

/** Node runs this in a thread of its own, from its text, so it may name nothing outside itself. */
function hooks({ home, folder, untouched }: HookSettings): { resolve: ResolveHook; load: LoadHook } {
  const fs = process.getBuiltinModule('node:fs');
  const modules = process.getBuiltinModule('node:module');
  const { fileURLToPath } = process.getBuiltinModule('node:url');

  function toJavaScript(code: string, url: string): string {
    const fileName = fileURLToPath(url);
    const installed = <Tool>(name: string): Partial<Tool> | undefined => {
      for (const from of [url, `${process.cwd()}/`, home]) {
        try {
          return modules.createRequire(from)(name);
        } catch {
          // The next place may have it.
        }
      }
      return undefined;
    };
    type TypeScript = { transpileModule(code: string, options: object): { outputText: string } };
    type Esbuild = { transformSync(code: string, options: object): { code: string } };
    type Stripper = { stripTypeScriptTypes?(code: string, options: object): string };
    const compilerOptions = { target: 'ES2022', module: 'ESNext' };
    const compiled =
      installed<TypeScript>('typescript')?.transpileModule?.(code, { fileName, compilerOptions }).outputText ??
      installed<Esbuild>('esbuild')?.transformSync?.(code, { loader: 'ts', target: 'es2022' }).code ??
      (modules as Stripper).stripTypeScriptTypes?.(code, { mode: 'transform' });
    if (compiled !== undefined) return compiled;
    throw new Error(
      `Node ${process.versions.node} cannot run TypeScript. Run "npm install --save-dev typescript@6", use Node 22.13 or later, or give --against the compiled JavaScript`,
    );
  }

  const isOwnFile = (url: string = ''): boolean => url.startsWith('file:') && !url.includes('/node_modules/');

  return {
    resolve: async (specifier, context, next) => {
      if (specifier.startsWith('.') && isOwnFile(context.parentURL)) {
        const inTypeScript = specifier.replace(/\.([cm]?)js$/, '.$1ts');
        const exact = /ts$/.test(context.parentURL!) ? [inTypeScript, specifier] : [specifier, inTypeScript];
        const guesses = ['.ts', '.js', '/index.ts', '/index.js'].map((ending) => specifier + ending);
        const isFile = (each: string): boolean =>
          fs.statSync(new URL(each, context.parentURL), { throwIfNoEntry: false })?.isFile() ?? false;
        return next([...exact, ...guesses].find(isFile) ?? specifier, context);
      }
      const name = specifier.replace(/^port:/, '');
      try {
        return await next(name, name === specifier ? context : { ...context, parentURL: folder });
      } catch (error) {
        if (!/^jca-ts($|\/)/.test(name)) throw error;
        return next(name, { ...context, parentURL: home });
      }
    },
    load: (url, context, next) => {
      if (!isOwnFile(url) || !/\.(m?ts|js)$/.test(url)) return next(url, context);
      const code = fs.readFileSync(new URL(url), 'utf8');
      const source = url.endsWith('ts') ? (untouched[url] ?? toJavaScript(code, url)) : code;
      // The folder may have no package.json, or one that says CommonJS.
      const isModule = url.endsWith('ts') || /^(import|export)\s/m.test(source);
      return isModule ? { format: 'module', source, shortCircuit: true } : next(url, context);
    },
  };
}

/** The hooks as a module for `register`. */
export const hooksModule = (settings: HookSettings): string =>
  `data:text/javascript,${encodeURIComponent(`export const { resolve, load } = (${hooks})(${JSON.stringify(settings)});`)}`;
