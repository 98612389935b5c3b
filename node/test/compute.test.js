'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const { bufferOf, deviceFor, encodeDoubling, newDevice, validationErrorOf, wordsOf } = require('./support.js');

const readable = (device, words) => bufferOf(device, words, GPUBufferUsage.MAP_READ);

test('a kernel runs', async (t) => {
  const device = await deviceFor(t);
  const buffer = bufferOf(device, [1, 2, 3]);
  device.queue.submit([encodeDoubling(device, buffer)]);
  assert.deepEqual(await wordsOf(device, buffer), [2, 4, 6]);
});

test('layouts, overrides, dynamic offsets, immediates and indirect counts reach the kernel', async (t) => {
  const device = await deviceFor(t);
  const code = `override scale: u32;
    var<immediate> add: u32;
    @group(1) @binding(3) var<storage, read_write> data: array<u32, 2>;
    @compute @workgroup_size(1) fn other() {}
    @compute @workgroup_size(1) fn main(@builtin(workgroup_id) id: vec3u) { data[id.x] += scale * (id.x + 1) + add; }`;
  const layout = device.createBindGroupLayout({
    entries: [{ binding: 3, visibility: GPUShaderStage.COMPUTE, buffer: { type: 'storage', hasDynamicOffset: true } }],
  });
  const pipeline = await device.createComputePipelineAsync({
    layout: device.createPipelineLayout({ bindGroupLayouts: [null, layout], immediateSize: 4 }),
    compute: { module: device.createShaderModule({ code }), entryPoint: 'main', constants: { scale: 10 } },
  });
  const buffer = bufferOf(device, new Array(66).fill(0));
  const group = device.createBindGroup({ layout, entries: [{ binding: 3, resource: { buffer, size: 8 } }] });
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setImmediates(0, Uint32Array.of(9, 5), 1);
  pass.setBindGroup(1, group, [0]);
  pass.dispatchWorkgroups(1);
  pass.setBindGroup(1, group, Uint32Array.of(0, 256), 1, 1);
  pass.dispatchWorkgroupsIndirect(bufferOf(device, [2, 1, 1], GPUBufferUsage.INDIRECT), 0);
  assert.throws(() => pass.setBindGroup(1, group, Uint32Array.of(0), 1, 1), RangeError);
  pass.end();
  device.queue.submit([encoder.finish()]);
  const words = await wordsOf(device, buffer);
  assert.deepEqual([words[0], words[1], words[64], words[65]], [15, 0, 15, 25]);
});

for (const [name, end] of Object.entries({
  unmap: (buffer) => buffer.unmap(),
  'destroying the buffer': (buffer) => buffer.destroy(),
  'destroying the device': (buffer, device) => device.destroy(),
})) {
  test(`${name} detaches mapped ranges and aborts a pending map`, async () => {
    const device = await newDevice();
    const [mapped, pending] = [readable(device, [1, 2, 3, 4]), readable(device, [1])];
    await mapped.mapAsync(GPUMapMode.READ);
    const views = [0, 8].map((offset) => new Uint32Array(mapped.getMappedRange(offset, 8)));
    assert.deepEqual([...views[1]], [3, 4]);
    const request = pending.mapAsync(GPUMapMode.READ);
    assert.deepEqual([mapped.mapState, pending.mapState], ['mapped', 'pending']);
    end(mapped, device);
    end(pending, device);
    assert.deepEqual(
      [views[0].length, views[1].length, mapped.mapState, pending.mapState],
      [0, 0, 'unmapped', 'unmapped'],
    );
    await assert.rejects(request, { name: 'AbortError' });
  });
}

test('writes to a mapping count only in write mode', async (t) => {
  const device = await deviceFor(t);
  const source = bufferOf(device, [1, 2, 3, 4], GPUBufferUsage.MAP_WRITE | GPUBufferUsage.COPY_SRC);
  await source.mapAsync(GPUMapMode.WRITE, 8);
  new Uint32Array(source.getMappedRange(8))[1] = 9;
  source.unmap();
  assert.deepEqual(await wordsOf(device, source), [1, 2, 3, 9]);

  const buffer = readable(device, [5]);
  for (let round = 0; round < 2; round++) {
    await buffer.mapAsync(GPUMapMode.READ);
    assert.equal(new Uint32Array(buffer.getMappedRange())[0]++, 5);
    buffer.unmap();
  }
});

