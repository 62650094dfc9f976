import type { Digest } from '../../../engine/digest.js';
import { type Steps, runLater } from '../../../lang/steps.js';

/** Below this length, hashing here takes less time than a round trip to another thread. */
const STEP_LENGTH = 64 * 1024;

function* absorb(engine: Pick<Digest, 'update'>, input: Uint8Array): Steps<void> {
  for (let offset = 0; offset < input.length; offset += STEP_LENGTH) {
    engine.update(input, offset, Math.min(STEP_LENGTH, input.length - offset));
    yield;
  }
}

/**
 * Gives a digest or a MAC its last piece and ends the message, without holding up the event loop.
 * @param whole asks the platform for the result, if the piece is all of the message
 */
export async function endLater(
  engine: Pick<Digest, 'update'>,
  input: Uint8Array,
  whole: (() => Promise<Uint8Array | undefined>) | undefined,
  end: () => Uint8Array,
): Promise<Uint8Array> {
  const result = input.length >= STEP_LENGTH && (await whole?.());
  if (result) return result;
  await runLater(absorb(engine, input));
  return end();
}
