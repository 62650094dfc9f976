// Modifiers, variables and patterns.
import { all, type Concrete, find, get, last } from './concrete.js';
import type { Reader } from './reader.js';
import type { Annotation, Declaration, Pattern, TypeSyntax, Variable } from './tree.js';
import { arrayOf, identifier, isAnnotation, namedType, qualifiedName, type } from './types.js';

/** The modifiers and annotations of a declaration. */
export function modifiersOf(reader: Reader, node: Concrete): Pick<Declaration, 'modifiers' | 'annotations'> {
  const written = find(node, 'modifiers')?.children ?? [];
  return {
    modifiers: new Set(written.filter((child) => !isAnnotation(child)).map((child) => child.type)),
    annotations: [...written, ...node.children].filter(isAnnotation).map((child) => annotation(reader, child)),
  };
}

function annotation(reader: Reader, node: Concrete): Annotation {
  const { text } = reader;
  const pairs = (find(node, 'arguments')?.children ?? []).map((child) =>
    child.type === 'element_value_pair'
      ? ([identifier(text, get(child, 'key')), reader.expression(get(child, 'value'))] as const)
      : (['value', reader.expression(child)] as const),
  );
  return { ...text.locate(node), name: qualifiedName(text, get(node, 'name')), arguments: new Map(pairs) };
}

/** The variable that `declarator` names in `declaration`. A parameter is its own declarator. */
export function variable(
  reader: Reader,
  declaration: Concrete,
  declarator = declaration,
  typeNode = get(declaration, 'type'),
): Variable {
  const { text } = reader;
  const initializer = declaration.type === 'enhanced_for_statement' ? undefined : find(declarator, 'value');
  return {
    ...text.locate(declaration, get(declarator, 'name')),
    ...modifiersOf(reader, declaration),
    name: identifier(text, get(declarator, 'name')),
    type: type(text, typeNode, find(declarator, 'dimensions')),
    ...(initializer && { initializer: reader.expression(initializer) }),
  };
}

/** The variables of `int a, b[];`. Each spans the whole declaration, and has the line and column of its name. */
export const variables = (reader: Reader, node: Concrete): Variable[] =>
  all(node, 'declarator').map((declarator) => variable(reader, node, declarator));

/** A variable with no modifiers. */
export function plainVariable({ text }: Reader, name: Concrete, syntax: TypeSyntax): Variable {
  return { ...text.locate(name), name: identifier(text, name), modifiers: new Set(), annotations: [], type: syntax };
}

/** The parameters in `(…)`, without a receiver. */
export function parameters(reader: Reader, node: Concrete | undefined): Variable[] {
  return (node?.children ?? []).flatMap((child) => {
    if (child.type === 'formal_parameter') return variable(reader, child);
    if (child.type !== 'spread_parameter') return [];
    const element = child.children[child.children.indexOf(get(child, '...')) - 1];
    const rest = variable(reader, child, last(child), element);
    return { ...rest, type: arrayOf(rest.type) };
  });
}

/** A pattern. */
export function pattern(reader: Reader, node: Concrete): Pattern {
  const [first, second] = node.children;
  if (node.type === 'pattern') return pattern(reader, first);
  if (node.type !== 'record_pattern' && node.type !== 'method_invocation') {
    if (!second) throw reader.text.unexpected(node);
    return { kind: 'binding', variable: plainVariable(reader, second, type(reader.text, first)) };
  }
  const components = second.children.map((child) => pattern(reader, child));
  return { kind: 'record', type: namedType(reader.text, first), components };
}
