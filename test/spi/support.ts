import * as J from 'jca-ts';

/** A provider with one service, named `Own`, whose SPI has these methods. */
export function providerWith(type: string, methods: object, algorithm = 'Own') {
  class Spi extends J[`${type}Spi`] {}
  Object.assign(Spi.prototype, methods);
  const provider = new J.Provider('Own', '1', '');
  provider.putService(new J.Provider.Service(provider, type, algorithm, Spi));
  return provider;
}

/** The facade of a type over an SPI with these methods. */
export const facadeOver = (type: string, methods: object) => J[type].getInstance('Own', providerWith(type, methods));
