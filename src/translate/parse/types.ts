// Names and types.
import { all, type Concrete, find, get, last } from './concrete.js';
import type { JavaText, Span } from './text.js';
import type { NamedType, PrimitiveName, TypeParameter, TypeSyntax } from './tree.js';

/** The grammar takes a keyword for a name wherever the keyword itself cannot stand. */
const KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false final
  finally float for goto if implements import instanceof int interface long native new null package private protected public
  return short static strictfp super switch synchronized this throw throws transient true try void volatile while`.split(
    /\s+/,
  ),
);

/** Whether a node is an annotation. */
export const isAnnotation = ({ type }: Concrete): boolean => type === 'annotation' || type === 'marker_annotation';

/** A simple name. Java ignores the formatting characters in one. */
export function identifier(text: JavaText, span: Span): string {
  const name = text.of(span);
  if (KEYWORDS.has(name)) throw text.unexpected(span);
  if (/^[\w$]+$/.test(name)) return name;
  if (name.includes('\uFFFD')) {
    throw text.obstacle('This name holds bytes that could not be decoded. Name the encoding with --encoding', span);
  }
  return name.replace(/[\p{Cf}\s]/gu, '');
}

/** A name that may have dots. Type arguments and annotations inside it are dropped. */
export function qualifiedName(text: JavaText, node: Concrete): string {
  if (node.children.length === 0) return identifier(text, node);
  const parts = node.children.filter((child) => !isAnnotation(child) && child.type !== 'type_arguments');
  return parts.map((part) => qualifiedName(text, part)).join('.');
}

/** A type, with one more level of array for each pair of brackets in `dimensions`. */
export function type(text: JavaText, node: Concrete, dimensions?: Concrete): TypeSyntax {
  return all(dimensions, ']').reduce(arrayOf, plainType(text, node));
}

/** The array of a type. */
export const arrayOf = (element: TypeSyntax): TypeSyntax => ({ kind: 'array', element });

function plainType(text: JavaText, node: Concrete): TypeSyntax {
  switch (node.type) {
    case 'void_type':
    case 'boolean_type':
    case 'integral_type':
    case 'floating_point_type':
      return { kind: 'primitive', name: text.of(node) as PrimitiveName };
    case 'array_type':
      return type(text, get(node, 'element'), get(node, 'dimensions'));
    case 'annotated_type':
      return plainType(text, last(node));
    case 'wildcard':
      if (find(node, 'extends')) return { kind: 'wildcard', upper: plainType(text, last(node)) };
      return find(node, 'super') ? { kind: 'wildcard', lower: plainType(text, last(node)) } : { kind: 'wildcard' };
    case 'generic_type':
      return { kind: 'named', name: qualifiedName(text, node), arguments: typeArguments(text, last(node)) };
    default:
      return { kind: 'named', name: qualifiedName(text, node) };
  }
}

/** A type that must be a class or an interface. */
export function namedType(text: JavaText, node: Concrete): NamedType {
  const result = plainType(text, node);
  if (result.kind !== 'named') throw text.unexpected(node);
  return result;
}

/** The types in `<…>`. */
export const typeArguments = (text: JavaText, node: Concrete): TypeSyntax[] =>
  node.children.slice(1, -1).map((child) => plainType(text, child));

/** The type parameters of a class or a method. */
export function typeParameters(text: JavaText, declaration: Concrete): TypeParameter[] {
  return all(find(declaration, 'type_parameters'), 'type_parameter').map((parameter) => {
    const bounds = find(parameter, 'type_bound')?.children.filter(({ type }) => type !== 'extends' && type !== '&');
    return {
      name: identifier(text, get(parameter, 'type_identifier')),
      bounds: (bounds ?? []).map((bound) => plainType(text, bound)),
    };
  });
}
