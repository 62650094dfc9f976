import type { ServiceEntry } from '../../family.js';
import { diffieHellmanServices } from '../finite-field/diffie-hellman.js';
import { dsaServices } from '../finite-field/dsa.js';
import { eciesServices } from '../ec/ecies.js';
import { ecServices } from '../ec/services.js';
import { sm2Services } from '../ec/sm2.js';
import { rfc8410Services } from '../rfc8410/services.js';

/** BC's public-key algorithms other than RSA. */
export function curveServices(): ServiceEntry[] {
  return [ecServices, eciesServices, sm2Services, rfc8410Services, dsaServices, diffieHellmanServices].flatMap((rows) =>
    rows(),
  );
}
