// The results file, one JSON object a line, and the report on it. A later line replaces an earlier one of its name.
'use strict';

const fs = require('node:fs');
const { readList, toPattern } = require('./selection.js');

/**
 * @typedef {object} Result
 * @property {string} name
 * @property {'pass' | 'fail' | 'skip'} status
 * @property {number[]} subcases how many ran, and how many there are
 * @property {number} [cpuMs]
 * @property {string[]} [log]
 *
 * @typedef {Result | {test: string, total: number}} Entry
 */

/** @param {string} file */
function readResults(file) {
  /** @type {Map<string, Result>} */
  const cases = new Map();
  /** @type {Map<string, number>} */
  const totals = new Map();
  const lines = fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split('\n') : [];
  for (const line of lines.filter(Boolean)) {
    /** @type {Entry} */
    const entry = JSON.parse(line);
    if ('test' in entry) totals.set(entry.test, entry.total);
    else cases.set(entry.name, entry);
  }
  return { cases, totals };
}

/**
 * Rewrites the file without its failures, so that the next run tries them again.
 * @param {string} file
 */
function forgetFailures(file) {
  const { cases, totals } = readResults(file);
  const entries = [
    ...[...totals].map(([test, total]) => ({ test, total })),
    ...[...cases.values()].filter((result) => result.status !== 'fail'),
  ];
  fs.writeFileSync(file, entries.map((entry) => `${JSON.stringify(entry)}\n`).join(''));
}

/**
 * Prints the counts of each part, and the failures that expected-failures.txt does not list.
 * @param {string} file
 * @returns {boolean} whether cases ran and none failed unexpectedly
 */
function report(file) {
  const { cases, totals } = readResults(file);
  const expected = readList('expected-failures.txt').map(toPattern);
  /** @type {Record<string, Record<string, number>>} */
  const parts = {};
  const partOf = (/** @type {string} */ name) =>
    (parts[name.split(/[:,]/).slice(1, 3).join(',')] ??= {
      cases: 0,
      pass: 0,
      fail: 0,
      skip: 0,
      unexpected: 0,
      'subcases run': 0,
      'subcases left out': 0,
    });
  for (const [test, total] of totals) partOf(test).cases += total;
  for (const { name, status, subcases, log } of cases.values()) {
    const part = partOf(name);
    part[status]++;
    part['subcases run'] += subcases[0];
    part['subcases left out'] += subcases[1] - subcases[0];
    if (status !== 'fail' || expected.some((pattern) => pattern.test(name))) continue;
    part.unexpected++;
    console.log(`FAIL ${name}\n  ${log?.[0].split('\n').slice(0, 4).join('\n  ')}`);
  }
  console.table(parts);
  return cases.size > 0 && Object.values(parts).every((part) => part.unexpected === 0);
}

module.exports = { forgetFailures, readResults, report };
