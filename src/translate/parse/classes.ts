import { type Concrete, find, get, last } from './concrete.js';
import type { Reader } from './reader.js';
import { argumentsOf, block, isClass } from './statements.js';
import type { ClassDeclaration, Member, Method, NamedType } from './tree.js';
import { identifier, namedType, type, typeParameters } from './types.js';
import { modifiersOf, parameters, variables } from './variables.js';

/** Reads a class of any kind, or the bare body of an anonymous one. */
export function classDeclaration(reader: Reader, node: Concrete): ClassDeclaration {
  const { text, comments } = reader;
  const isAnonymous = node.type === 'class_body';
  const [head, body] = isAnonymous ? [{ ...node, children: [] }, node] : [node, get(node, 'body')];
  const superclass = find(head, 'superclass');
  const interfaces = find(head, 'interfaces') ?? find(head, 'extends_interfaces');
  const named = (child: Concrete): NamedType => namedType(text, child);
  const members = body.children.flatMap((child) => (child.type === 'enum_body_declarations' ? child.children : child));
  return {
    kind: 'class',
    ...text.locate(node),
    ...modifiersOf(reader, head),
    name: isAnonymous ? '' : identifier(text, get(head, 'name')),
    form: node.type.split('_')[0] as ClassDeclaration['form'],
    typeParameters: typeParameters(text, head),
    ...(superclass && { superclass: named(last(superclass)) }),
    interfaces: interfaces ? last(interfaces).children.map(named) : [],
    components: parameters(reader, find(head, 'parameters')),
    isVarargs: find(head, 'parameters')?.children.at(-1)?.type === 'spread_parameter',
    members: comments.attach(members, body, (child) => {
      const isNew = child.type.endsWith('constructor_declaration');
      if (isNew && (isAnonymous || text.of(get(child, 'name')) !== text.of(get(head, 'name')))) {
        throw text.syntaxError('this method has no return type', get(child, 'name'));
      }
      return member(reader, child);
    }),
    ...comments.closing(body),
  };
}

/** Reads a member, without its comments. A declaration of fields gives one for each. */
export function member(reader: Reader, node: Concrete): Member | Member[] {
  const { text } = reader;
  const place = text.locate(node);
  switch (node.type) {
    case 'field_declaration':
    case 'constant_declaration':
    case 'local_variable_declaration':
      return variables(reader, node).map((field) => ({ kind: 'field', ...field }));
    case 'block':
      return { kind: 'initializer', ...place, isStatic: false, body: block(reader, node) };
    // The second is the mask of a pasted one.
    case 'static_initializer':
    case 'labeled_statement':
      return { kind: 'initializer', ...place, isStatic: true, body: block(reader, last(node)) };
    case 'enum_constant':
      return {
        kind: 'constant',
        ...place,
        ...modifiersOf(reader, node),
        name: identifier(text, get(node, 'name')),
        arguments: argumentsOf(reader, node),
        ...(find(node, 'body') && { body: classDeclaration(reader, get(node, 'body')) }),
      };
    default:
      return isClass(node) ? classDeclaration(reader, node) : method(reader, node);
  }
}

function method(reader: Reader, node: Concrete): Method {
  const { text } = reader;
  const [name, result, list, body] = [get(node, 'name'), ...['type', 'parameters', 'body'].map((f) => find(node, f))];
  return {
    kind: 'method',
    ...text.locate(node, name),
    ...modifiersOf(reader, node),
    name: result ? identifier(text, name) : 'new',
    typeParameters: typeParameters(text, node),
    parameters: parameters(reader, list),
    isVarargs: list?.children.at(-1)?.type === 'spread_parameter',
    ...(node.type === 'compact_constructor_declaration' && { isCompact: true }),
    result: result ? type(text, result, find(node, 'dimensions')) : { kind: 'primitive', name: 'void' },
    ...(body && { body: block(reader, body) }),
  };
}