test('misuse of a mapping gives the exception that the specification names', async (t) => {
  const device = await deviceFor(t);
  const buffer = readable(device, [1, 2, 3, 4, 5, 6]);
  assert.throws(() => buffer.getMappedRange(), { name: 'OperationError', message: /not mapped/ });
  const refused = (mode) =>
    validationErrorOf(device, () => assert.rejects(buffer.mapAsync(mode), { name: 'OperationError' }));
  await refused(GPUMapMode.WRITE);
  const first = buffer.mapAsync(GPUMapMode.READ, 8);
  await assert.rejects(buffer.mapAsync(GPUMapMode.READ), { name: 'OperationError', message: /pending/ });
  await first;
  await refused(GPUMapMode.READ);
  buffer.getMappedRange(16, 4);
  for (const [offset, size, message] of [
    [0, 4, /outside/],
    [12, 4, /of 8/],
    [8, 2, /of 4/],
    [8, 12, /overlaps/],
  ]) {
    assert.throws(() => buffer.getMappedRange(offset, size), { name: 'OperationError', message });
  }
  for (const size of [6, 2 ** 52]) {
    assert.throws(
      () => device.createBuffer({ size, usage: GPUBufferUsage.STORAGE, mappedAtCreation: true }),
      RangeError,
    );
  }
});

test('compilation messages count UTF-16 code units', async (t) => {
  const device = await deviceFor(t);
  const code = '// 😀é\n/* 😀 */ const a = größe;';
  let module;
  await validationErrorOf(device, () => (module = device.createShaderModule({ code })));
  const [{ type, lineNum, linePos, offset, length }] = (await module.getCompilationInfo()).messages;
  assert.deepEqual([type, lineNum, linePos, code.slice(offset, offset + length)], ['error', 2, 20, 'größe']);
});

test('a pipeline that cannot be made rejects with a GPUPipelineError', async (t) => {
  const device = await deviceFor(t);
  const module = device.createShaderModule({ code: '@compute @workgroup_size(1) fn main() {}' });
  const error = await device
    .createComputePipelineAsync({ layout: 'auto', compute: { module, entryPoint: 'mian' } })
    .catch((e) => e);
  assert.ok(error instanceof GPUPipelineError && error instanceof DOMException);
  assert.deepEqual([error.name, error.reason], ['GPUPipelineError', 'validation']);
  assert.match(error.message, /mian/);
});

test('an error outside any scope reaches listeners, and the console unless they prevent it', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const device = await newDevice();
  const provoke = (prevent) =>
    new Promise((resolve) => {
      device.onuncapturederror = (event) => (prevent && event.preventDefault(), resolve(event));
      device.createBuffer({ size: 4, usage: 0 });
    });
  const event = await provoke(true);
  assert.ok(event instanceof GPUUncapturedErrorEvent && event.error instanceof GPUValidationError);
  assert.equal(warn.mock.callCount(), 0);
  await provoke(false);
  assert.match(warn.mock.calls[0].arguments[0], /Uncaptured GPUValidationError: .*usage/i);
  await assert.rejects(device.popErrorScope(), { name: 'OperationError' });
});

test('a destroyed device is lost, and raises no more errors', async () => {
  const device = await newDevice();
  device.destroy();
  const info = await device.lost;
  assert.ok(info instanceof GPUDeviceLostInfo);
  assert.equal(info.reason, 'destroyed');
  device.pushErrorScope('validation');
  device.createBuffer({ size: 4, usage: 0 });
  assert.equal(await device.popErrorScope(), null);
  assert.equal(await device.queue.onSubmittedWorkDone(), undefined);
});

test('graphics calls raise an error that says so', async (t) => {
  const device = await deviceFor(t);
  const texture = () => device.createTexture({ size: [1], format: 'r8unorm', usage: GPUTextureUsage.TEXTURE_BINDING });
  const encode = (record) => () => {
    const encoder = device.createCommandEncoder();
    record(encoder);
    encoder.finish();
  };
  for (const call of [
    () => texture().createView(),
    () => device.createSampler(),
    () => device.createRenderPipeline({}).getBindGroupLayout(0),
    () => device.createRenderBundleEncoder({}).finish(),
    () => device.createBindGroupLayout({ entries: [{ binding: 0, visibility: GPUShaderStage.COMPUTE, sampler: {} }] }),
    () => device.queue.writeTexture(),
    encode((encoder) => encoder.beginRenderPass({}).end()),
    encode((encoder) => encoder.copyBufferToTexture()),
  ]) {
    assert.match(await validationErrorOf(device, call), /support/, String(call));
  }
  await assert.rejects(device.createRenderPipelineAsync({}), { name: 'GPUPipelineError', message: /support/ });
});
