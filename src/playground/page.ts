// Wires the parts of index.html together.
import type { Message } from '../translate/report.js';
import { CallForm } from './call-form.js';
import { byId, element } from './dom.js';
import { javaEditor, mark, outputView, reveal, setText } from './editors.js';
import { EXAMPLES } from './examples.js';
import type { Translated } from './protocol.js';
import { translator } from './workers.js';

/** How long typing must rest before the text is translated, in milliseconds. */
const PAUSE = 150;

const example = byId<HTMLSelectElement>('example');
const language = byId<HTMLSelectElement>('language');
const [cryptoOnly, android] = ['crypto-only', 'android'].map(byId<HTMLInputElement>);
const copy = byId('copy');

const java = javaEditor(byId('java'), translateSoon);
const output = outputView(byId('output'));
const form = new CallForm();
const translate = translator(show, (cause) => {
  show({ code: '', runnable: '', messages: [], callables: [] });
  byId('status').textContent = `The translator failed. ${cause}`;
});

let timer: ReturnType<typeof setTimeout> | undefined;

function translateSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    const options = { js: language.value === 'js', cryptoOnly: cryptoOnly.checked, android: android.checked };
    translate({ java: java.state.doc.toString(), options });
  }, PAUSE);
}

function show(answer: Translated): void {
  const { code, messages } = answer;
  const count = messages.filter(({ kind }) => kind === 'obstacle').length;
  const obstacles = `${count} ${count === 1 ? 'obstacle' : 'obstacles'}${code && '. The rest is translated exactly'}`;
  byId('status').textContent = count > 0 ? obstacles : code ? 'All is translated exactly' : 'Nothing to translate';
  byId('messages').replaceChildren(...messages.map(listItem));
  copy.textContent = 'Copy';
  setText(output, code);
  mark(java, messages);
  form.offer(answer);
}

function listItem(message: Message): HTMLElement {
  const place = element('b', {}, `${message.kind === 'note' ? 'Note on line' : 'Line'} ${message.line} `);
  const button = element('button', { onclick: () => reveal(java, message) }, place, message.text);
  return element('li', { className: message.kind }, button);
}

function openExample(): void {
  const chosen = EXAMPLES[example.selectedIndex];
  form.reset(chosen.arguments);
  setText(java, chosen.java);
  translateSoon();
}

async function copyOutput(): Promise<void> {
  try {
    await navigator.clipboard.writeText(output.state.doc.toString());
    copy.textContent = 'Copied';
  } catch {
    // A page that is served without TLS has no clipboard.
    output.dispatch({ selection: { anchor: 0, head: output.state.doc.length } });
    output.focus();
    copy.textContent = 'Press Ctrl+C';
  }
}

example.append(...EXAMPLES.map(({ title }) => element('option', {}, title)));
example.onchange = openExample;
copy.onclick = copyOutput;
for (const control of [language, cryptoOnly, android]) control.onchange = translateSoon;
addEventListener(
  'keydown',
  ({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && byId('run').click(),
);
openExample();
