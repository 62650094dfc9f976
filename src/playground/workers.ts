// The page's side of its workers. Their code is part of the page, so starting one makes no request.
import type { RunEvent, RunRequest, Translated, TranslateRequest } from './protocol.js';

/** Gives a function that starts the worker whose code the build has put into the element `id`. */
function starter(id: string): () => Worker {
  const code = JSON.parse(document.getElementById(id)!.textContent) as string;
  const url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  return () => new Worker(url);
}

/** Gives a function that translates. A request takes the place of any that is not answered yet. */
export function translator(
  onAnswer: (answer: Translated) => void,
  onFailure: (cause: string) => void,
): (request: TranslateRequest) => void {
  const start = starter('translate-worker');
  let worker: Worker | undefined;
  let isBusy = false;
  return (request) => {
    if (isBusy) worker?.terminate();
    if (isBusy || !worker) worker = start();
    isBusy = true;
    worker.onmessage = ({ data }: MessageEvent<Translated>) => {
      isBusy = false;
      onAnswer(data);
    };
    worker.onerror = ({ message }) => onFailure(message);
    worker.postMessage(request);
  };
}

const startRunner = starter('run-worker');

/** Runs a call in a worker of its own, and gives a function that stops it. */
export function run(request: RunRequest, onEvent: (event: RunEvent) => void): () => void {
  const worker = startRunner();
  const report = (event: RunEvent): void => {
    if (event.kind !== 'printed') worker.terminate();
    onEvent(event);
  };
  worker.onmessage = ({ data }: MessageEvent<RunEvent>) => report(data);
  worker.onerror = ({ message }) => report({ kind: 'failure', text: message });
  worker.postMessage(request);
  return () => report({ kind: 'failure', text: 'Stopped.' });
}
