// Regular expressions. A constant one is checked now, and becomes JavaScript's own where that is exact and easy to read.
import { UntranslatedError } from '../../../../util/lang/errors.js';
import { readReplacement } from '../../../../util/lang/regex/pattern.js';
import { type Translation, checkGroup, checkSearchable, translatePattern } from '../../../../util/lang/regex/syntax.js';
import type { Row, Table, Template, Use } from '../../rows.js';
import { each, refused } from '../shorthands.js';
import { constantText, inert, literal, present } from './shorthands.js';
import { requiredText } from './strings.js';

const AT_RUN_TIME =
  'This pattern is read when the code runs. It throws UntranslatedError if JavaScript cannot match it as Java does';

/**
 * A row whose first argument is a pattern.
 * @param general what serves for any pattern
 * @param special what serves better for this one. It throws what is to be refused
 */
const withPattern =
  (general: Template, special: (translation: Translation, use: Use) => Template | void, flagsAt?: number): Row =>
  (use) => {
    const [pattern, flags] = [constantText(use.arguments[0]), flagsAt ? use.arguments[flagsAt].constant : 0];
    if (pattern === undefined || typeof flags !== 'number') return { to: general, note: AT_RUN_TIME };
    try {
      return special(translatePattern(pattern, flags), use) ?? general;
    } catch (error) {
      // Any other failure is Java's too, when the code runs.
      return error instanceof UntranslatedError ? { refusal: error.message } : general;
    }
  };

/** A literal that has grown much longer than Java's pattern is no gain to its reader. */
const isReadable = (source: string, use: Use): boolean =>
  source.length <= 1.5 * constantText(use.arguments[0])!.length + 16;

function checkAllGroups(translation: Translation): void {
  for (let group = 1; group <= translation.groupCount; group++) checkGroup(translation, group);
}

const matching =
  (text: (use: Use) => string) =>
  ({ wholeSource, flags }: Translation, use: Use): Template | undefined =>
    isReadable(wholeSource, use) ? `/${wholeSource}/${flags}.test(${text(use)})` : undefined;

const replacing =
  (isGlobal: boolean) =>
  (translation: Translation, use: Use): Template | undefined => {
    checkSearchable(translation);
    const replacement = constantText(use.arguments[1]);
    if (replacement === undefined) return void checkAllGroups(translation);
    const parts = readReplacement(replacement, translation);
    const written = parts.map((part, i) => {
      if (typeof part === 'string') return part.replace(/\$/g, '$$$$');
      checkGroup(translation, part);
      return part === 0 ? '$&' : `$${String(part).padStart(/^\d/.test(parts.slice(i + 1).join('')) ? 2 : 1, '0')}`;
    });
    const { source, flags, mayBeEmpty, groupCount } = translation;
    // After an empty match Java steps into a surrogate pair, and the flag `u` steps over it.
    if ((flags && mayBeEmpty) || translation.mayStartInPair || groupCount > 99 || !isReadable(source, use))
      return undefined;
    const text = written.join('');
    return `$this.replace(/${source}/${isGlobal ? 'g' : ''}${flags}, ${text === replacement ? '$1' : literal(text)})`;
  };

function checkAll(translation: Translation): void {
  checkSearchable(translation);
  checkAllGroups(translation);
}

/** The rows. */
export const REGEX: Table = {
  'java.lang.String': {
    members: {
      'matches(String)': withPattern(
        'Pattern.matches($0, $this)',
        matching((use) => present('$this', use.receiver)),
      ),
      'replaceAll(String,String)': withPattern('replaceAll($this, $0, $1)', replacing(true)),
      'replaceFirst(String,String)': withPattern('replaceFirst($this, $0, $1)', replacing(false)),
      split: withPattern('split($this, $all)', (translation) => checkSearchable(translation)),
    },
  },
  'java.util.regex.Pattern': {
    as: 'Pattern',
    same: 'matcher(CharSequence) split(CharSequence) split(CharSequence,int)',
    members: {
      ...each('UNIX_LINES CASE_INSENSITIVE MULTILINE LITERAL DOTALL quote(String) pattern() toString()', inert()),
      'compile(String)': withPattern('Pattern.compile($0)', checkAll),
      'compile(String,int)': withPattern('Pattern.compile($0, $1)', checkAll, 1),
      'matches(String,CharSequence)': withPattern(
        'Pattern.matches($0, $1)',
        matching((use) => requiredText('$1', use.arguments[1])),
      ),
    },
  },
  'java.util.regex.MatchResult': {
    as: 'Matcher',
    same: 'group() groupCount() start end',
    members: { 'group(int)': { nullable: true } },
  },
  'java.util.regex.Matcher': {
    as: 'Matcher',
    same: 'pattern() reset matches() lookingAt() find group() groupCount() appendReplacement appendTail replaceAll replaceFirst',
    members: {
      'quoteReplacement(String)': inert(),
      ...each('group(int) group(String)', { nullable: true }),
      ...each('start end', { range: [-1, 2 ** 30] }),
      'toString()': refused("A Matcher's text is not supported. Print its group()"),
    },
  },
};
