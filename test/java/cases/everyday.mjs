// The small classes of Java's library, and the helpers of Apache and Guava, on seeded inputs.
const repeat = (count, make) => Array.from({ length: count }, make);
const textOf = (rng, pieces, most) => repeat(rng.int(most + 1), () => rng.pick([...pieces])).join('');
const orNull = (rng, value) => (rng.int(8) === 0 ? null : value);

/** A case that takes the same steps `count` times. */
const often = (id, count, steps) => ({ id, run: (context) => repeat(count, () => steps(context)) });

/** The methods of `StringUtils`, by their arguments after the text: a string, or a number. */
const STRING_UTILS = {
  '': 'length isEmpty isNotEmpty isBlank isNotBlank isNumeric trim strip deleteWhitespace upperCase lowerCase reverse',
  s: `equals equalsIgnoreCase startsWith endsWith contains defaultIfEmpty defaultIfBlank substringBefore substringAfter
    substringBeforeLast substringAfterLast removeStart removeEnd`,
  n: 'substring left right repeat leftPad rightPad',
  nn: 'substring mid',
  ns: 'leftPad rightPad',
  ss: 'replace',
};

function* apache() {
  for (const [shape, names] of Object.entries(STRING_UTILS)) {
    yield often(`StringUtils with (${shape})`, 40, ({ U, see, rng }) => {
      const text = (most) => orNull(rng, textOf(rng, rng.pick(['aAb', 'aß1 \t\u00a0\u2003\u001f😀$', '12٣']), most));
      for (const name of names.split(/\s+/)) {
        const args = [text(6), ...[...shape].map((kind) => (kind === 's' ? text(2) : rng.int(14) - 5))];
        see(`${name} ${JSON.stringify(args)}`, () => U.StringUtils[name](...args));
      }
    });
  }
  yield often('StringUtils.split and join', 60, ({ U, see, rng }) => {
    const parts = U.StringUtils.split(textOf(rng, 'ab,; \n', 10), orNull(rng, textOf(rng, ',;', 2)));
    see('joined', () => U.StringUtils.join(parts, '|'));
    see('with null', () => U.StringUtils.join(new U.ArrayList(['a', null, 'b']), textOf(rng, ',;', 2)));
  });
  yield often('ArrayUtils', 40, ({ U, see, rng }) => {
    const bytes = () => rng.bytes(rng.int(6));
    see('subarray', () => U.ArrayUtils.subarray(bytes(), rng.int(9) - 2, rng.int(9) - 2));
    see('addAll', () => U.ArrayUtils.addAll(bytes(), orNull(rng, bytes())));
    see('isEmpty', () => U.ArrayUtils.isEmpty(orNull(rng, bytes())));
  });
  yield often('Base32', 150, ({ C, see, rng }) => {
    const codec = new C.Base32(rng.int(3) === 0);
    see('encode', () => codec.encodeAsString(rng.bytes(rng.int(12))));
    const text = textOf(rng, 'ABVWZabvz0127ABVWZ8 _-é=ß', 18);
    see(`decode ${text}`, () => codec.decode(text));
  });
  yield often('HmacUtils', 12, ({ C, see, rng }) => {
    const algorithm = rng.pick(['HmacMD5', 'HmacSHA1', 'HmacSHA256', 'HmacNone']);
    see('hmacHex', () => new C.HmacUtils(algorithm, textOf(rng, 'aé', 3)).hmacHex(textOf(rng, 'aé😀', 5)));
    see('hmac', () => new C.HmacUtils(algorithm, rng.bytes(70)).hmac(rng.bytes(9)));
  });
}

function* guava() {
  for (const kind of ['base64', 'base64Url', 'base32', 'base32Hex', 'base16']) {
    yield often(`BaseEncoding.${kind}`, 50, ({ U, see, rng }) => {
      const change = rng.pick([undefined, 'omitPadding', 'lowerCase', 'upperCase']);
      const codec = see(`${change}`, () => (change ? U.BaseEncoding[kind]()[change]() : U.BaseEncoding[kind]()));
      if (!codec) return;
      const text = see('encode', () => codec.encode(rng.bytes(rng.int(9))));
      const changed = text.slice(0, text.length - rng.int(3)) + textOf(rng, '=aA2-+ ', 2);
      see('decode', () => codec.decode(text));
      see(`decode ${changed}`, () => codec.decode(changed));
    });
  }
  yield often('Joiner, Ints and Longs', 30, ({ U, see, rng }) => {
    const joiner = rng.pick([(it) => it, (it) => it.skipNulls(), (it) => it.useForNull('?')])(U.Joiner.on('&'));
    const map = new U.HashMap();
    repeat(4, () => map.put(textOf(rng, 'abc', 3), orNull(rng, 'v')));
    see('values', () => joiner.join(map.values()));
    see('map', () => joiner.withKeyValueSeparator('=').join(map));
    see('Ints', () => U.Ints.toByteArray(U.Ints.fromByteArray(rng.bytes(3 + rng.int(3)))));
    see('Longs', () => Number(U.Longs.fromByteArray(rng.bytes(7 + rng.int(3)))));
  });
}

