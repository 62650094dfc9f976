// Opens a folder in a headless browser. The page posts its report back, so no browser needs a driver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { TIME_LIMIT, emptyFolder, env, writeFiles } from './project.mjs';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.json': 'application/json',
};

function find(variable, ...names) {
  const candidates = names.flatMap((name) => env.PATH.split(path.delimiter).map((each) => path.join(each, name)));
  const found = env[variable] ?? candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error(`${names[0]} is not on the PATH. Install it, or set ${variable} to its path`);
  return found;
}

// Each gives a command line. Background traffic is switched off, and the test's server is the proxy for any that is left.

export const chromium = (profile, port) => [
  find('CHROMIUM', 'chromium', 'chromium-browser'),
  ...['--headless', '--no-sandbox', '--no-first-run', '--disable-gpu', '--disable-dev-shm-usage', '--disable-quic'],
  ...['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-breakpad'],
  ...['--disable-extensions', '--disable-default-apps', '--disable-domain-reliability', '--no-pings'],
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  `--proxy-server=127.0.0.1:${port}`,
  `--user-data-dir=${profile}`,
];

export function firefox(profile, port) {
  const preferences = {
    'app.normandy.enabled': false,
    'browser.region.update.enabled': false,
    'browser.safebrowsing.malware.enabled': false,
    'browser.safebrowsing.phishing.enabled': false,
    'datareporting.healthreport.uploadEnabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'extensions.update.enabled': false,
    'media.gmp-manager.updateEnabled': false,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'toolkit.telemetry.enabled': false,
    'dom.max_script_run_time': 0,
    'network.proxy.type': 1,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
  };
  const lines = Object.entries(preferences).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`);
  writeFiles(profile, { 'user.js': lines.join('') });
  return [find('FIREFOX', 'firefox', 'firefox-esr'), '--headless', '--no-remote', '--profile', profile];
}

/** Serves `site` on loopback, has `browser` open `page` there, and gives the page's report and the files that it took. */
export async function inBrowser(browser, site, page, headers = {}) {
  const served = [];
  const server = createServer((request, response) => {
    const file = path.join(site, path.posix.normalize(request.url.replace(/\?.*/, '')));
    const type = TYPES[path.extname(file)];
    if (request.url === '/report') {
      json(request).then((report) => server.emit('report', report));
    } else if (type && fs.existsSync(file)) {
      served.push(request.url);
      response.writeHead(200, { ...headers, 'Content-Type': type }).end(fs.readFileSync(file));
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const [profile, { port }] = [emptyFolder(), server.address()];
  const [command, ...args] = browser(profile, port);
  const options = { env: { ...env, HOME: profile, MOZ_CRASHREPORTER_DISABLE: '1' }, stdio: 'ignore' };
  const child = spawn(command, [...args, `http://127.0.0.1:${port}/${page}`], { ...options, timeout: TIME_LIMIT });
  const exited = once(child, 'exit');
  try {
    const [report] = await Promise.race([once(server, 'report'), exited.then(() => [])]);
    if (!report) throw new Error(`${command} ended with no report`);
    return { ...report, served };
  } finally {
    child.kill();
    await exited;
    server.close().closeAllConnections();
  }
}
