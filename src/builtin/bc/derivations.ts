import type { ServiceEntry } from '../family.js';

export function derivationServices(): ServiceEntry[] {
  return [];
}
