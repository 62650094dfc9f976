import type { ServiceEntry } from '../family.js';

export function curveServices(): ServiceEntry[] {
  return [];
}
