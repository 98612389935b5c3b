'use strict';

const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const support = require('./support.js');

const { bufferOf, collectGarbage, deviceFor, encodeDoubling, fileOf, newDevice, validationErrorOf, wordsOf } = support;
const usage = GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC;
const wordsIn = (file) => [...new Uint32Array(Uint8Array.from(fs.readFileSync(file)).buffer)];

test('a kernel reads a file in place', async (t) => {
  const device = await deviceFor(t);
  const file = fileOf(t, [1, 2, 3]);
  const input = device.situCreateBufferFromFile({ path: file, usage, requireZeroCopy: true });
  assert.deepEqual([input.size, input.usage, input.situBacking], [12, usage, 'mapped-file']);
  fs.writeFileSync(file, Uint32Array.of(7), { flag: 'r+' });
  const output = bufferOf(device, [0, 0, 0]);
  const declarations = ['var<storage> a: array<u32>', 'var<storage, read_write> b: array<u32>'];
  device.queue.submit([support.encodeKernel(device, declarations, 'b[i] = a[i] + 1;', [input, output], 3)]);
  assert.deepEqual(await wordsOf(device, output), [8, 3, 4]);
});

test("a flush puts a kernel's writes in the chosen part of the file", async (t) => {
  const device = await deviceFor(t);
  const file = fileOf(t, [1, 2, 3, 4]);
  const fd = fs.openSync(file, 'r+');
  const buffer = device.situCreateBufferFromFile({ fd, usage, access: 'read-write', offset: 4, size: 8 });
  fs.closeSync(fd);
  device.queue.submit([encodeDoubling(device, buffer)]);
  await buffer.situFlush();
  assert.deepEqual(wordsIn(file), [1, 4, 6, 4]);
  buffer.destroy();
  await assert.rejects(buffer.situFlush(), { name: 'OperationError', message: /destroyed/ });
});

test('a file that cannot be used gives the cause, and leaks no descriptor', async (t) => {
  const device = await deviceFor(t);
  const file = fileOf(t, [1]);
  const before = fs.readdirSync('/proc/self/fd').length;
  assert.throws(() => device.situCreateBufferFromFile({ path: `${file}.missing`, usage }), { code: 'ENOENT' });
  assert.throws(() => device.situCreateBufferFromFile({ usage }), /path or an fd/);
  for (const options of [{ path: file, size: 64 }, { path: path.dirname(file) }]) {
    const create = () => assert.equal(device.situCreateBufferFromFile({ usage, ...options }).situBacking, 'invalid');
    assert.match(await validationErrorOf(device, create), /file/);
  }
  assert.equal(fs.readdirSync('/proc/self/fd').length, before);
});

test('JavaScript and the device take turns on shared memory', async (t) => {
  const device = await deviceFor(t);
  const memory = device.situCreateSharedBufferMemory({ size: 4096 });
  const words = new Uint32Array(memory.arrayBuffer);
  const buffer = memory.createBuffer({ size: 8 });
  assert.equal(buffer.situBacking, 'shared');
  for (const first of [1, 5]) {
    words.set([first, 2, 3]);
    memory.beginAccess(buffer);
    device.queue.submit([encodeDoubling(device, buffer)]);
    assert.equal(memory.endAccess(buffer).initialized, true);
    await device.queue.situFinish();
    assert.deepEqual([...words.subarray(0, 3)], [2 * first, 4, 3]);
  }
});

test('access calls that are out of turn throw the cause', async (t) => {
  const device = await deviceFor(t);
  const memory = device.situCreateSharedBufferMemory({ size: 4096 });
  const buffer = memory.createBuffer();
  assert.match(
    await validationErrorOf(device, () => device.queue.writeBuffer(buffer, 0, new Uint32Array(1))),
    /access/i,
  );
  assert.throws(() => memory.endAccess(buffer), { name: 'OperationError', message: /access/i });
  memory.beginAccess(buffer);
  assert.throws(() => memory.beginAccess(buffer), { name: 'OperationError', message: /access/i });
  memory.destroy();
  assert.throws(() => memory.endAccess(buffer), { name: 'InvalidStateError' });
});

