// Runs the parts of the WebGPU CTS that Situ is held to. Unlike the CTS's own runner it outlives a crash or a hang,
// samples evenly, and goes on from where an earlier run stopped.
'use strict';

const { spawn } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const readline = require('node:readline');
const { parseArgs } = require('node:util');
const { forgetFailures, report } = require('./results.js');

const USAGE = `Usage: node cts/run.js --cts DIR --results FILE [OPTION...] [QUERY...]
  --cts DIR          the CTS's out-node folder
  --results FILE     results are appended here, and cases that it holds are not run again
  --retry            run its failures again
  --cases N          run about N cases of each test (default: all)
  --subcases N       run about N subcases of each case (default: all)
  --timeout SECONDS  fail a case that takes longer (default: 300)
  --provider FILE    a module that exports create and globals (default: this package)
  --flag FLAG        pass a flag to create
  QUERY              run only these of the cases in queries.txt; a star stands for any text`;

const EXIT_TO_RESTART = 75;

/**
 * Runs a worker to its end, and records the case that it died in.
 * @param {import('./worker.js').Job} job
 * @param {number} timeoutSeconds
 * @returns {Promise<boolean>} whether cases may be left
 */
function runWorker(job, timeoutSeconds) {
  const worker = spawn(process.execPath, ['--expose-gc', path.join(__dirname, 'worker.js'), JSON.stringify(job)], {
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  let name = '';
  let timedOut = false;
  const watchdog = setTimeout(() => (timedOut = worker.kill('SIGKILL')), timeoutSeconds * 1000);
  const progress = /** @type {import('node:stream').Readable} */ (worker.stdio[3]);
  readline.createInterface({ input: progress }).on('line', (line) => {
    name = line;
    watchdog.refresh();
  });
  const stop = () => {
    worker.kill('SIGKILL');
    process.exit(130);
  };
  process.on('SIGTERM', stop);
  return new Promise((resolve, reject) => {
    worker.on('close', (code, signal) => {
      clearTimeout(watchdog);
      process.off('SIGTERM', stop);
      if (code === 0 || code === EXIT_TO_RESTART) return resolve(code !== 0);
      if (name === '') return reject(new Error(`The worker ended with ${signal ?? code} outside any case.`));
      const log = [timedOut ? 'Timed out.' : `The process ended with ${signal ?? `status ${code}`}.`];
      fs.appendFileSync(job.results, `${JSON.stringify({ name, status: 'fail', subcases: [1, 1], log })}\n`);
      resolve(true);
    });
  });
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      cts: { type: 'string' },
      results: { type: 'string' },
      retry: { type: 'boolean' },
      cases: { type: 'string' },
      subcases: { type: 'string' },
      timeout: { type: 'string' },
      provider: { type: 'string' },
      flag: { type: 'string', multiple: true },
    },
  });
  if (!values.cts || !values.results) throw new Error(USAGE);
  const count = (/** @type {'cases' | 'subcases' | 'timeout'} */ option, /** @type {number} */ fallback) => {
    const value = Number(values[option] ?? fallback);
    if (!(value > 0)) throw new Error(`--${option} needs a positive number, not "${values[option]}".`);
    return value;
  };
  const job = {
    cts: path.resolve(values.cts),
    provider: path.resolve(values.provider ?? path.join(__dirname, '../index.mjs')),
    flags: values.flag ?? [],
    results: path.resolve(values.results),
    queries: positionals.length > 0 ? positionals : ['*'],
    cases: count('cases', Number.MAX_SAFE_INTEGER),
    subcases: count('subcases', Number.MAX_SAFE_INTEGER),
  };
  if (values.retry) forgetFailures(job.results);
  while (await runWorker(job, count('timeout', 300)));
  process.exitCode = report(job.results) ? 0 : 1;
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
