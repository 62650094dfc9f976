// The top level of a file, which in pasted text may hold members and statements with no class around them.
import { classDeclaration, member } from './classes.js';
import { type Concrete, find, last } from './concrete.js';
import type { Reader } from './reader.js';
import { isClass, statement } from './statements.js';
import type { Span } from './text.js';
import type { ClassDeclaration, Import, Member, Method, Node, Statement, Unit } from './tree.js';
import { arrayOf, qualifiedName } from './types.js';

const isHeader = ({ type }: Concrete): boolean => /^(package|import|module)_declaration$/.test(type);

const isMarkedAsMember = (node: Concrete): boolean =>
  find(node, 'modifiers')?.children.some(({ type }) => /^(static|private|protected)$/.test(type)) ?? false;

/** Reads a whole file. */
export function unit(reader: Reader, root: Concrete): Unit {
  const { text, comments } = reader;
  const headers = root.children.filter(isHeader);
  const nodes = root.children.filter((node) => !isHeader(node));
  const packageNode = find(root, 'package_declaration');
  const imports = headers.filter(({ type }) => type === 'import_declaration').map((node) => importOf(reader, node));

  const end = text.code.length;
  const headerEnd = headers.findLast((header) => header.end <= nodes[0]?.start)?.end ?? 0;
  const within = { start: nodes.length > 0 ? comments.startOfOwn(headerEnd, nodes[0]) : end, end };
  const fileComments = comments.take(0, within.start);
  const classes = nodes.every(isClass)
    ? comments.attach(nodes, within, (node) => classDeclaration(reader, node))
    : wrap(reader, nodes, within);
  const rest = comments.take(0, end);
  if (rest.length > 0) {
    const final = classes.pop()!;
    classes.push({ ...final, closingComments: [...(final.closingComments ?? []), ...rest] });
  }
  return {
    path: text.source.path,
    text: text.source.text,
    packageName: packageNode ? qualifiedName(text, last(packageNode)) : '',
    imports,
    classes,
    comments: fileComments,
    isSnippet: headers.length === 0,
  };
}

function importOf({ text }: Reader, node: Concrete): Import {
  const name = qualifiedName(text, find(node, 'scoped_identifier') ?? find(node, 'identifier')!);
  return { ...text.locate(node), name, isStatic: !!find(node, 'static'), isWildcard: !!find(node, 'asterisk') };
}

/** Puts pasted members into a class `Snippet`, and pasted statements into a method of it. */
function wrap(reader: Reader, nodes: readonly Concrete[], within: Span): ClassDeclaration[] {
  const { text } = reader;
  const isVariables = ({ type }: Concrete): boolean => type === 'local_variable_declaration';
  const isSurelyMember = (node: Concrete): boolean =>
    node.type === 'method_declaration' ||
    isMarkedAsMember(node) ||
    (isVariables(node) && /^public\b/.test(text.of(node))) ||
    (node.type === 'labeled_statement' && /^static\b/.test(text.of(node)));
  // Beside methods, a plain variable is a field, unless there are statements too.
  const hasStatements =
    !nodes.some(isSurelyMember) || nodes.some((node) => !isSurelyMember(node) && !isVariables(node) && !isClass(node));

  const classes: ClassDeclaration[] = [];
  const members: Member[] = [];
  const statements: Statement[] = [];
  const homes: (Member | Statement)[][] = [];
  const parts = reader.comments.attach(nodes, within, (node): (Member | Statement)[] => {
    const isMember = isSurelyMember(node) || (isVariables(node) && !hasStatements);
    const results = isMember ? [member(reader, node)].flat() : [statement(reader, node)];
    homes.push(...results.map(() => (isMember ? members : isClass(node) ? classes : statements)));
    return results;
  });
  parts.forEach((part, index) => homes[index].push(part));

  const place = text.locate({ start: nodes[0].start, end: nodes[nodes.length - 1].end });
  if (statements.length > 0) members.push(methodAround(statements, nodes.some(returnsValue)));
  const empty = { annotations: [], typeParameters: [], interfaces: [], components: [] };
  const modifiers = new Set(['public']);
  return [...classes, { kind: 'class', form: 'class', name: 'Snippet', ...place, ...empty, modifiers, members }];
}

function returnsValue(node: Concrete): boolean {
  if (node.type === 'return_statement') return node.children.length > 1;
  return !/_(declaration|body)$|^lambda_expression$/.test(node.type) && node.children.some(returnsValue);
}

function methodAround(statements: readonly Statement[], hasResult: boolean): Method {
  const [{ line, column, start }] = statements;
  const place: Node = { line, column, start, end: statements[statements.length - 1].end };
  const plain = { ...place, modifiers: new Set<string>(), annotations: [] };
  return {
    kind: 'method',
    ...plain,
    modifiers: new Set(['public', 'static']),
    name: hasResult ? 'run' : 'main',
    typeParameters: [],
    parameters: hasResult ? [] : [{ ...plain, name: 'args', type: arrayOf({ kind: 'named', name: 'String' }) }],
    isVarargs: false,
    result: hasResult ? { kind: 'named', name: 'Object' } : { kind: 'primitive', name: 'void' },
    body: { kind: 'block', ...place, statements },
  };
}
