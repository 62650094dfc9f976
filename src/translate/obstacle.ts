import type { Position } from './parse/tree.js';

/** Why something cannot be translated exactly. It is thrown where that is found, and caught for each member. */
export class Obstacle extends Error {
  /**
   * @param message the cause and a way on
   * @param position the place in the Java. The nearest node around the fault fills it in
   */
  constructor(
    message: string,
    public position?: Position,
  ) {
    super(message);
  }
}

/** A failure of the translator itself costs one member, and not the whole run. */
function unforeseen({ message, stack }: Error): Obstacle {
  const isTooDeep = /call stack|recursion/i.test(message);
  const text = isTooDeep
    ? 'This code is nested too deeply. Split it into shorter statements'
    : `The translator failed here (${message}). Please report this, and port the member by hand`;
  return Object.assign(new Obstacle(text), { stack });
}

/** Runs `work`, and gives an obstacle from it this position unless it has a nearer one. */
export function placed<T>(position: Position, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const obstacle = error instanceof Obstacle ? error : unforeseen(error as Error);
    obstacle.position ??= position;
    throw obstacle;
  }
}

/** Runs `work`, and gives its result or its obstacle. */
export function attempt<T>(work: () => T): T | Obstacle {
  try {
    return work();
  } catch (error) {
    if (error instanceof Obstacle) return error;
    throw error;
  }
}
