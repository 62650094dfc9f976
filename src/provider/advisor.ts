import type { Provider } from './provider.js';

/** The parts of `algorithm/mode/padding`. What is left out is the provider's to choose. */
export interface TransformationParts {
  readonly algorithm: string;
  readonly mode?: string;
  readonly padding?: string;
}

/** Says what to do when `getInstance` finds nothing among `providers`. */
export interface Advisor {
  onName(type: string, name: string, providers: readonly Provider[]): string;
  onTransformation(request: TransformationParts, providers: readonly Provider[]): string;
  onProvider(name: string): string;
}

const onlyRegistered = (): string =>
  "'jca-ts/core' has only the families that you register. 'jca-ts' has them all, and suggests names";

/** The families that no entry point installs: each one's name, its algorithm, and what asks for it. */
const POST_QUANTUM = [
  ['mlKem', 'ML-KEM', /^ML-?KEM|\.101\.3\.4\.4\.[123]$/i],
  ['mlDsa', 'ML-DSA', /^ML-?DSA|\.101\.3\.4\.3\.1[789]$/i],
] as const;

/** How to register the family that `name` asks for, if it is one of those and none of `providers` has it. */
export function adviceOnPostQuantum(name: string, providers: readonly Provider[]): string | undefined {
  const [family, algorithm] = POST_QUANTUM.find(([, , names]) => names.test(name)) ?? [];
  if (!algorithm || providers.some((provider) => provider.getService('KeyFactory', algorithm))) return undefined;
  return `First import { ${family} } from 'jca-ts/post-quantum' and { register } from 'jca-ts/core', and call register(${family})`;
}

/** `jca-ts` replaces these with the ones in `advice/`, which know the algorithms and would weigh on a small bundle. */
export const advisor: Advisor = {
  onName: (_, name, providers) => adviceOnPostQuantum(name, providers) ?? onlyRegistered(),
  onTransformation: onlyRegistered,
  onProvider: onlyRegistered,
};
