// Runs cases in one process and appends each result to the results file. run.js starts it again if it dies.
'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { readResults } = require('./results.js');
const { heldFiles, isHeldCase, isHeldTest, sample, toPattern } = require('./selection.js');
const { NEEDS_GRAPHICS, skipGraphics } = require('./skip-graphics.js');

/**
 * @typedef {object} Job
 * @property {string} cts the folder of the built CTS
 * @property {string} provider
 * @property {string[]} flags
 * @property {string} results
 * @property {string[]} queries
 * @property {number} cases
 * @property {number} subcases
 */

/** @type {Job} */
const job = JSON.parse(process.argv[2]);
const fromCts = (/** @type {string} */ file) => require(path.join(job.cts, file));
const record = (/** @type {import('./results.js').Entry} */ entry) =>
  fs.appendFileSync(job.results, `${JSON.stringify(entry)}\n`);

// Garbage from finished files, and the driver's own, is cheapest to drop by starting over.
const MAX_RESIDENT_BYTES = 1.5 * 2 ** 30;
const EXIT_TO_RESTART = 75;

let graphics = { name: '', skips: 0 };

async function setUp() {
  const provider = await import(pathToFileURL(job.provider).href);
  Object.assign(globalThis, provider.globals);
  const gpu = provider.create(job.flags);
  Object.defineProperty(globalThis, 'navigator', { value: { gpu } });
  graphics = skipGraphics(provider.globals, fromCts('common/framework/fixture.js').SkipTestCase);
  fromCts('common/framework/data_cache.js').dataCache.setStore({
    load: (/** @type {string} */ file) => fs.promises.readFile(path.join(job.cts, 'resources/cache', file)),
  });
  // A busy machine must not fail a case. run.js ends those that hang.
  fromCts('common/framework/test_config.js').globalTestConfig.noRaceWithRejectOnTimeout = true;
  // The CTS makes several Errors for each subcase, and their stacks would take much of the run.
  Error.stackTraceLimit = 1;
  // A skip can abandon promises that the test would have awaited.
  process.on('unhandledRejection', () => {});
}

/**
 * @param {any} testCase
 * @param {any} query
 * @returns {Promise<import('./results.js').Entry>}
 */
async function runCase(testCase, query) {
  const name = query.toString();
  const [recorder, result] = new (fromCts('common/internal/logging/logger.js').Logger)().record(name);
  const subcases = testCase.subcases ? [...testCase.subcases] : [{}];
  const chosen = sample(subcases, job.subcases);
  if (testCase.subcases) testCase.subcases = chosen;
  Object.assign(graphics, { name, skips: 0 });
  const before = process.cpuUsage();
  await testCase.run(recorder, query, []);
  const { user, system } = process.cpuUsage(before);

  /** @type {Error[]} */
  const complaints = result.logs.filter((/** @type {Error} */ log) => !/(INFO|SKIP|DEBUG)$/.test(log.name));
  const allGraphics = graphics.skips >= chosen.length;
  const faults = complaints.filter((log) => !allGraphics && !log.message.includes(NEEDS_GRAPHICS));
  const skipped = result.status === 'skip' || (complaints.length > 0 && faults.length === 0);
  const failed = faults.length > 0 && result.status === 'fail';
  return {
    name,
    status: failed ? 'fail' : skipped ? 'skip' : 'pass',
    subcases: [chosen.length, subcases.length],
    cpuMs: Math.round((user + system) / 1000),
    log: failed ? faults.slice(0, 3).map((log) => `${log.name}: ${log.message.slice(0, 3000)}`) : undefined,
  };
}

async function main() {
  // Stays 1 if a case waits for something that never comes and the event loop runs dry.
  process.exitCode = 1;
  await setUp();
  const { TestQuerySingleCase } = fromCts('common/internal/query/query.js');
  const { cases: done, totals } = readResults(job.results);
  const patterns = job.queries.map(toPattern);
  const prefixes = job.queries.map((query) => query.split('*')[0]);
  const mayMatch = (/** @type {string} */ start) => prefixes.some((p) => p.startsWith(start) || start.startsWith(p));
  const isDone = (/** @type {import('./results.js').Result | undefined} */ result) =>
    result !== undefined && !mayGrow(result.subcases);
  const mayGrow = (/** @type {number[]} */ [ran, all]) => ran < all && ran < job.subcases * 0.75;

  for (const file of heldFiles(path.join(job.cts, 'webgpu')).filter(mayMatch)) {
    const parts = file.split(':')[1].split(',');
    for (const test of fromCts(`webgpu/${parts.join('/')}.spec.js`).g.iterate()) {
      const testName = `${file}${test.testPath.join(',')}:`;
      if (!mayMatch(testName) || !isHeldTest(testName)) continue;
      const cases = [...test.iterate(null)].filter((each) => !each.isUnimplemented && isHeldCase(each.id.params));
      if (!totals.has(testName)) record({ test: testName, total: cases.length });
      for (const testCase of sample(cases, job.cases)) {
        const query = new TestQuerySingleCase('webgpu', parts, test.testPath, testCase.id.params);
        const name = query.toString();
        if (isDone(done.get(name)) || !patterns.some((pattern) => pattern.test(name))) continue;
        fs.writeSync(3, `${name}\n`);
        record(await runCase(testCase, query));
        fs.writeSync(3, '\n');
        if (process.memoryUsage.rss() > MAX_RESIDENT_BYTES) process.exit(EXIT_TO_RESTART);
      }
    }
  }
  process.exit(0);
}

main().catch((error) => {
  console.error(error);
  process.exit(2);
});
