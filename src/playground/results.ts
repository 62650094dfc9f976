// From the values of translated code to text.

function showBytes(bytes: Uint8Array): string {
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const text = new TextDecoder().decode(bytes);
  const asText = /^[^\p{Cc}\uFFFD]+$/u.test(text.replace(/\s/g, ' ')) ? `\nUTF-8   ${text}` : '';
  return `${bytes.length} bytes\nHex     ${hex}\nBase64  ${base64}${asText}`;
}

/** A result as the page shows it. */
export function show(value: unknown): string {
  if (value instanceof Uint8Array) return showBytes(value);
  if (typeof value !== 'object' || value === null) return value === '' ? 'An empty string' : String(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return `[${Array.from(value as unknown[], show).join(', ')}]`;
  if ('getEncoded' in value && typeof value.getEncoded === 'function') return `Encoded in ${show(value.getEncoded())}`;
  const hasText = value.toString !== Object.prototype.toString;
  return hasText ? String(value) : `An object of the class ${value.constructor.name}`;
}

/** An exception with its causes. */
export function showThrown(thrown: unknown): string {
  const chain = new Set([thrown]);
  for (const each of chain) if (each instanceof Error && each.cause) chain.add(each.cause);
  return [...chain].map(String).join('\nCaused by ');
}