const CHARSETS = ['UTF-8', 'ISO-8859-1', 'GBK', 'UTF-16', 'US-ASCII', 'none'];

function* java() {
  yield often('UUID', 60, ({ U, see, rng }) => {
    const [named, other] = repeat(2, () => U.UUID.nameUUIDFromBytes(rng.bytes(rng.int(70))));
    see('named', () => `${named.toString()} ${named.version()} ${named.hashCode()} ${named.compareTo(other)}`);
    see('round trip', () => U.UUID.fromString(named.toString().toUpperCase()).equals(named));
    const text = repeat(rng.pick([4, 5, 5, 5]), () => rng.pick('1+g11111') + textOf(rng, '09aF', 9)).join('-');
    see(text, () => U.UUID.fromString(text).toString());
  });
  yield often('URLEncoder and URLDecoder', 150, ({ U, see, rng }) => {
    const [plain, charset] = [textOf(rng, "aZ9 .-*_~!'(+%/é中😀\n", 8), rng.pick(CHARSETS)];
    see(`encode ${plain} ${charset}`, () => U.URLEncoder.encode(plain, charset));
    const coded = textOf(rng, ['%41', '%e4', '%B8', '%ad', '%C3', '+', 'a', 'é', '%41', '%', '%4', '%zz', '%-1'], 4);
    see(`decode ${coded}`, () => U.URLDecoder.decode(coded, charset === 'none' ? 'UTF-8' : charset));
  });
  yield often('CRC32', 10, ({ U, see, rng }) => {
    const crc = new U.CRC32();
    crc.update(rng.bytes(rng.int(99)));
    crc.update(rng.int(999) - 500);
    see('range', () => crc.update(rng.bytes(9), rng.int(6), rng.int(7)));
    see('value', () => Number(crc.getValue()));
  });
  yield often('Instant and TimeUnit', 40, ({ U, see, rng }) => {
    const [instant, other] = repeat(2, () =>
      U.Instant.ofEpochMilli((rng.int(2e9) - 1e9) * rng.pick([1, 1000, 200_001])),
    );
    see(
      'Instant',
      () => `${instant.toString()} ${instant.getEpochSecond()} ${instant.getNano()} ${instant.hashCode()}`,
    );
    see('compareTo', () => `${instant.compareTo(other)} ${instant.compareTo(instant.plusMillis(7))}`);
    const [from, to] = repeat(2, () => U.TimeUnit[rng.pick(['NANOSECONDS', 'MILLISECONDS', 'MINUTES', 'DAYS'])]);
    see('convert', () => Number(to.convert(rng.int(2e9) - 1e9, from)));
  });
  yield often('SimpleDateFormat', 80, ({ U, see, rng }) => {
    const parts = "y yy yyyy M MM MMM d dd EEE H HH h hh a mm ss S SSS Z X XX XXX z 'T' '' 'o''c' 年".split(' ');
    const pattern = repeat(5, () => rng.pick(parts)).join(rng.pick(['-', ':']));
    const [format, zone] = [
      new U.SimpleDateFormat(pattern),
      rng.pick(['UTC', 'GMT', 'GMT+8', 'GMT-0330', 'GMT+05:45', 'GMT-0']),
    ];
    format.setTimeZone(U.TimeZone.getTimeZone(zone));
    see(`${pattern} ${zone}`, () => format.format((rng.int(4e9) - 1e9) * 1001));
  });
  yield often('readers and writers', 50, ({ J, U, see, rng }) => {
    const [charset, sink] = [rng.pick(CHARSETS.slice(0, -1)), new J.ByteArrayOutputStream()];
    const writer = new U.BufferedWriter(new U.OutputStreamWriter(sink, charset));
    repeat(4, () => (writer.write(textOf(rng, 'aé中😀\r\n', 5)), rng.int(2) && writer.flush()));
    see('flushed', () => sink.toByteArray());
    writer.close();
    see('closed', () => writer.write('a'));
    const reader = new U.BufferedReader(
      new U.InputStreamReader(new J.ByteArrayInputStream(sink.toByteArray()), charset),
    );
    repeat(8, () => see('read', () => (rng.int(3) ? reader.readLine() : reader.read())));
    reader.close();
    see('closed', () => reader.readLine());
  });
}

export default function* () {
  for (const group of [apache, guava, java]) yield* group();
}
