// GPUCommandEncoder, GPUComputePassEncoder and GPUCommandBuffer.
'use strict';

const { types } = require('node:util');
const { bindGroups } = require('./bindings.js');
const { buffers } = require('./buffer.js');
const convert = require('./convert.js');
const { beginRenderPass } = require('./graphics.js');
const { defineObject } = require('./interface.js');
const { native } = require('./native.js');
const { computePipelines } = require('./pipeline.js');
const { querySets } = require('./query-set.js');

const { descriptor, dictionary, optional, requireArguments, u32, u64, usvString } = convert;

/**
 * @typedef {import('./interface.js').Brand<import('./interface.js').ObjectState>} Brand
 * @typedef {(...parameters: unknown[]) => void} Command
 */

const commandBuffers = defineObject('GPUCommandBuffer', {});

const offsetList = convert.sequenceOf(u32);

/** @type {import('./convert.js').Conversion<import('./native.js').Handle>} */
const bufferHandle = (value, what) => buffers.of(value, what).handle;

/**
 * The methods of GPUDebugCommandsMixin.
 * @param {string} type the encoder's name in webgpu.h
 * @param {() => Brand} brand
 */
function debugCommands(type, brand) {
  const [push, pop, insert] = ['PushDebugGroup', 'PopDebugGroup', 'InsertDebugMarker'].map(
    (command) => native[`wgpu${type}${command}`],
  );
  return {
    pushDebugGroup(/** @type {unknown} */ label) {
      requireArguments(arguments.length, 1, 'pushDebugGroup');
      push(brand().of(this).handle, usvString(label, 'groupLabel'));
    },
    popDebugGroup() {
      pop(brand().of(this).handle);
    },
    insertDebugMarker(/** @type {unknown} */ label) {
      requireArguments(arguments.length, 1, 'insertDebugMarker');
      insert(brand().of(this).handle, usvString(label, 'markerLabel'));
    },
  };
}

/** @type {(data: unknown, start: unknown, length: unknown) => number[]} */
function sliceOffsets(data, startValue, lengthValue) {
  if (!types.isUint32Array(data)) throw new TypeError('dynamicOffsetsData is not a Uint32Array.');
  const start = u64(startValue, 'dynamicOffsetsDataStart');
  const length = u32(lengthValue, 'dynamicOffsetsDataLength');
  if (start + length > data.length) {
    throw new RangeError(`dynamicOffsetsData has ${data.length} offsets, too few for ${length} from ${start}.`);
  }
  return Array.from({ length }, (_, index) => data[start + index]);
}

/** @type {Brand} */
const computePasses = defineObject('GPUComputePassEncoder', {
  /** @type {Command} */
  setPipeline(pipeline) {
    const { handle } = computePasses.of(this);
    native.wgpuComputePassEncoderSetPipeline(handle, computePipelines.of(pipeline, 'pipeline').handle);
  },

  /** @type {Command} */
  setBindGroup(indexValue, group, offsets = undefined, start = undefined, length = undefined) {
    const { handle } = computePasses.of(this);
    requireArguments(arguments.length, arguments.length > 3 ? 5 : 2, 'setBindGroup');
    native.setBindGroup(
      handle,
      u32(indexValue, 'index'),
      group === null || group === undefined ? undefined : bindGroups.of(group, 'bindGroup').handle,
      arguments.length > 3
        ? sliceOffsets(offsets, start, length)
        : optional(offsetList, offsets, 'dynamicOffsets', undefined),
    );
  },

  /** @type {Command} */
  setImmediates(rangeOffset, data, dataOffset = 0, dataSize = undefined) {
    const { handle } = computePasses.of(this);
    const offset = u32(rangeOffset, 'rangeOffset');
    const source = convert.bufferSource(data, 'data');
    const bytes = convert.selectBytes(
      source,
      u64(dataOffset, 'dataOffset'),
      optional(u64, dataSize, 'dataSize', undefined),
    );
    native.setImmediates(handle, offset, bytes);
  },

  /** @type {Command} */
  dispatchWorkgroups(x, y = 1, z = 1) {
    native.wgpuComputePassEncoderDispatchWorkgroups(
      computePasses.of(this).handle,
      u32(x, 'workgroupCountX'),
      u32(y, 'workgroupCountY'),
      u32(z, 'workgroupCountZ'),
    );
  },

  /** @type {Command} */
  dispatchWorkgroupsIndirect(buffer, offset) {
    native.wgpuComputePassEncoderDispatchWorkgroupsIndirect(
      computePasses.of(this).handle,
      bufferHandle(buffer, 'indirectBuffer'),
      u64(offset, 'indirectOffset'),
    );
  },

  end() {
    native.wgpuComputePassEncoderEnd(computePasses.of(this).handle);
  },

  ...debugCommands('ComputePassEncoder', () => computePasses),
});

