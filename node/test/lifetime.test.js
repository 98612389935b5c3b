'use strict';

const assert = require('node:assert/strict');
const { once } = require('node:events');
const fs = require('node:fs');
const { test } = require('node:test');
const { setTimeout: sleep } = require('node:timers/promises');
const { Worker } = require('node:worker_threads');
const support = require('./support.js');

const { bufferOf, collectGarbage, deviceFor, encodeDoubling, fileOf, newDevice, programOf, runProcess, wordsOf } =
  support;

test('recorded work runs after all that made it has been collected', async (t) => {
  const device = await deviceFor(t);
  const buffer = bufferOf(device, [1, 2]);
  const commands = encodeDoubling(device, buffer);
  await collectGarbage();
  device.queue.submit([commands]);
  assert.deepEqual(await wordsOf(device, buffer), [2, 4]);
});

test('a buffer keeps its device working, and a mapped range keeps its contents', async () => {
  let buffer = await newDevice().then((device) => bufferOf(device, [4, 5], GPUBufferUsage.MAP_READ));
  await collectGarbage();
  await buffer.mapAsync(GPUMapMode.READ);
  const words = new Uint32Array(buffer.getMappedRange());
  buffer = null;
  await collectGarbage();
  assert.deepEqual([buffer, ...words], [null, 4, 5]);
});

test('destroying a device detaches a range whose buffer has been collected', async () => {
  const device = await newDevice();
  const range = device
    .createBuffer({ size: 8, usage: GPUBufferUsage.STORAGE, mappedAtCreation: true })
    .getMappedRange();
  await collectGarbage();
  device.destroy();
  assert.equal(range.byteLength, 0);
});

test('a device that nothing reaches is collected, with its listeners and its files', async (t) => {
  const file = fileOf(t, [1]);
  const isMapped = () => fs.readFileSync('/proc/self/maps', 'utf8').includes(file);
  const reference = await newDevice().then((device) => {
    const buffer = device.situCreateBufferFromFile({ path: file, usage: GPUBufferUsage.STORAGE });
    device.onuncapturederror = () => [device, buffer];
    device.lost.then(() => device);
    device.createBuffer({ size: 4, usage: GPUBufferUsage.STORAGE, mappedAtCreation: true });
    assert.ok(isMapped());
    return new WeakRef(device);
  });
  await collectGarbage();
  assert.equal(reference.deref(), undefined);
  assert.ok(!isMapped());
});

test('a process waits for answers that are due, and then ends though its device lives', async () => {
  const { stdout, stderr } = await runProcess(async (helpers) => {
    const device = (globalThis.kept = await helpers.newDevice());
    const buffer = helpers.bufferOf(device, [21]);
    device.queue.submit([helpers.encodeDoubling(device, buffer)]);
    console.log(...(await helpers.wordsOf(device, buffer)));
    const other = await helpers.newDevice();
    other.destroy();
    console.log((await other.lost).reason);
    device.createBuffer({ size: 4, usage: 0 });
  });
  assert.equal(stdout, '42\ndestroyed\n');
  assert.match(stderr, /Uncaptured GPUValidationError/);
});

test('a process may exit with work in flight', async () => {
  const exiting = runProcess(async (helpers) => {
    const device = await helpers.newDevice();
    device.queue.submit([helpers.encodeDoubling(device, helpers.bufferOf(device, new Array(60000).fill(1)))]);
    device.queue.onSubmittedWorkDone();
    process.exit(7);
  });
  await assert.rejects(exiting, { code: 7 });
});

test('no thread wakes while a device is idle', async (t) => {
  const device = await deviceFor(t);
  await wordsOf(device, bufferOf(device, [1]));
  const wakeUps = () =>
    fs
      .readdirSync('/proc/self/task')
      .map((task) =>
        /^voluntary_ctxt_switches:\s*(\d+)/m.exec(fs.readFileSync(`/proc/self/task/${task}/status`, 'utf8')),
      )
      .reduce((sum, match) => sum + Number(match[1]), 0);
  // Node's own threads are busy now and then, whereas polling would show in every interval.
  let quiet = false;
  for (let attempt = 0; attempt < 20 && !quiet; attempt++) {
    const before = wakeUps();
    await sleep(300);
    quiet = wakeUps() - before <= 2;
  }
  assert.ok(quiet);
});

test('worker threads use their own devices on one shared memory', async (t) => {
  const memory = (await deviceFor(t)).situCreateSharedBufferMemory({ size: 3 * 4096 });
  const words = new Uint32Array(memory.arrayBuffer).fill(4);
  const program = programOf(async (helpers) => {
    const device = await helpers.newDevice();
    const part = device.situImportSharedBufferMemory(require('node:worker_threads').workerData);
    const buffer = part.createBuffer();
    part.beginAccess(buffer);
    device.queue.submit([helpers.encodeDoubling(device, buffer)]);
    part.endAccess(buffer);
    await device.queue.situFinish();
  });
  const workers = [0, 8192].map(
    (offset) => new Worker(program, { eval: true, workerData: { fd: memory.fd, offset, size: 4096 } }),
  );
  assert.deepEqual(await Promise.all(workers.map((worker) => once(worker, 'exit'))), [[0], [0]]);
  assert.deepEqual([words[0], words[1024], words[2048]], [8, 4, 8]);
});

test('a worker may be terminated with answers due', async (t) => {
  const program = programOf(async (helpers) => {
    const device = await helpers.newDevice();
    const buffer = helpers.bufferOf(device, new Array(1000).fill(1));
    for (;;) {
      device.queue.submit([helpers.encodeDoubling(device, buffer)]);
      const answers = [helpers.wordsOf(device, buffer), device.queue.onSubmittedWorkDone()];
      require('node:worker_threads').parentPort.postMessage('busy');
      await Promise.all(answers);
    }
  });
  for (let round = 0; round < 3; round++) {
    const worker = new Worker(program, { eval: true });
    await once(worker, 'message');
    assert.equal(await worker.terminate(), 1);
  }
  const device = await deviceFor(t);
  assert.deepEqual(await wordsOf(device, bufferOf(device, [6])), [6]);
});
