// Imported late, so that a failure to load is reported too.
const onPage = () => import('./suite.mjs').then(({ runSuite }) => runSuite());

const inWorker = () =>
  new Promise((resolve, reject) => {
    const worker = new Worker(new URL('./worker.mjs', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(`The worker failed: ${message}`));
  });

(location.search === '?worker' ? inWorker() : onPage())
  .catch((error) => ({ failures: [`${error}`] }))
  .then((report) => fetch('/report', { method: 'POST', body: JSON.stringify(report) }));
