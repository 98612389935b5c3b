'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const { inspect } = require('node:util');
const { bufferOf, deviceFor, gpu, validationErrorOf, wordsOf } = require('./support.js');
const { create, globals } = require('..');

test('import and require give the same objects', async () => {
  const module = await import('situ-webgpu');
  assert.equal(module.create, create);
  assert.equal(module.globals, globals);
  assert.equal(require('situ-webgpu/cts-provider').create, create);
});

test("create takes Dawn's flags, and names a flag or an adapter that it does not know", async () => {
  const { device: name } = (await gpu.requestAdapter()).info;
  const flags = [
    'backend=vulkan',
    'enable-dawn-features=allow_unsafe_apis',
    `adapter=${name.split('-')[0].toUpperCase()}`,
  ];
  assert.equal((await create(flags).requestAdapter()).info.device, name);
  assert.throws(() => create(['adaptor=x']), { name: 'TypeError', message: /adaptor=x/ });
  assert.throws(() => create(['backend=metal']), { name: 'TypeError', message: /metal/ });
  await assert.rejects(create(['adapter=no such thing']).requestAdapter(), /no such thing.*adapters are: \w/);
});

test('objects are instances of interfaces that cannot be constructed', async (t) => {
  const device = await deviceFor(t);
  assert.ok(device instanceof GPUDevice && device instanceof EventTarget);
  assert.equal(String(device.queue), '[object GPUQueue]');
  assert.equal(device.queue, device.queue);
  assert.deepEqual(Object.keys(device.queue), []);
  for (const name of ['GPUDevice', 'GPUBuffer', 'GPUError', 'SituSharedBufferMemory']) {
    assert.throws(() => new globals[name]('x'), { name: 'TypeError', message: 'Illegal constructor' });
  }
});

test('methods refuse a receiver or an argument of another interface', async (t) => {
  const device = await deviceFor(t);
  assert.throws(() => GPUBuffer.prototype.destroy.call(device.queue), /not a GPUBuffer/);
  assert.throws(() => device.queue.submit([Object.create(GPUCommandBuffer.prototype)]), /not a GPUCommandBuffer/);
  await assert.rejects(GPUBuffer.prototype.mapAsync.call({}, 1), TypeError);
  await assert.rejects(device.createComputePipelineAsync({ layout: 'auto' }), /compute is required/);
});

test('integers are truncated, and refused when out of range', async (t) => {
  const device = await deviceFor(t);
  const sized = (size) => device.createBuffer({ size, usage: GPUBufferUsage.STORAGE }).size;
  assert.deepEqual([8.9, '12', { valueOf: () => 16 }, -0.5, null].map(sized), [8, 12, 16, 0, 0]);
  for (const size of [-1, NaN, Infinity, 2 ** 53, 4n, Symbol(), undefined]) assert.throws(() => sized(size), TypeError);
  assert.throws(() => device.createBuffer({ size: 4, usage: 2 ** 32 }), /usage is 4294967296/);
});

test("a dictionary's members are read once each, in WebIDL's order", async (t) => {
  const device = await deviceFor(t);
  const reads = [];
  device.createBuffer(new Proxy({ usage: 8, size: 4 }, { get: (target, key) => (reads.push(key), target[key]) }));
  assert.deepEqual(reads, ['label', 'mappedAtCreation', 'size', 'usage']);
});

test('sequences take any iterable, and enums only their own strings', async (t) => {
  const device = await deviceFor(t);
  const buffer = bufferOf(device, [7]);
  const encoder = device.createCommandEncoder();
  encoder.clearBuffer(buffer);
  device.queue.submit(new Set([encoder.finish()]));
  assert.deepEqual(await wordsOf(device, buffer), [0]);
  assert.throws(() => device.queue.submit({ length: 0 }), TypeError);
  assert.throws(() => device.pushErrorScope('toString'), /not one of: validation/);
  assert.throws(() => device.createCommandEncoder().pushDebugGroup(), TypeError);
});

test('labels are well-formed strings, and reach error messages', async (t) => {
  const device = await deviceFor(t);
  const buffer = device.createBuffer({ label: 'a\0b\ud800', size: 4, usage: GPUBufferUsage.STORAGE });
  assert.equal(buffer.label, 'a\0b\ufffd');
  buffer.label = 'weights';
  assert.match(
    await validationErrorOf(device, () => device.queue.writeBuffer(buffer, 0, new Uint32Array(1))),
    /weights/,
  );
  assert.match(inspect(buffer), /^GPUBuffer {.*size: 4.*label: 'weights'/s);
});

test('writeBuffer counts in elements for typed arrays, and in bytes otherwise', async (t) => {
  const device = await deviceFor(t);
  const buffer = bufferOf(device, [0, 0, 0]);
  const words = new Uint32Array(new SharedArrayBuffer(16));
  words.set([1, 2, 3, 4]);
  device.queue.writeBuffer(buffer, 0, words.subarray(1), 2, 1);
  device.queue.writeBuffer(buffer, 4, words.buffer, 4, 4);
  device.queue.writeBuffer(buffer, 8, new DataView(words.buffer, 4, 8), 4);
  assert.deepEqual(await wordsOf(device, buffer), [4, 2, 3]);
  assert.throws(() => device.queue.writeBuffer(buffer, 0, words, 3, 2), { name: 'OperationError' });
  assert.throws(() => device.queue.writeBuffer(buffer, 0, new Uint8Array(3)), { name: 'OperationError' });
  assert.throws(() => device.queue.writeBuffer(buffer, 0, [1]), TypeError);
});

test('data that is detached while the arguments are converted is not read', async (t) => {
  const device = await deviceFor(t);
  const data = new ArrayBuffer(16);
  const size = { valueOf: () => (structuredClone(data, { transfer: [data] }), 16) };
  assert.throws(() => device.queue.writeBuffer(bufferOf(device, [0, 0, 0, 0]), 0, data, 0, size), {
    name: 'OperationError',
  });
});

test('requestDevice checks features and limits, and consumes the adapter', async () => {
  const adapter = await gpu.requestAdapter();
  await assert.rejects(adapter.requestDevice({ requiredFeatures: ['texture-compression-bc'] }), TypeError);
  for (const requiredLimits of [
    { maxNothing: 1 },
    { maxBindGroups: 2 ** 32 + 1 },
    { minUniformBufferOffsetAlignment: 300 },
  ]) {
    await assert.rejects(adapter.requestDevice({ requiredLimits }), { name: 'OperationError' });
  }
  const device = await adapter.requestDevice({ requiredLimits: { maxStorageBuffersPerShaderStage: 9 } });
  assert.equal(device.limits.maxStorageBuffersPerShaderStage, 9);
  assert.deepEqual([...device.features], ['core-features-and-limits']);
  await assert.rejects(adapter.requestDevice(), { name: 'OperationError' });
});
