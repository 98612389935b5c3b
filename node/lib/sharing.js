// Memory that JavaScript, the device and other processes all see, and the fences that order their turns.
'use strict';

const { markAsUntransferable } = require('node:worker_threads');
const { buffers, wrapBuffer } = require('./buffer.js');
const { GPUBufferUsage } = require('./constants.js');
const { descriptor, dictionary, fileDescriptor, optional, sequenceOf, u32, u64 } = require('./convert.js');
const { operationError } = require('./errors.js');
const { defineObject } = require('./interface.js');
const { native } = require('./native.js');

/**
 * @typedef {import('./native.js').Handle} Handle
 * @typedef {import('./device.js').Device} Device
 * @typedef {import('./device.js').Factory} Factory
 *
 * @typedef {object} Memory
 * @property {Handle} handle
 * @property {string} label
 * @property {Device} owner
 * @property {number} size
 * @property {number} usage
 * @property {number} fd
 * @property {number} offset
 * @property {ArrayBuffer | null} arrayBuffer
 * @property {boolean} destroyed
 */

/** @type {import('./interface.js').Brand<import('./interface.js').ObjectState & {fd: number}>} */
const fences = defineObject('SituSharedFence', {}, { attributes: ['fd'] });

/** @type {(device: Device, handle: Handle, label: string) => object} */
const wrapFence = (owner, handle, label) => fences.wrap({ handle, label, owner, fd: native.fenceFd(handle) });

const fenceValues = sequenceOf((value, what) => {
  const members = dictionary(value, what);
  return { handle: fences.of(members.fence, 'fence').handle, value: u64(members.value, 'value') };
});

/** @param {Memory} memory */
function liveHandle({ handle, destroyed }) {
  if (destroyed) throw new DOMException('The shared memory is destroyed.', 'InvalidStateError');
  return handle;
}

/** @type {import('./interface.js').Brand<Memory>} */
const memories = defineObject(
  'SituSharedBufferMemory',
  {
    get arrayBuffer() {
      const memory = memories.of(this);
      if (!memory.arrayBuffer) {
        const { fd, offset, size, usage } = memory;
        const writable = (usage & GPUBufferUsage.COPY_DST) !== 0;
        /** @type {ArrayBuffer} */
        const data = fd < 0 ? new ArrayBuffer(0) : native.mapAsArrayBuffer(fd, offset, size, writable);
        markAsUntransferable(data);
        memory.arrayBuffer = data;
      }
      return memory.arrayBuffer;
    },

    createBuffer(/** @type {unknown} */ value = undefined) {
      const memory = memories.of(this);
      const [members, label] = descriptor(value);
      const size = optional(u64, members.size, 'size', 0) || memory.size;
      const unmappable = memory.usage & ~(GPUBufferUsage.MAP_READ | GPUBufferUsage.MAP_WRITE);
      const usage = optional(u32, members.usage, 'usage', unmappable);
      const handle = native.createSharedBuffer(liveHandle(memory), label, usage, size);
      return wrapBuffer({ handle, label, owner: memory.owner, size, usage });
    },

    /** @type {(buffer: unknown, options?: unknown) => void} */
    beginAccess(bufferValue, value = undefined) {
      const memory = memories.of(this);
      const buffer = buffers.of(bufferValue, 'buffer');
      const options = dictionary(value, 'options');
      const waits = optional(fenceValues, options.fences, 'fences', []);
      const initialized = optional(Boolean, options.initialized, 'initialized', true);
      const [handles, values] = [waits.map((wait) => wait.handle), waits.map((wait) => wait.value)];
      const refusal = native.beginAccess(
        memory.owner.handle,
        liveHandle(memory),
        buffer.handle,
        initialized,
        handles,
        values,
      );
      if (refusal !== null) throw operationError(refusal || 'Cannot begin access, because the device is lost.');
    },

    endAccess(/** @type {unknown} */ bufferValue) {
      const memory = memories.of(this);
      const buffer = buffers.of(bufferValue, 'buffer');
      /** @type {string | {initialized: boolean, fences: Handle[], values: number[]}} */
      const state = native.endAccess(memory.owner.handle, liveHandle(memory), buffer.handle);
      if (typeof state === 'string') throw operationError(state || 'The buffer has no access to this memory.');
      const signals = state.fences.map((handle, index) => ({
        fence: wrapFence(memory.owner, handle, ''),
        value: state.values[index],
      }));
      return { initialized: state.initialized, fences: signals };
    },

    destroy() {
      const memory = memories.of(this);
      if (memory.arrayBuffer) native.detach(memory.arrayBuffer);
      native.releaseNow(memory.handle);
      Object.assign(memory, { destroyed: true, fd: -1 });
    },
  },
  { attributes: ['size', 'usage', 'fd', 'offset'] },
);

/** @type {(device: Device, handle: Handle, label: string) => object} */
function wrapMemory(owner, handle, label) {
  const properties = native.sharedMemoryProperties(handle);
  native.setWeight(handle, properties.size);
  return memories.wrap({ handle, label, owner, ...properties, arrayBuffer: null, destroyed: false });
}

/** @type {Factory} */
function createSharedMemory(device, value) {
  const [members, label] = descriptor(value);
  return wrapMemory(device, native.createSharedMemory(device.handle, label, u64(members.size, 'size')), label);
}

/** @type {Factory} */
function importSharedMemory(device, value) {
  const [members, label] = descriptor(value);
  const fd = fileDescriptor(members.fd, 'fd');
  const offset = optional(u64, members.offset, 'offset', 0);
  const size = u64(members.size, 'size');
  return wrapMemory(device, native.importSharedMemory(device.handle, label, fd, offset, size), label);
}

/** @type {Factory} */
function importFence(device, value) {
  const [members, label] = descriptor(value);
  return wrapFence(device, native.importFence(device.handle, label, fileDescriptor(members.fd, 'fd')), label);
}

module.exports = { createSharedMemory, importFence, importSharedMemory };
