// The findings, for people and for programs.
import type { Finding } from '../../check/check.js';
import { isConstructor, simpleName } from '../../check/methods.js';
import { printable } from '../../check/show.js';
import type { Verdict } from '../../check/tally.js';
import type { Callable } from '../../translate/report.js';

/** A method as Java would name it. */
export function titleOf(method: Callable): string {
  const owner = simpleName(method.class);
  const types = method.parameters.map(({ type }) => simpleName(type)).join(', ');
  return `${isConstructor(method) ? `new ${owner}` : `${owner}.${method.name}`}(${types})`;
}

const count = (findings: readonly Finding[], wanted: Verdict['verdict']): number =>
  findings.filter(({ verdict }) => verdict.verdict === wanted).length;

/** Whether something was checked and nothing differs. */
export const isSuccess = (findings: readonly Finding[]): boolean =>
  count(findings, 'same') > 0 && count(findings, 'differs') === 0;

function detailsOf(verdict: Verdict): string {
  if (verdict.verdict === 'not checked') return `: ${printable(verdict.reason)}`;
  if (verdict.verdict === 'differs') {
    return `\n    call  ${verdict.input}\n    Java  ${verdict.java}\n    port  ${verdict.port}`;
  }
  const { calls, threw, uncompared } = verdict;
  const rest = [threw && `, ${threw} threw alike`, uncompared && `, ${uncompared} could not be compared`];
  return `: ${calls} ${calls === 1 ? 'call' : 'calls'} returned${rest.filter(Boolean).join('')}`;
}

/** A line for each method, and a summary. */
export function reportText(findings: readonly Finding[]): string {
  const lines = findings.map(
    ({ method, verdict }) => `${verdict.verdict.padEnd(12)} ${titleOf(method)}${detailsOf(verdict)}\n`,
  );
  const [same, differs, unchecked] = (['same', 'differs', 'not checked'] as const).map((each) => count(findings, each));
  const summary = `${same} same, ${differs} ${differs === 1 ? 'differs' : 'differ'}, ${unchecked} not checked`;
  return `${lines.join('')}\n${same + differs === 0 ? 'Nothing was checked: ' : ''}${summary}\n`;
}

/** What `--json` prints. */
export function reportJson(findings: readonly Finding[]): string {
  const methods = findings.map(({ method, verdict }) => {
    const { file, name, line, parameters } = method;
    return { file, class: method.class, name, line, parameters: parameters.map(({ type }) => type), ...verdict };
  });
  return `${JSON.stringify({ methods }, null, 2)}\n`;
}
