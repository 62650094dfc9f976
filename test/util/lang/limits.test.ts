// What the Java programs in test/translate/programs cannot show: refusals, other runtimes, and later releases.
import * as J from 'jca-ts';
import * as U from 'jca-ts/util';
import { host } from '../../../src/util/lang/host.js';

jest.mock('../../../src/util/lang/host.js', () => ({
  ...jest.requireActual('../../../src/util/lang/host.js'),
  host: jest.fn(() => ({})),
}));

const thrownBy = (action) => {
  try {
    return action();
  } catch (error) {
    return error;
  }
};

describe('caught', () => {
  const deep = () => deep() + 1;

  test.each([
    ['java.lang.NullPointerException', () => (null as unknown as string).length],
    ['java.lang.StackOverflowError', deep],
    ['java.lang.ArithmeticException', () => 1n % BigInt(0)],
    ['java.lang.OutOfMemoryError', () => 'a'.repeat(2 ** 31)],
    ['java.lang.OutOfMemoryError', () => new Array(2 ** 32)],
  ])('gives a %s', (name, action) => expect(U.getName(U.getClass(U.caught(thrownBy(action))))).toBe(name));

  test('rethrows what is not listed, what is no error, and what was not translated', () => {
    const error = new J.BadPaddingException('bad');
    expect(U.caught(error, J.IOException, J.GeneralSecurityException)).toBe(error);
    expect(thrownBy(() => [U.caught(error, U.JavaError)])).toBe(error);
    expect(thrownBy(() => [U.caught('text')])).toBe('text');
    expect(() => U.caught(new U.UntranslatedError('left out'), U.Throwable)).toThrow('left out');
  });
});

describe('what has no exact twin is refused', () => {
  test.each(['a*+', '(?>a)', '\\Ga', '(?x)a', '(?iu)a', '(a)?\\1', '(?<=.)a', '\\p{InGreek}', '[\\p{L}&&[^a]]'])(
    'the pattern %s',
    (pattern) => expect(() => U.Pattern.compile(pattern)).toThrow(U.UntranslatedError),
  );

  test('a loop that JavaScript ends or fills in another way, unless only a whole match is asked for', () => {
    expect(U.Pattern.matches('(|a)*', 'aa')).toBe(true);
    expect(() => U.split('aa', '(|a)*')).toThrow(U.UntranslatedError);
    expect(U.replaceAll('ab', '(?:(a)|b)+', '-')).toBe('-');
    expect(() => U.replaceAll('ab', '(?:(a)|b)+', '$1')).toThrow(U.UntranslatedError);
    expect(() => U.replaceAll('😀', '(?!\\W)', '-')).toThrow(U.UntranslatedError);
  });

  test.each([
    ['a power that is rounded', () => U.pow(10, 23)],
    ['a root', () => U.pow(2, 0.5)],
    ['a date in a format', () => U.format('%tY', 0n)],
    ["a JVM's property", () => U.System.getProperty('java.version')],
    ['the name of an unknown class', () => U.getName(class Unknown {})],
  ])('%s', (_, action) => expect(action).toThrow(U.UntranslatedError));

  test("a charset, where the platform's table is not the expected one", () => {
    const decode = jest.spyOn(TextDecoder.prototype, 'decode').mockReturnValueOnce('é\n'.repeat(128));
    expect(() => U.getBytes('a', 'windows-1250')).toThrow(J.UnsupportedEncodingException);
    decode.mockRestore();
    expect([...U.getBytes('Ł', 'windows-1250')]).toEqual([0xa3]);
  });
});

test('no message quotes the text that was no number', () => {
  for (const parse of [U.Integer.parseInt, U.Long.parseLong, U.Double.parseDouble, U.BigInteger.parse]) {
    const error = thrownBy(() => parse('hunter2'));
    expect([error.name, error.message.includes('hunter2')]).toEqual(['NumberFormatException', false]);
  }
});

test('later releases print the fewest digits', () => {
  const printed = () => [U.doubleToString(2e23), U.floatToString(2 ** 31), U.doubleToString(5e-324)];
  expect(printed()).toEqual(['1.9999999999999998E23', '2.14748365E9', '4.9E-324']);
  J.Security.setProperty('jca.javaVersion', '21');
  expect(printed()).toEqual(['2.0E23', '2.1474836E9', '4.9E-324']);
  expect([2 ** -12, 2 ** 87].map(U.floatToString)).toEqual(['2.4414062E-4', '1.5474251E26']);
  J.Security.setProperty('jca.javaVersion', '17');
});

test('with no process, each finished line goes to the console', () => {
  const [log, error] = (['log', 'error'] as const).map((name) => jest.spyOn(console, name).mockImplementation());
  U.System.out.print('é');
  expect(log).not.toHaveBeenCalled();
  U.System.out.printf('%d\nrest', 1).flush();
  U.printStackTrace(new J.RuntimeException('outer', new J.IOException()));
  expect(host).toHaveBeenCalled();
  expect(log.mock.calls).toEqual([['é1'], ['rest']]);
  expect(error.mock.calls.flat().filter((line) => !line.startsWith('\tat '))).toEqual([
    'java.lang.RuntimeException: outer',
    'Caused by: java.io.IOException',
  ]);
  jest.restoreAllMocks();
});
