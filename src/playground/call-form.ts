// "Try it": the choice of a method, its arguments, and what came of running it.
import type { Callable } from '../translate/report.js';
import { hintFor, NOTATIONS } from './arguments.js';
import { byId, element } from './dom.js';
import type { Entry, Invocation, RunEvent, Translated } from './protocol.js';
import { run } from './workers.js';

/** A method, with the constructor that gives it an instance, or with the reason why it cannot be run here. */
interface Choice {
  readonly method: Callable;
  readonly creator?: Callable;
  readonly hindrance?: string;
}

const simpleName = (type: string): string => type.slice(type.lastIndexOf('.') + 1);

const titleOf = ({ class: owner, name, parameters }: Callable): string =>
  `${simpleName(owner)}.${name}(${parameters.map(({ type }) => simpleName(type)).join(', ')})`;

function hindranceOf({ translated, parameters }: Callable): string | undefined {
  const untypable = parameters.find(({ type }) => !hintFor(type));
  return translated ? untypable && `its ${simpleName(untypable.type)} cannot be typed in` : 'left out';
}

function choicesOf(callables: readonly Callable[]): Choice[] {
  const methods = callables.filter(({ name, exportedAs }) => exportedAs && !name.startsWith('<'));
  return methods.map((method) => {
    const creators = method.isStatic
      ? []
      : callables.filter((each) => each.class === method.class && each.name === '<init>');
    const creator = creators.find((each) => !hindranceOf(each));
    const lacksInstance = creators.length > 0 && !creator;
    return {
      method,
      creator,
      hindrance: hindranceOf(method) ?? (lacksInstance ? 'no constructor can be run' : undefined),
    };
  });
}

/** The form of index.html. */
export class CallForm {
  readonly #select = byId<HTMLSelectElement>('method');
  readonly #result = byId('result');
  /** What was typed, by the parameter's name, so that it outlasts an edit of the Java. */
  #typed = new Map<string, Pick<Entry, 'text' | 'notation'>>();
  #choices: Choice[] = [];
  #code = '';
  #stop?: () => void;

  constructor() {
    this.#select.onchange = () => this.#showFields();
    byId('stop').onclick = () => this.#stop?.();
    byId('call').onsubmit = (event) => {
      event.preventDefault();
      this.#run();
    };
  }

  /** Starts afresh, with these texts for the parameters of these names. */
  reset(texts: Readonly<Record<string, string>>): void {
    this.#stop?.();
    this.#typed = new Map(Object.entries(texts).map(([name, text]) => [name, { text, notation: 'UTF-8' }]));
    this.#result.replaceChildren();
  }

  /** Offers the methods of a translation. The chosen one stays chosen. */
  offer({ runnable, callables }: Pick<Translated, 'runnable' | 'callables'>): void {
    const chosen = this.#select.value;
    this.#code = runnable;
    this.#choices = choicesOf(callables);
    const options = this.#choices.map(({ method, hindrance }) => {
      const value = titleOf(method);
      return element('option', { value, disabled: !!hindrance }, hindrance ? `${value}: ${hindrance}` : value);
    });
    this.#select.replaceChildren(...options);
    const usable = this.#choices.filter(({ hindrance }) => !hindrance).map(({ method }) => method);
    const first =
      usable.find((each) => titleOf(each) === chosen) ?? usable.find(({ isPublic }) => isPublic) ?? usable[0];
    if (first) this.#select.value = titleOf(first);
    else this.#select.append(element('option', { selected: true, disabled: true }, 'No method can be run'));
    byId<HTMLButtonElement>('run').disabled = !first;
    this.#showFields();
  }

  get #choice(): Choice | undefined {
    return this.#choices[this.#select.selectedIndex];
  }

  /** A constructor's parameter may have the name of one of the method's. */
  #invocation(callable: Callable): Invocation {
    const entries = callable.parameters.map((parameter) => {
      const name = callable.name === '<init>' ? `${parameter.name} (constructor)` : parameter.name;
      return { name, type: parameter.type, text: '', notation: 'UTF-8', ...this.#typed.get(name) };
    });
    return { callable, entries };
  }

  #showFields(): void {
    const { creator, method } = this.#choice ?? {};
    const entries = [creator, method].flatMap((callable) => (callable ? this.#invocation(callable).entries : []));
    const focused = document.activeElement?.id ?? '';
    byId('arguments').replaceChildren(...entries.map((entry, index) => this.#field(entry, `argument-${index}`)));
    if (focused.startsWith('argument-')) document.getElementById(focused)?.focus();
  }

  #field({ name, type, text, notation }: Entry, id: string): HTMLElement {
    const label = element('label', { htmlFor: id }, `${simpleName(type)} ${name}`);
    const input = element('textarea', { id, rows: 1, value: text, placeholder: hintFor(type), autocapitalize: 'off' });
    const notations = Object.keys(NOTATIONS).map((each) => element('option', { selected: each === notation }, each));
    const select = element('select', { ariaLabel: `Notation of ${name}`, hidden: type !== 'byte[]' }, ...notations);
    const oninput = (): void => void this.#typed.set(name, { text: input.value, notation: select.value });
    return element('div', { oninput }, label, input, select);
  }

  #run(): void {
    if (!this.#choice) return;
    const { creator, method } = this.#choice;
    this.#stop?.();
    this.#result.replaceChildren();
    const request = {
      code: this.#code,
      creation: creator && this.#invocation(creator),
      call: this.#invocation(method),
    };
    this.#setStop(run(request, (event) => this.#show(event)));
  }

  #show({ kind, text }: RunEvent): void {
    const line = element('div', { className: kind }, text);
    this.#result.append(line);
    if (kind === 'printed') return;
    this.#setStop(undefined);
    line.scrollIntoView({ block: 'nearest' });
  }

  #setStop(stop: (() => void) | undefined): void {
    const button = byId<HTMLButtonElement>('stop');
    if (!stop && document.activeElement === button) byId('run').focus();
    this.#stop = stop;
    button.disabled = !stop;
  }
}
