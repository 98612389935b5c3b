'use strict';

const assert = require('node:assert/strict');
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { setImmediate: nextTurn } = require('node:timers/promises');
const { promisify } = require('node:util');
const { create, globals } = require('..');

Object.assign(globalThis, globals);

const gpu = create([]);

async function newDevice(descriptor) {
  return (await gpu.requestAdapter()).requestDevice(descriptor);
}

/** A device for one test, which fails if an error goes uncaptured. */
async function deviceFor(t, descriptor) {
  const device = await newDevice(descriptor);
  device.pushErrorScope('validation');
  t.after(async () => {
    const error = await device.popErrorScope();
    device.destroy();
    assert.equal(error?.message, undefined);
  });
  return device;
}

async function validationErrorOf(device, action) {
  device.pushErrorScope('validation');
  await action();
  const error = await device.popErrorScope();
  assert.ok(error instanceof GPUValidationError, 'there was no validation error');
  return error.message;
}

/** Commands that run `body` for each i below `count`, with the buffers bound as `declarations` say. */
function encodeKernel(device, declarations, body, buffers, count) {
  const code = `${declarations.map((text, index) => `@group(0) @binding(${index}) ${text};`).join('\n')}
    @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3u) { let i = id.x; ${body} }`;
  const pipeline = device.createComputePipeline({
    layout: 'auto',
    compute: { module: device.createShaderModule({ code }) },
  });
  const entries = buffers.map((resource, binding) => ({ binding, resource }));
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
  pass.dispatchWorkgroups(count);
  pass.end();
  return encoder.finish();
}

const encodeDoubling = (device, buffer) =>
  encodeKernel(device, ['var<storage, read_write> data: array<u32>'], 'data[i] *= 2;', [buffer], buffer.size / 4);

function bufferOf(device, words, usage = GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST) {
  const buffer = device.createBuffer({ size: words.length * 4, usage, mappedAtCreation: true });
  new Uint32Array(buffer.getMappedRange()).set(words);
  buffer.unmap();
  return buffer;
}

async function wordsOf(device, buffer) {
  const copy = device.createBuffer({ size: buffer.size, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
  const encoder = device.createCommandEncoder();
  encoder.copyBufferToBuffer(buffer, copy);
  device.queue.submit([encoder.finish()]);
  await copy.mapAsync(GPUMapMode.READ);
  return [...new Uint32Array(copy.getMappedRange())];
}

function fileOf(t, words) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'situ-node-'));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(path.join(folder, 'data'), Uint32Array.from(words));
  return path.join(folder, 'data');
}

/** Native finalizers run a turn after the collection, and may free more. */
async function collectGarbage() {
  for (let round = 0; round < 4; round++) {
    await nextTurn();
    gc();
  }
  await nextTurn();
}

/** The source of a program that calls an async function with this file's exports. */
const programOf = (main) => `(${main})(require(${JSON.stringify(__filename)}))`;

/** Rejects unless the program ends by itself, with status 0. */
const runProcess = (main) =>
  promisify(execFile)(process.execPath, ['--expose-gc', '-e', programOf(main)], { timeout: 120_000 });

module.exports = {
  bufferOf,
  collectGarbage,
  deviceFor,
  encodeDoubling,
  encodeKernel,
  fileOf,
  gpu,
  newDevice,
  programOf,
  runProcess,
  validationErrorOf,
  wordsOf,
};
