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

/** Runs `work`, and gives an obstacle from it this position unless it has a nearer one. */
export function placed<T>(position: Position, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Obstacle) error.position ??= position;
    throw error;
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
