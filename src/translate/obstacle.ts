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
