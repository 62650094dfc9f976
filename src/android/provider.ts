import { putServices } from '../builtin/family.js';
import { Provider, type Service } from '../provider/provider.js';
import { androidServices } from './services.js';

/**
 * Answers as the providers of Android 13 together do: Conscrypt first, then Android's reduced BouncyCastle. Its name is
 * `AndroidOpenSSL`. It needs no other provider, and costs nothing until it is first asked.
 *
 * It has BC's EC keys, so it takes more curves than Android and repeats the curve in a private key's encoding. Its GCM
 * takes no tag under 32 bits.
 *
 * @example
 * const android = new AndroidProvider();
 * const cipher = Cipher.getInstance('RSA', android); // for one call
 * Security.insertProviderAt(android, 1); // or for the whole process
 */
export class AndroidProvider extends Provider {
  #isFilled = false;

  constructor() {
    super('AndroidOpenSSL', '13', "The algorithms of Android's providers, as implemented by jca-ts");
  }

  /** The service of this type under this name or alias, in any letter case, or null. */
  override getService(type: string, algorithm: string): Service | null {
    this.#fill();
    return super.getService(type, algorithm);
  }

  /** Every service of this provider. */
  override getServices(): Set<Service> {
    this.#fill();
    return super.getServices();
  }

  /** Adds a service, in place of any with the same type and name. */
  override putService(service: Service): void {
    this.#fill();
    super.putService(service);
  }

  #fill(): void {
    if (this.#isFilled) return;
    this.#isFilled = true;
    putServices(this, androidServices());
  }
}