/**
 * To webgpu.h the largest index means none. The one below it is just as far out of range.
 * @type {import('./convert.js').Conversion<number>}
 */
const queryIndex = (value, what) => Math.min(u32(value, what), 0xfffffffe);

/** @type {import('./convert.js').Conversion<unknown[]>} */
function timestampWrites(value, what) {
  const members = dictionary(value, what);
  const begin = optional(queryIndex, members.beginningOfPassWriteIndex, 'beginningOfPassWriteIndex', undefined);
  const end = optional(queryIndex, members.endOfPassWriteIndex, 'endOfPassWriteIndex', undefined);
  return [querySets.of(members.querySet, 'querySet').handle, begin, end];
}

/** @type {Brand} */
const encoders = defineObject('GPUCommandEncoder', {
  beginComputePass(/** @type {unknown} */ value = undefined) {
    const encoder = encoders.of(this);
    const [members, label] = descriptor(value);
    const writes = optional(timestampWrites, members.timestampWrites, 'timestampWrites', []);
    const handle = native.beginComputePass(encoder.handle, label, ...writes);
    return computePasses.wrap({ handle, label, owner: encoder });
  },

  /** @type {Command} */
  copyBufferToBuffer(source, ...rest) {
    const [sourceOffset, destination, destinationOffset, size] = rest.length > 2 ? rest : [0, rest[0], 0, rest[1]];
    native.wgpuCommandEncoderCopyBufferToBuffer(
      encoders.of(this).handle,
      bufferHandle(source, 'source'),
      u64(sourceOffset, 'sourceOffset'),
      bufferHandle(destination, 'destination'),
      u64(destinationOffset, 'destinationOffset'),
      optional(u64, size, 'size', undefined),
    );
  },

  /** @type {Command} */
  clearBuffer(buffer, offset = 0, size = undefined) {
    native.wgpuCommandEncoderClearBuffer(
      encoders.of(this).handle,
      bufferHandle(buffer, 'buffer'),
      u64(offset, 'offset'),
      optional(u64, size, 'size', undefined),
    );
  },

  /** @type {Command} */
  resolveQuerySet(querySet, firstQuery, queryCount, destination, destinationOffset) {
    native.wgpuCommandEncoderResolveQuerySet(
      encoders.of(this).handle,
      querySets.of(querySet, 'querySet').handle,
      u32(firstQuery, 'firstQuery'),
      u32(queryCount, 'queryCount'),
      bufferHandle(destination, 'destination'),
      u64(destinationOffset, 'destinationOffset'),
    );
  },

  finish(/** @type {unknown} */ value = undefined) {
    const { handle, owner } = encoders.of(this);
    const [, label] = descriptor(value);
    return commandBuffers.wrap({ handle: native.finish(handle, label), label, owner });
  },

  ...debugCommands('CommandEncoder', () => encoders),

  beginRenderPass(/** @type {unknown} */ value) {
    return beginRenderPass(encoders.of(this), value);
  },
  copyBufferToTexture() {
    native.copyBufferToTexture(encoders.of(this).handle);
  },
  copyTextureToBuffer() {
    native.copyTextureToBuffer(encoders.of(this).handle);
  },
  copyTextureToTexture() {
    native.copyTextureToTexture(encoders.of(this).handle);
  },
});

/** @type {import('./device.js').Factory} */
function createCommandEncoder(device, value) {
  const [, label] = descriptor(value);
  return encoders.wrap({ handle: native.createCommandEncoder(device.handle, label), label, owner: device });
}

module.exports = { commandBuffers, createCommandEncoder };
