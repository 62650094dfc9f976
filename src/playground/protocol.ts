// What the page and its two workers send one another.
import type { Callable, Message, TranslateOptions } from '../translate/report.js';

/** Java for the translating worker. */
export interface TranslateRequest {
  readonly java: string;
  readonly options: TranslateOptions;
}

/** Its answer. `code` is in the language that was asked for, and `runnable` is JavaScript. */
export interface Translated {
  readonly code: string;
  readonly runnable: string;
  readonly messages: readonly Message[];
  readonly callables: readonly Callable[];
}

/** An argument as it was typed. `notation` says how text stands for bytes. */
export interface Entry {
  readonly name: string;
  readonly type: string;
  readonly text: string;
  readonly notation: string;
}

/** A method or a constructor with its arguments. */
export interface Invocation {
  readonly callable: Callable;
  readonly entries: readonly Entry[];
}

/** A call for the running worker. An instance is made with `creation`, or else with no arguments. */
export interface RunRequest {
  readonly code: string;
  readonly creation?: Invocation;
  readonly call: Invocation;
}

/** Something that a run printed, or how it ended. */
export interface RunEvent {
  readonly kind: 'printed' | 'result' | 'failure';
  readonly text: string;
}
