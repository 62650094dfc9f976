import fc from 'fast-check';
import { IllegalArgumentException } from 'jca-ts';
import { Base64 as ApacheBase64 } from 'jca-ts/commons-codec';
import { AndroidBase64, Base64 } from 'jca-ts/util';
import { fromHex, sample, toHex, utf8 } from '../support.js';

const ODD_DIGITS = fromHex('fbffbf00');

describe('Base64', () => {
  test('gives the answers of RFC 4648, section 10', () => {
    ['', 'Zg==', 'Zm8=', 'Zm9v', 'Zm9vYg==', 'Zm9vYmE=', 'Zm9vYmFy'].forEach((text, length) => {
      const bytes = utf8('foobar'.slice(0, length));
      expect(Base64.getEncoder().encodeToString(bytes)).toBe(text);
      expect(Base64.getEncoder().encode(bytes)).toStrictEqual(utf8(text));
      expect(Base64.getDecoder().decode(text)).toStrictEqual(bytes);
      expect(Base64.getDecoder().decode(utf8(text))).toStrictEqual(bytes);
    });
  });

  test('agrees with Buffer on the URL alphabet without padding', () => {
    const agrees = (bytes) => {
      const text = Buffer.from(bytes).toString('base64url');
      expect(Base64.getUrlEncoder().withoutPadding().encodeToString(bytes)).toBe(text);
      expect(toHex(Base64.getUrlDecoder().decode(text))).toBe(toHex(bytes));
    };
    fc.assert(fc.property(fc.uint8Array(), agrees), { seed: 1 });
    agrees(sample(100_000));
  });

  test('MIME puts its separator between lines only', () => {
    const line = 'A'.repeat(76);
    expect(Base64.getMimeEncoder().encodeToString(new Uint8Array(114))).toBe(`${line}\r\n${line}`);
    expect(Base64.getMimeEncoder(7, utf8('\n')).encodeToString(ODD_DIGITS)).toBe('+/+/\nAA==');
    expect(Base64.getMimeEncoder(-1, utf8('\n')).encodeToString(ODD_DIGITS)).toBe('+/+/AA==');
    expect(() => Base64.getMimeEncoder(4, utf8('='))).toThrow(IllegalArgumentException);
  });

  // OpenJDK 17's answers, from the basic and the MIME decoder. Null is a refusal.
  test.each([
    ['QQ', '41', '41'],
    ['QR==', '41', '41'],
    ['Q', null, null],
    ['QQ=', null, null],
    ['QUJD=', null, null],
    ['QQ===', null, '41'],
    ['QQ==\n', null, '41'],
    ['QQ=\n=', null, null],
    ['QQ==QQ==', null, null],
    ['Q-_ Q', null, '41'],
  ])('decodes %j', (text, ...answers) => {
    [Base64.getDecoder(), Base64.getMimeDecoder()].forEach((decoder, i) => {
      if (answers[i] === null) expect(() => decoder.decode(text)).toThrow(IllegalArgumentException);
      else expect(toHex(decoder.decode(text))).toBe(answers[i]);
    });
  });

  test('names the decoder that would take the text', () => {
    expect(() => Base64.getDecoder().decode('-_-_')).toThrow(/getUrlDecoder/);
    expect(() => Base64.getUrlDecoder().decode('+/+/')).toThrow(/getDecoder/);
  });

  test('never names a decoder that would give other bytes', () => {
    const decoders = {
      getDecoder: (text) => Base64.getDecoder().decode(text),
      getUrlDecoder: (text) => Base64.getUrlDecoder().decode(text),
      getMimeDecoder: (text) => Base64.getMimeDecoder().decode(text),
      decodeBase64: ApacheBase64.decodeBase64,
    };
    const advised = new Set();
    for (const [urlSafe, lineLength] of [
      [true, 0],
      [true, 8],
      [false, 0],
      [false, 8],
    ] as const) {
      const text = new ApacheBase64(lineLength, utf8('\n'), urlSafe).encodeToString(ODD_DIGITS);
      for (const decode of [decoders.getDecoder, decoders.getUrlDecoder]) {
        try {
          decode(text);
        } catch (error) {
          const [name] = /get\w*Decoder|decodeBase64/.exec(`${error}`)!;
          expect(toHex(decoders[name](text))).toBe(toHex(ODD_DIGITS));
          advised.add(name);
        }
      }
    }
    expect([...advised].sort()).toEqual(Object.keys(decoders).sort());
    expect(() => decoders.getDecoder('-----BEGIN PUBLIC KEY-----')).toThrow(/readPublicKey/);
    expect(() => decoders.getDecoder('QQ%3D%3D')).toThrow(/escapes/);
  });

  test('writes into an array that is long enough', () => {
    const target = new Uint8Array(5);
    expect(Base64.getDecoder().decode(utf8('+/+/AA=='), target)).toBe(4);
    expect(toHex(target)).toBe('fbffbf0000');
    expect(() => Base64.getEncoder().encode(ODD_DIGITS, target)).toThrow(IllegalArgumentException);
    expect(() => Base64.getEncoder().encode('text' as never)).toThrow(/getBytes/);
  });
});

describe('AndroidBase64', () => {
  const { DEFAULT, NO_PADDING, NO_WRAP, CRLF, URL_SAFE } = AndroidBase64;

  test.each([
    [DEFAULT, '+/+/AA==\n'],
    [NO_WRAP | CRLF, '+/+/AA=='],
    [CRLF, '+/+/AA==\r\n'],
    [URL_SAFE | NO_PADDING, '-_-_AA\n'],
  ])('flags %d', (flags, text) => {
    expect(AndroidBase64.encodeToString(ODD_DIGITS, flags)).toBe(text);
    expect(AndroidBase64.decode(text, flags)).toStrictEqual(ODD_DIGITS);
  });

  test('ends every line, and writes none for no input', () => {
    expect(AndroidBase64.encodeToString(new Uint8Array(114), DEFAULT)).toBe(`${'A'.repeat(76)}\n`.repeat(2));
    expect(AndroidBase64.encodeToString(new Uint8Array(0), DEFAULT)).toBe('');
  });

  test('takes ranges', () => {
    expect(AndroidBase64.encode(utf8('.foo.'), 1, 3, NO_WRAP)).toStrictEqual(utf8('Zm9v'));
    expect(AndroidBase64.decode(utf8('AZm9vA'), 1, 4, DEFAULT)).toStrictEqual(utf8('foo'));
  });

  test('skips foreign characters, but refuses wrong padding and missing flags', () => {
    expect(toHex(AndroidBase64.decode('Q-Q=\n=!', DEFAULT))).toBe('41');
    for (const text of ['Q', 'QQ=', 'QQ===', 'QQ==QQ']) {
      expect(() => AndroidBase64.decode(text, DEFAULT)).toThrow(IllegalArgumentException);
    }
    expect(() => AndroidBase64.decode('QQ', undefined)).toThrow(IllegalArgumentException);
  });
});
