import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { java } from '@codemirror/lang-java';
import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Message } from '../translate/report.js';

const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.standard(tags.typeName)], color: 'var(--keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--string)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--number)' },
  { tag: [tags.typeName, tags.className], color: 'var(--accent)' },
  { tag: tags.comment, color: 'var(--quiet)' },
]);

/** Tab is left to the browser, so that the keyboard can leave an editor. */
function editor(parent: HTMLElement, label: string, extensions: Extension): EditorView {
  const attributes = EditorView.contentAttributes.of({ 'aria-label': label });
  const common = [lineNumbers(), highlightSpecialChars(), syntaxHighlighting(COLOURS), keymap.of(defaultKeymap)];
  return new EditorView({ parent, extensions: [extensions, attributes, common] });
}

/** The editor on the left. */
export const javaEditor = (parent: HTMLElement, onChange: () => void): EditorView =>
  editor(parent, 'Java', [
    [
      java(),
      indentUnit.of('    '),
      history(),
      lintGutter(),
      placeholder('Paste a class, a method or a few statements'),
    ],
    // The page runs the chosen method on this key, which would otherwise also add a line.
    keymap.of([{ key: 'Mod-Enter', run: () => true }, ...historyKeymap]),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
  ]);

/** The view on the right. */
export const outputView = (parent: HTMLElement): EditorView =>
  editor(parent, 'Translation', [javascript({ typescript: true }), EditorState.readOnly.of(true)]);

/** Replaces the text. Its unchanged start and end stay, so that the view keeps its place. */
export function setText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  const most = Math.min(old.length, text.length);
  let [from, kept] = [0, 0];
  while (from < most && old[from] === text[from]) from++;
  while (from + kept < most && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  view.dispatch({ changes: { from, to: old.length - kept, insert: text.slice(from, text.length - kept) } });
}

function offsetOf({ state: { doc } }: EditorView, { line, column }: Message): number {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column - 1, to);
}

/** Marks the places of messages. */
export function mark(view: EditorView, messages: readonly Message[]): void {
  const diagnostics = messages.map((message): Diagnostic => {
    const from = offsetOf(view, message);
    const to = view.state.wordAt(from)?.to ?? from;
    return { from, to, severity: message.kind === 'obstacle' ? 'error' : 'info', message: message.text };
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
}

/** Puts the cursor at the place of a message. */
export function reveal(view: EditorView, message: Message): void {
  view.dispatch({ selection: { anchor: offsetOf(view, message) }, scrollIntoView: true });
  view.focus();
}
