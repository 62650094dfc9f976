// The build finds what it changes with TypeScript's parser, which never takes a string or a comment for code.
import ts from 'typescript';

/** Parses JavaScript or declarations, by the ending of `fileName`. */
export const parse = (fileName, code) => ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true);

/** Gives `code` with the edits that `editsOf` returns for each node. An edit is `{ pos, end, text }`; none may overlap. */
export function edited(fileName, code, editsOf) {
  // Nodes that begin at one place share their comments, so an edit can come several times.
  const edits = new Map();
  (function visit(node) {
    for (const edit of editsOf(node) ?? []) edits.set(edit.pos, edit);
    ts.forEachChild(node, visit);
  })(parse(fileName, code));
  let [result, copied] = ['', 0];
  for (const { pos, end, text = '' } of [...edits.values()].sort((a, b) => a.pos - b.pos)) {
    result += code.slice(copied, pos) + text;
    copied = end;
  }
  return result + code.slice(copied);
}

/** The edit that puts `text` in place of a node. */
export const replacing = (node, text) => ({ pos: node.getStart(), end: node.end, text });