test('memory that failed to import is empty', async (t) => {
  const device = await deviceFor(t);
  let memory;
  await validationErrorOf(device, () => (memory = device.situImportSharedBufferMemory({ fd: 1 << 20, size: 4096 })));
  assert.deepEqual([memory.size, memory.usage, memory.fd, memory.arrayBuffer.byteLength], [0, 0, -1, 0]);
});

test('an ArrayBuffer outlives its memory object and its device, until destroy detaches it', async () => {
  const words = await newDevice().then((device) => {
    const view = new Uint32Array(device.situCreateSharedBufferMemory({ size: 1 << 20 }).arrayBuffer).fill(7);
    device.destroy();
    return view;
  });
  await collectGarbage();
  assert.equal(
    words.reduce((sum, word) => sum + word),
    7 << 18,
  );

  const memory = (await newDevice()).situCreateSharedBufferMemory({ size: 4096 });
  const view = new Uint8Array(memory.arrayBuffer);
  memory.destroy();
  assert.deepEqual([view.length, memory.arrayBuffer.byteLength, memory.fd], [0, 0, -1]);
});

test('a store to read-only memory neither crashes nor reaches the file', async (t) => {
  const device = await deviceFor(t);
  const file = fileOf(t, new Array(2048).fill(3));
  const fd = fs.openSync(file, 'r');
  const memory = device.situImportSharedBufferMemory({ fd, offset: 4096, size: 4096 });
  fs.closeSync(fd);
  assert.equal(new Uint32Array(memory.arrayBuffer)[0]++, 3);
  assert.equal(wordsIn(file)[1024], 3);
});

test("another process's device waits for the fence, and works on the same memory", async (t) => {
  const device = await deviceFor(t);
  const memory = device.situCreateSharedBufferMemory({ size: 4096 });
  const words = new Uint32Array(memory.arrayBuffer).fill(3);
  const buffer = memory.createBuffer();
  memory.beginAccess(buffer);
  device.queue.submit([encodeDoubling(device, buffer)]);
  const [{ fence, value }] = memory.endAccess(buffer).fences;

  const program = support.programOf(async (helpers) => {
    const other = await helpers.newDevice();
    const imported = other.situImportSharedBufferMemory({ fd: 3, size: 4096 });
    const target = imported.createBuffer();
    imported.beginAccess(target, { fences: [{ fence: other.situImportFence({ fd: 4 }), value: process.argv[1] }] });
    other.queue.submit([helpers.encodeDoubling(other, target)]);
    imported.endAccess(target);
    await other.queue.situFinish();
  });
  const child = spawn(process.execPath, ['-e', program, `${value}`], { stdio: [0, 1, 2, memory.fd, fence.fd] });
  assert.deepEqual(await once(child, 'exit'), [0, null]);
  assert.deepEqual(new Set(words), new Set([12]));
});

test('situFinish rejects when the signaller of an awaited fence has gone', async () => {
  const [producer, consumer] = [await newDevice(), await newDevice()];
  const memory = producer.situCreateSharedBufferMemory({ size: 4096 });
  const buffer = memory.createBuffer();
  memory.beginAccess(buffer);
  producer.queue.writeBuffer(buffer, 0, new Uint32Array(1));
  const [{ fence, value }] = memory.endAccess(buffer).fences;

  const imported = consumer.situImportSharedBufferMemory({ fd: memory.fd, size: 4096 });
  const target = imported.createBuffer();
  imported.beginAccess(target, { fences: [{ fence: consumer.situImportFence({ fd: fence.fd }), value: value + 100 }] });
  consumer.queue.submit([encodeDoubling(consumer, target)]);
  const finished = consumer.queue.situFinish();
  producer.destroy();
  await assert.rejects(finished, { name: 'OperationError', message: /signal/ });
  assert.equal((await consumer.lost).reason, 'unknown');
});
