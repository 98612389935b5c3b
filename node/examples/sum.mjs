// Adds up the bytes of a file, which the kernel reads where it lies.
// Usage: node sum.mjs FILE
import { statSync } from 'node:fs';
import { create, globals } from 'situ-webgpu';

const { STORAGE } = globals.GPUBufferUsage;
const path = process.argv[2];
const adapter = await create([]).requestAdapter();
if (!adapter) throw new Error('There is no Vulkan device.');
const device = await adapter.requestDevice();
device.pushErrorScope('validation');

// Kernels read whole words. The bytes past the end of the file are zero.
const size = Math.ceil(statSync(path).size / 4) * 4;
const input = device.situCreateBufferFromFile({ path, size, usage: STORAGE });
const memory = device.situCreateSharedBufferMemory({ size: 4096 * 4 });
const output = memory.createBuffer({ usage: STORAGE });

const code = `
  @group(0) @binding(0) var<storage> words: array<u32>;
  @group(0) @binding(1) var<storage, read_write> sums: array<u32, 4096>;
  @compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) {
    for (var i = id.x; i < arrayLength(&words); i += 4096) {
      sums[id.x] += dot4U8Packed(words[i], 0x01010101);
    }
  }`;
const pipeline = device.createComputePipeline({
  layout: 'auto',
  compute: { module: device.createShaderModule({ code }) },
});
const entries = [input, output].map((resource, binding) => ({ binding, resource }));
const encoder = device.createCommandEncoder();
const pass = encoder.beginComputePass();
pass.setPipeline(pipeline);
pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
pass.dispatchWorkgroups(4096 / 64);
pass.end();

memory.beginAccess(output);
device.queue.submit([encoder.finish()]);
memory.endAccess(output);
await device.queue.situFinish();
const error = await device.popErrorScope();
if (error) throw new Error(error.message);

console.log(
  new Uint32Array(memory.arrayBuffer).reduce((total, sum) => total + sum),
  input.situBacking,
);
