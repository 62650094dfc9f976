// How each of Java's charsets differs from the nearest table of the platform, be that ICU's or that of the Encoding standard.

/** A charset that agrees with ASCII. All numbers in its strings are hexadecimal. */
export interface Page {
  /** The platform's nearest table. */
  readonly label: string;
  /** The ranges of the first and second bytes of a pair. */
  readonly leads?: string;
  readonly trails?: string;
  /** Runs of `code:character:length` where Java's table is another. The character 0 takes the codes out. */
  readonly amends?: string;
  /** Pairs of `character:code` that are written so, although the table has another code for them, or none. */
  readonly oneWay?: string;
  /** The hash code of Java's table, by which a platform with yet another table is found out. */
  readonly hash: number;
  readonly aliases: string;
}

/** The pages by Java's names. */
export const PAGES: Readonly<Record<string, Page>> = {
  'EUC-KR': {
    label: 'euc-kr',
    leads: 'a1-fe',
    trails: 'a1-fe',
    amends: 'a2e6:20ac a2e7:ae a2e8:327e c9a1:0:5e fea1:0:5e',
    hash: 0x91be3fb8,
    aliases: '5601 cseuckr euc_kr euckr ks_c_5601-1987 ksc5601 ksc5601-1987 ksc5601_1987 ksc_5601',
  },
  GB2312: {
    label: 'gbk',
    leads: 'a1-f7',
    trails: 'a1-fe',
    amends:
      '80:0:80 a1a4:30fb a1aa:2015 a2a1:0:10 a2e3:0:2 a2ef:0:2 a2fd:0:2 a4f4:0:b a5f7:0:8 a6b9:0:8 a6d9:0:26 ' +
      'a7c2:0:f a7f2:0:d a8bb:0:a a8ea:0:18 a9f0:0:243 d7fa:0:5',
    hash: 0xdd947e5b,
    aliases: 'euc_cn euc-cn euccn gb2312-1980 gb2312-80 x-euc-cn',
  },
  GB18030: {
    label: 'gb18030',
    leads: '81-fe',
    trails: '40-7e 80-fe',
    amends: '80:0 a3a0:e5e5',
    hash: 0xa78a9c7a,
    aliases: 'gb18030-2022',
  },
  Big5: {
    label: 'big5',
    leads: 'a1-f9',
    trails: '40-7e a1-fe',
    amends:
      'ff:0 a145:2022 a14e:ff64 a15a:ff3f a1c2:203e a1c3:0 a1c5:0 a1e3:223c a1f2:2641 a1f3:2609 a1fe:2571:2 ' +
      'a241:ff0f a242:ff3c a244:a5 a246:a2:2 a3c0:0:22 c6a1:30fe c6a2:309d:2 c6a4:3005 c6a5:3041:53 ' +
      'c6f8:30a1:56 c7b1:414:2 c7b3:401 c7b4:416:7 c7bb:423:13 c7ce:451 c7cf:436:1a c7e9:2460:a c7f3:2474:a ' +
      'c7fd:0:9f f9d6:0:29',
    hash: 0xcde48db4,
    aliases: 'csbig5',
  },
  'x-windows-950': {
    label: 'big5',
    leads: '81-fe',
    trails: '40-7e a1-fe',
    amends: 'ff:0 8140:eeb8:7f9 8e40:e311:ba7 a3c0:0:21 c6a1:f6b1:198 f9fe:2593 fa40:e000:311',
    oneWay: '256d:a27e 256e:a2a1 256f:a2a3 2570:a2a2',
    hash: 0x611e86ba,
    aliases: 'ms950 windows-950',
  },
  Shift_JIS: {
    label: 'shift_jis',
    leads: '81-9f e0-ea',
    trails: '40-7e 80-fc',
    amends: '815c:2014 8160:301c 8161:2016 817c:2212 8191:a2:2 81ca:ac 8740:0:5c',
    oneWay: 'a5:5c 203e:7e',
    hash: 0xf1a174ce,
    aliases: 'csshiftjis ms_kanji shift-jis sjis x-sjis',
  },
  'windows-31j': {
    label: 'shift_jis',
    leads: '81-9f e0-fc',
    trails: '40-7e 80-fc',
    oneWay:
      'a2:8191 a3:8192 a5:5c ab:81e1 ac:81ca af:8150 b5:83ca b7:8145 b8:8143 bb:81e2 203e:7e 2116:8782 ' +
      '2121:8784 2160:8754 2161:8755 2162:8756 2163:8757 2164:8758 2165:8759 2166:875a 2167:875b 2168:875c ' +
      '2169:875d 221a:81e3 2220:81da 2229:81bf 222a:81be 222b:81e7 2235:81e6 2252:81e0 2261:81df 22a5:81db ' +
      '3094:8394 3231:878a ffe2:81ca',
    hash: 0xf6ff0d77,
    aliases: 'ms932 cswindows31j windows-932',
  },
  'x-windows-874': {
    label: 'windows-874',
    amends: 'db:0:4 fc:0:4',
    hash: 0xb54c530c,
    aliases: 'ms-874 ms874 windows-874',
  },
  'TIS-620': { label: 'windows-874', amends: '80:0:18 db:0:4 fc:0:4', hash: 0xcad1e911, aliases: 'tis620 tis620.2533' },
  'windows-1250': { label: 'windows-1250', hash: 0x3ff766a3, aliases: 'cp1250 cp5346' },
  'windows-1251': { label: 'windows-1251', hash: 0xb6684e55, aliases: 'ansi-1251 cp1251 cp5347' },
  'windows-1253': { label: 'windows-1253', amends: 'aa:0', hash: 0xbeb4f53f, aliases: 'cp1253 cp5349' },
  'windows-1254': { label: 'windows-1254', hash: 0x12e39865, aliases: 'cp1254 cp5350' },
  'windows-1255': { label: 'windows-1255', amends: 'ca:0', hash: 0xc53130ee, aliases: 'cp1255' },
  'windows-1256': { label: 'windows-1256', hash: 0xf8f0d526, aliases: 'cp1256' },
  'windows-1257': { label: 'windows-1257', hash: 0x239d5b47, aliases: 'cp1257 cp5353' },
  'windows-1258': { label: 'windows-1258', hash: 0x3a983b14, aliases: 'cp1258' },
  'ISO-8859-2': {
    label: 'iso-8859-2',
    amends: '80:80:20',
    hash: 0xd05166e6,
    aliases:
      '8859_2 912 iso8859-2 iso_8859-2 iso_8859-2:1987 cp912 csisolatin2 ibm-912 ibm912 iso-ir-101 iso8859_2 l2 ' +
      'latin2',
  },
  'ISO-8859-5': {
    label: 'iso-8859-5',
    amends: '80:80:20',
    hash: 0x39454485,
    aliases:
      '8859_5 915 iso8859-5 iso_8859-5 iso_8859-5:1988 cp915 csisolatincyrillic cyrillic ibm-915 ibm915 ' +
      'iso-ir-144 iso8859_5',
  },
  'ISO-8859-7': {
    label: 'iso-8859-7',
    amends: '80:80:20',
    hash: 0xe145e18a,
    aliases:
      '813 8859_7 ecma-118 elot_928 iso_8859-7 iso_8859-7:1987 cp813 csisolatingreek greek greek8 ibm-813 ' +
      'ibm813 iso-ir-126 iso8859-7 iso8859_7 sun_eu_greek',
  },
  'ISO-8859-9': {
    label: 'windows-1254',
    amends: '80:80:20',
    hash: 0xef50882a,
    aliases:
      '8859_9 920 iso8859-9 iso_8859-9 iso_8859-9:1989 cp920 csisolatin5 ibm-920 ibm920 iso-ir-148 iso8859_9 l5 ' +
      'latin5',
  },
  'ISO-8859-15': {
    label: 'iso-8859-15',
    amends: '80:80:20',
    hash: 0xc1e9543d,
    aliases:
      '8859_15 923 ibm-923 ibm923 iso8859-15 iso8859_15 iso8859_15_fdis iso_8859-15 l9 latin0 latin9 latin-9 ' +
      'cp923 csiso885915 csisolatin0 csisolatin9',
  },
  'KOI8-R': { label: 'koi8-r', hash: 0x8516b75d, aliases: 'cskoi8r koi8 koi8_r' },
};
