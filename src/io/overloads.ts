// A Java subclass overrides `read()` or `write(int)` and inherits the overloads that take arrays. In JavaScript the one
// method hides them all, and would take an array for a byte. So a method that declares no more parameters than the
// single-byte overload is given the others back. Taking a method for that by mistake only costs speed, since every
// stream must handle single bytes.

type Method = (this: never, ...args: never[]) => unknown;

/** A list with a rest or default parameter, which `length` does not count. */
const UNCOUNTED_PARAMETER = /^[\w\s]*\([^()/]*(\.\.\.|=)/;

/**
 * Replaces each single-byte method of this name, on `stream` and its prototypes, with `complete(method)`.
 * @param arity how many parameters the single-byte overload has
 */
export function restoreOverloads<M extends Method>(
  stream: object,
  name: string,
  arity: number,
  complete: (method: M) => M,
): void {
  for (let owner: object | null = stream; owner; owner = Object.getPrototypeOf(owner)) {
    const method: M | undefined = Object.getOwnPropertyDescriptor(owner, name)?.value;
    if (method && method.length <= arity && !UNCOUNTED_PARAMETER.test(`${method}`)) {
      Object.defineProperty(owner, name, { value: complete(method) });
    }
  }
}
