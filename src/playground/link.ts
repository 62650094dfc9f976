// Loads a translation in a worker, where no import map can say what `jca-ts` is.

/** The package's entry points, by the names under which they are imported. */
export type Library = Readonly<Record<string, object>>;

/** One comment or one import. They match only in an unbroken run from the module's start, so never inside a string. */
const PREAMBLE = /\s*(?:\/\/.*|\/\*[^]*?\*\/|((?:im|ex)port \{[^}]*\} from )'([^']*)';)/gy;

const urlOf = (code: string): string => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

/** Runs a module's code, and gives its exports. */
export function load(code: string, library: Library): Promise<Record<string, unknown>> {
  Object.assign(globalThis, { 'jca-ts': library });
  const linked = code.replace(PREAMBLE, (whole, head: string | undefined, specifier: string) => {
    if (!head) return whole;
    if (!library[specifier])
      throw new Error(`This code imports ${specifier}, which a page cannot have. Run it on Node`);
    const names = Object.keys(library[specifier]).join(', ');
    return `\n${head}'${urlOf(`export const { ${names} } = globalThis['jca-ts']['${specifier}'];`)}';`;
  });
  return import(urlOf(linked));
}
