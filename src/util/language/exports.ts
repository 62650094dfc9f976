// What Java's language does and JavaScript's does not.
export { divide, remainder, valueBefore } from './arithmetic.js';
export { at, checkIndex, checkLength, cloneArray, newArray, setAt } from './arrays.js';
export { cast, cloneObject, declareInterfaces, implement } from './classes.js';
export { initialize, onFirstUse } from './initialization.js';
export { Resources } from './resources.js';
