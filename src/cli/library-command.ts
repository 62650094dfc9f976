// What the commands that run the library share: its set-up, and the way its exceptions are told.
import { BouncyCastleProvider } from '../bc.js';
import { Security } from '../index.js';
import { Exception } from '../lang/exceptions.js';
import { RELEASES, RELEASE_PROPERTY } from '../provider/releases.js';
import { inTermsOfOptions } from './advice.js';
import { choiceOption } from './command.js';
import { note } from './note.js';

/** Runs `action` with BC installed last, as the release of `--java` would, and gives the exit code. */
export async function withLibrary(
  options: { readonly java?: string },
  action: () => number | Promise<number>,
): Promise<number> {
  Security.setProperty(RELEASE_PROPERTY, choiceOption(options, 'java', RELEASES) ?? RELEASES[0]);
  Security.addProvider(new BouncyCastleProvider());
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof Exception)) throw error;
    note(`${error.name}: ${inTermsOfOptions(error.message)}`);
    return 1;
  }
}
