// The algorithms with which certificates are signed.
import { PSSParameterSpec } from '../../../key/rsa-padding-specs.js';
import { AlgorithmParameters } from '../../../service/algorithm-parameters.js';

/** Decodes the parameters of an RSASSA-PSS signature. */
export function pssSpecOf(encoded: Uint8Array): PSSParameterSpec {
  const parameters = AlgorithmParameters.getInstance('RSASSA-PSS');
  parameters.init(encoded);
  return parameters.getParameterSpec(PSSParameterSpec);
}
