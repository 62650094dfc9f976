// The keys by which rows name members. `ClassRow` in src/translate/library/rows.ts describes them.

/** A type's qualified name, without its type arguments. */
export const erased = (type) => (type.kind === 'array' ? `${erased(type.element)}[]` : type.name);

/** The key of a member of the class `owner`. */
export function keyOf(member, owner) {
  if (member.kind === 'field') return member.name;
  const variables = [...member.typeParameters, ...owner.typeParameters];
  const bound = (name) => variables.find((each) => each.name === name)?.bounds[0]?.name ?? 'Object';
  const qualified = (type) => erased(type).replace(/^[A-Z]\w*/, bound);
  return `${member.name}(${member.parameters.map(({ type }) => qualified(type).replace(/.*\./, ''))})`;
}

/** The keys that a class's row has rules for. */
export const keysOf = (row) => [...Object.keys(row?.members ?? {}), ...(row?.same?.match(/\S+/g) ?? [])];
