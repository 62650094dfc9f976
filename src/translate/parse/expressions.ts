import { all, type Concrete, find, get, last } from './concrete.js';
import { literal } from './literals.js';
import { asName, isOperation, operation } from './operators.js';
import type { Reader } from './reader.js';
import { argumentsOf, block, switchParts } from './statements.js';
import type { BinaryOperator, Expression, Lambda, Node } from './tree.js';
import { arrayOf, identifier, namedType, qualifiedName, type, typeArguments } from './types.js';
import { parameters, plainVariable } from './variables.js';

/** Reads an expression, an array's initialiser, or an annotation's argument. */
export function expression(reader: Reader, node: Concrete): Expression {
  const { text } = reader;
  const place = text.locate(node);
  const part = (name: string): Expression => expression(reader, get(node, name));
  switch (node.type) {
    case 'identifier':
      return { kind: 'name', ...place, name: identifier(text, node) };
    case 'decimal_integer_literal':
    case 'decimal_floating_point_literal':
    case 'string_literal':
    case 'null_literal':
    case 'true':
    case 'false':
      return literal(text, node);
    case 'this':
    case 'super':
      return { kind: node.type, ...place };
    case 'parenthesized_expression':
      return expression(reader, node.children[0]);
    case 'field_access':
      return fieldAccess(reader, node, place);
    case 'method_invocation':
      return call(reader, node);
    case 'array_access':
      return { kind: 'index', ...place, array: part('array'), index: part('index') };
    case 'assignment_expression': {
      const operator = get(node, 'operator').type.slice(0, -1) as BinaryOperator | '';
      return { kind: 'assign', ...place, ...(operator && { operator }), target: part('left'), value: part('right') };
    }
    case 'ternary_expression': {
      const [condition, then, otherwise] = ['condition', 'consequence', 'alternative'].map(part);
      return { kind: 'conditional', ...place, condition, then, otherwise };
    }
    case 'object_creation_expression':
      return creation(reader, node, place);
    case 'array_creation_expression':
      return arrayCreation(reader, node, place);
    case 'array_initializer':
    case 'element_value_array_initializer':
      return { kind: 'array', ...place, elements: node.children.map((child) => expression(reader, child)) };
    case 'lambda_expression':
      return lambda(reader, node, place);
    case 'method_reference': {
      const [first] = node.children;
      const target = /_type$|type_identifier$/.test(first.type) ? asName(reader, first) : expression(reader, first);
      return { kind: 'reference', ...place, target, name: find(node, 'new') ? 'new' : identifier(text, last(node)) };
    }
    case 'class_literal':
      return { kind: 'classLiteral', ...place, type: type(text, node.children[0]) };
    case 'switch_expression':
      return { kind: 'switch', ...place, ...switchParts(reader, node, true) };
    case 'annotation':
    case 'marker_annotation':
      return { kind: 'unsupported', ...place, what: 'an annotation inside an annotation' };
    case 'template_expression':
      return { kind: 'unsupported', ...place, what: 'a string template' };
    default:
      if (isOperation(node)) return operation(reader, node);
      throw text.unexpected(node);
  }
}

/** What stands before the last dot. The grammar gives `Outer.super` as two children. */
function receiver(reader: Reader, node: Concrete): Expression {
  const [object, second] = node.children;
  if (second.type !== 'super') return expression(reader, object);
  const place = reader.text.locate({ start: object.start, end: second.end });
  return { kind: 'super', ...place, qualifier: qualifiedName(reader.text, object) };
}

function fieldAccess(reader: Reader, node: Concrete, place: Node): Expression {
  const { text } = reader;
  const field = last(node);
  if (field.type === 'this') return { kind: 'this', ...place, qualifier: qualifiedName(text, get(node, 'object')) };
  return { kind: 'select', ...place, target: receiver(reader, node), name: identifier(text, field) };
}

function call(reader: Reader, node: Concrete): Expression {
  const { text } = reader;
  const name = get(node, 'name');
  const types = find(node, 'type_arguments');
  return {
    kind: 'call',
    ...text.locate(node, name),
    ...(find(node, 'object') && { target: receiver(reader, node) }),
    name: identifier(text, name),
    ...(types && { typeArguments: typeArguments(text, types) }),
    arguments: argumentsOf(reader, node),
  };
}

function creation(reader: Reader, node: Concrete, place: Node): Expression {
  const [first] = node.children;
  const body = find(node, 'class_body');
  return {
    kind: 'new',
    ...place,
    type: namedType(reader.text, get(node, 'type')),
    ...(first.type !== 'new' && { outer: expression(reader, first) }),
    arguments: argumentsOf(reader, node),
    ...(body && { body: reader.class(body) }),
  };
}

function arrayCreation(reader: Reader, node: Concrete, place: Node): Expression {
  const brackets = node.children.find((child) => child.type === 'dimensions');
  const lengths = all(node, 'dimensions_expr').map((child) => expression(reader, child.children.at(-2)!));
  const whole = lengths.reduce(arrayOf, type(reader.text, get(node, 'type'), brackets));
  const elements = find(node, 'value')?.children.map((child) => expression(reader, child));
  return elements
    ? { kind: 'array', ...place, type: whole, elements }
    : { kind: 'newArray', ...place, type: whole, lengths };
}

function lambda(reader: Reader, node: Concrete, place: Node): Lambda {
  const [list, body] = [get(node, 'parameters'), get(node, 'body')];
  const names = list.type === 'identifier' ? [list] : list.children;
  return {
    kind: 'lambda',
    ...place,
    parameters:
      list.type === 'formal_parameters'
        ? parameters(reader, list)
        : names.map((name) => plainVariable(reader, name, { kind: 'named', name: 'var' })),
    body: body.type === 'block' ? block(reader, body) : expression(reader, body),
  };
}
