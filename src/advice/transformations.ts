// What to tell someone whose transformation no provider offers.
import { type Translation, adviceOnName, namesOf, needsBc, reachBc, servicesOf, translate } from './names.js';
import type { Provider, Service } from '../provider/provider.js';
import type { TransformationParts } from '../provider/advisor.js';
import { isAmong, nearest } from './spelling.js';

/** From the names of OpenSSL, WebCrypto, Android and older Java that follow no one pattern. */
const TRANSLATIONS: readonly Translation[] = [
  [/^(?:3DES|DES3)(\/.*)$/i, "'DESede$1'"],
  [/^(3DES|DES3|DES-EDE3?)$/i, "DESede with the mode and padding, such as 'DESede/CBC/PKCS5Padding'"],
  [/^AES[-_]?\d{3}(\/.*)$/i, "'AES$1': the key sets the size"],
  [/^AES[-_]?\d{3}$/i, "AES with the mode and padding, such as 'AES/GCM/NoPadding': the key sets the size"],
  [/^(AES-KW|(id-)?aes\d{3}-wrap)$/i, "'AES/KW/NoPadding'"],
  [/^RSA-OAEP(-256)?$/i, "'RSA/ECB/OAEPPadding', with an OAEPParameterSpec"],
  [/^ChaCha20\/Poly1305\/NoPadding$/i, "'ChaCha20-Poly1305'"],
  [/^(AES\/(?:GCM|CTR))\/PKCS5Padding$|^(AES\/GCM)\/PKCS7Padding$/i, "'$1$2/NoPadding'"],
  [/^(\w+\/\w+)\/ZeroPadding$/i, "'$1/ZeroBytePadding', which is BouncyCastle's"],
];

/** Says what to do about a transformation that none of `providers` offers. */
export function adviceOnTransformation(request: TransformationParts, providers: readonly Provider[]): string {
  const { algorithm, mode, padding } = request;
  const name = [algorithm, mode, padding].filter(Boolean).join('/');
  const withPkcs5 = { ...request, padding: 'PKCS5Padding' };
  const isPkcs7 = /^\w+\/(ECB|CBC)\/PKCS7Padding$/i.test(name) && needsBc(name, providers);
  if (isPkcs7 && providers.some((provider) => lists(provider, withPkcs5))) {
    return `PKCS5Padding gives the same bytes. For the name PKCS7Padding, ${reachBc(providers)}`;
  }
  const guess = mended(request, servicesOf('Cipher', providers));
  return adviceOnName('Cipher', name, providers, {
    offers: (provider) => lists(provider, request),
    translation: fromOpenSsl(name, providers) ?? translate(name, TRANSLATIONS),
    guess: isAmong(name, [guess]) ? undefined : guess,
  });
}

/** Java's spelling of a name such as OpenSSL's `aes-256-cbc` or WebCrypto's `AES-CBC`. */
function fromOpenSsl(name: string, providers: readonly Provider[]): string | undefined {
  const [, cipher, bits, mode] =
    /^([a-z]{2,8}\d?(?:-ede3?)?)(?:-(\d{3}))?-(ecb|cbc|ctr|ofb|cfb8?|gcm|ccm|ocb)$/i.exec(name) ?? [];
  if (!mode) return undefined;
  const algorithm = cipher
    .toUpperCase()
    .replace(/DES-EDE3?|DES3/, 'DESede')
    .replace('BF', 'Blowfish');
  const javaName = `${algorithm}/${mode.toUpperCase()}/${/ecb|cbc/i.test(mode) ? 'PKCS5Padding' : 'NoPadding'}`;
  const size = bits ? `, with a key of ${Number(bits) / 8} bytes` : '';
  return `'${javaName}'${size}${needsBc(javaName, providers) ? `, and ${reachBc(providers)}` : ''}`;
}

/** The modes or the paddings that a service declares, in its name or in an attribute. */
function declared(service: Service, part: 'Modes' | 'Paddings'): string[] {
  const inName = service.getAlgorithm().split('/')[part === 'Modes' ? 1 : 2];
  return (service.getAttribute(`Supported${part}`) ?? inName)?.split('|') ?? [];
}

/** Whether a provider declares all parts of a transformation. */
function lists(provider: Provider, { algorithm, mode = '', padding = '' }: TransformationParts): boolean {
  if (provider.getService('Cipher', `${algorithm}/${mode}/${padding}`)) return true;
  const service = provider.getService('Cipher', algorithm);
  if (!service || !mode) return service !== null;
  return isAmong(mode, declared(service, 'Modes')) && isAmong(padding, declared(service, 'Paddings'));
}

/** The transformation with each unknown part replaced by the nearest known one. */
function mended({ algorithm, mode, padding = '' }: TransformationParts, services: readonly Service[]): string {
  const mend = (part: string, known: string[]): string =>
    isAmong(part, known) ? part : (nearest(part, known) ?? part);
  const algorithmsOf = (service: Service): string[] => namesOf(service).map((name) => name.split('/')[0]);
  if (!mode)
    return mend(
      algorithm,
      services.flatMap(namesOf).filter((name) => name.split('/').length < 3),
    );

  const cipher = mend(algorithm, services.flatMap(algorithmsOf));
  const own = services.filter((service) => isAmong(cipher, algorithmsOf(service)));
  const modes = own.flatMap((service) => declared(service, 'Modes'));
  const paddings = own.flatMap((service) => declared(service, 'Paddings')).map(inMixedCase);
  const whole = isAmong(`${padding}Padding`, paddings) || /^PKCS\d$/i.test(padding) ? `${padding}Padding` : padding;
  return `${cipher}/${mend(mode, modes)}/${mend(whole, paddings)}`;
}

/** Attributes hold names in upper case: `NOPADDING` for `NoPadding`. */
function inMixedCase(padding: string): string {
  return padding.replace(/^NO|PADDING|WITH|AND|ZERO|BYTE/g, (word) => word[0] + word.slice(1).toLowerCase());
}
