/** What SunEC says of its services on the Edwards and Montgomery curves. */
export const IN_SOFTWARE: Readonly<Record<string, string>> = { ImplementedIn: 'Software' };

/** What it says of those on the Weierstrass curves. */
export const EC_ATTRIBUTES: Readonly<Record<string, string>> = {
  ImplementedIn: 'Software',
  KeySize: '256',
  SupportedKeyClasses: 'java.security.interfaces.ECPublicKey|java.security.interfaces.ECPrivateKey',
};
