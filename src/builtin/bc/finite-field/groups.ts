// What BC's DSA and Diffie-Hellman share: their groups, and the check of a public value.
import { secretPower } from '../../../backend/asymmetric/finite-field.js';
import type { DsaGroup } from '../../../format/key/dsa/encodings.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import type { Provider } from '../../../provider/provider.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { ServiceEntry } from '../../family.js';
import { type GeneratorRules, RuledParameterGeneratorSpi } from '../../shared/asymmetric/generators.js';
import type { BuiltInKey } from '../../shared/asymmetric/keys.js';
import { DEFAULT_GROUPS } from '../../shared/finite-field/dsa-groups.js';
import { type GroupSizes, groupSizes } from '../../shared/finite-field/new-group.js';

export const DEFAULT_BITS = 2048;

/** The JDK's other group of that size, whose order has 256 bits. */
const GROUP_2048: DsaGroup = {
  p: 0x95475cf5d93e596c3fcd1d902add02f427f5f3c7210313bb45fb4d5bb2e5fe1cbd678cd4bbdd84c9836be1f31c0777725aeb6c2fc38b85f48076fa76bcd8146cc89a6fb2f706dd719898c2083dc8d896f84062e2c9c94d137b054a8d8096adb8d51952398eeca852a0af12df83e475aa65d4ec0c38a9560d5661186ff98b9fc9eb60eee8b030376b236bc73be3acdbd74fd61c1d2475fa3077b8f080467881ff7e1ca56fee066d79506ade51edbb5443a563927dbc4ba520086746175c8885925ebc64c6147906773496990cb714ec667304e261faee33b3cbdf008e0c3fa90650d97d3909c9275bf4ac86ffcb3d03e6dfc8ada5934242dd6d3bcca2a406cb0bn,
  q: 0xf8183668ba5fc5bb06b5981e6d8b795d30b8978d43ca0ec572e37e09939a9773n,
  g: 0x42debb9da5b3d88cc956e08787ec3f3a09bba5f48b889a74aaf53174aa0fbe7e3c5b8fcd7a53bef563b0e98560328960a9517f4014d3325fc7962bf1e049370d76d1314a76137e792f3f0db859d095e4a5b932024f079ecf2ef09c797452b0770e1350782ed57ddf794979dcef23cb96f183061965c4ebc93c9c71c56b925955a75f94cccf1449ac43d586d0beee43251b0b2287349d68de0d144403f13e802f4146d882e057af19b6f6275c6676c8fa0e3ca2713a3257fd1b27d0639f695e347d8d1cf9ac819a26ca9b04cb0eb9b7b035988d15bbac65212a55239cfc7e58fae38d7250ab9991ffbc97134025fe8ce04c4399ad96569be91a546f4978693c7an,
};

/** The ready-made group with a modulus of this size, if there is one. */
export const readyGroup = (bits: number): DsaGroup | undefined => (bits === 2048 ? GROUP_2048 : DEFAULT_GROUPS[bits]);

/** The sizes of a new group. Above 1,024 bits, BC's order has 256. */
export function sizesFor(bits: number): GroupSizes {
  return [2048, 3072, 4096].includes(bits) ? { p: bits, q: 256, seed: 256 } : groupSizes(bits);
}

/** An `AlgorithmParameterGenerator` that works as the JDK's does, with BC's sizes. */
export function groupGenerator(
  algorithm: string,
  aliases: readonly string[],
  rulesOf: (provider: Provider) => GeneratorRules<GroupSizes, AlgorithmParameters>,
): ServiceEntry {
  const sizes = { initial: () => sizesFor(DEFAULT_BITS), ofSize: sizesFor };
  const create = (provider: Provider): object => new RuledParameterGeneratorSpi({ ...rulesOf(provider), ...sizes });
  return { type: 'AlgorithmParameterGenerator', algorithm, aliases, create };
}

/** The keys that passed. The check costs half a verification. */
const soundKeys = /* @__PURE__ */ new WeakSet<object>();

/** Gives a public key, if there is one, or throws `IllegalArgumentException` for a value outside its group. */
export function inItsGroup<Key extends BuiltInKey<{ group: { p: bigint; q?: bigint }; y: bigint }> | undefined>(
  key: Key,
): Key {
  if (!key || soundKeys.has(key)) return key;
  const { group, y } = key.content();
  if (y < 2n || y > group.p - 2n || (group.q && secretPower(y, group.q, group.p) !== 1n)) {
    throw new IllegalArgumentException('The public value y must be from 2 to p - 2, and in the subgroup of order q');
  }
  soundKeys.add(key);
  return key;
}
