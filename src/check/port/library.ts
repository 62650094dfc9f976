// The port's own copy of this package. Its keys and collections are the ones that the port's code accepts.
import type * as Jca from '../../index.js';
import type * as Util from '../../util.js';

export type Library = typeof Jca & typeof Util;

/** Imports the package as the hooks find it from the port's folder. */
export async function loadLibrary(javaRelease: number): Promise<Library> {
  const [jca, util] = await Promise.all(['', '/util'].map((entry) => import(`port:jca-ts${entry}`)));
  const library: Library = { ...jca, ...util };
  library.Security.setProperty('jca.javaVersion', javaRelease >= 25 ? '25' : javaRelease >= 21 ? '21' : '17');
  return library;
}
