export { StringReader, StringWriter } from '../io/string-streams.js';
