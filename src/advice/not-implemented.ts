const NOT_IMPLEMENTED = [
  /^(RC[56]|TEA\b|CAST6|ElGamal|(X|DH)IES|(EC)?MQV|BLAKE3|Whirlpool|Skein|Tiger)|GOST|ECNR$|\bXTS\b/i,
  /^((HSS\/)?LMS|SLH-DSA|DKS|BCFKS|SunTls|SslMac)/i,
];

/** Whether this is a real algorithm that no provider here has. It is then no slip, however near another name may be. */
export function isNotImplemented(name: string): boolean {
  return NOT_IMPLEMENTED.some((each) => each.test(name));
}
