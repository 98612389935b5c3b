// GPUBuffer.
'use strict';

const { GPUMapMode } = require('./constants.js');
const { descriptor, optional, u32, u64 } = require('./convert.js');
const { operationError } = require('./errors.js');
const { defineObject, promising } = require('./interface.js');
const { Mapping } = require('./mapping.js');
const { SUCCESS, ask, native } = require('./native.js');

/**
 * @typedef {import('./device.js').Device} Device
 *
 * @typedef {object} Buffer
 * @property {import('./native.js').Handle} handle
 * @property {string} label
 * @property {Device} owner
 * @property {number} size
 * @property {number} usage
 * @property {Mapping | null} mapping
 */

// In the order of WGPUSituBufferBacking, which starts at 1.
const BACKINGS = 'invalid device host-pointer mapped-file copied-file streamed-file shared shared-copy'.split(' ');

/** @param {import('./native.js').Handle} handle */
const backingOf = (handle) => BACKINGS[native.wgpuBufferSituGetBacking(handle) - 1];

/** @type {import('./interface.js').Brand<Buffer>} */
const buffers = defineObject(
  'GPUBuffer',
  {
    get mapState() {
      return buffers.of(this).mapping?.state ?? 'unmapped';
    },

    /** @type {(mode: unknown, offset?: unknown, size?: unknown) => Promise<void>} */
    mapAsync(modeValue, offsetValue = 0, sizeValue = undefined) {
      return promising(() => {
        const buffer = buffers.of(this);
        const mode = u32(modeValue, 'mode');
        const offset = u64(offsetValue, 'offset');
        const size = optional(u64, sizeValue, 'size', Math.max(0, buffer.size - offset));
        const mapping = buffer.mapping ?? new Mapping(buffer, 'pending', mode, offset, size);
        return mapping.request(mode, offset, size);
      });
    },

    /** @type {(offset?: unknown, size?: unknown) => ArrayBuffer} */
    getMappedRange(offsetValue = 0, sizeValue = undefined) {
      const buffer = buffers.of(this);
      const offset = u64(offsetValue, 'offset');
      const size = optional(u64, sizeValue, 'size', Math.max(0, buffer.size - offset));
      if (buffer.mapping?.state !== 'mapped') throw operationError('The buffer is not mapped.');
      return buffer.mapping.getRange(offset, size);
    },

    unmap() {
      const { handle, mapping } = buffers.of(this);
      if (!mapping) return;
      mapping.end(true);
      native.wgpuBufferUnmap(handle);
    },

    destroy() {
      const { handle, mapping } = buffers.of(this);
      // Shared memory outlives its buffers, and destroy unmaps first.
      mapping?.end(backingOf(handle).startsWith('shared'));
      native.wgpuBufferDestroy(handle);
      native.setWeight(handle, 0);
    },

    get situBacking() {
      return backingOf(buffers.of(this).handle);
    },

    situFlush() {
      return promising(() => {
        const { handle, owner } = buffers.of(this);
        return ask(
          this,
          (request) => native.flush(request, owner.handle, handle),
          ({ status, message }) => {
            if (status !== SUCCESS) throw operationError(message || 'Cannot flush, because the device is lost.');
          },
        );
      });
    },
  },
  { attributes: ['size', 'usage'] },
);

/**
 * @param {Omit<Buffer, 'mapping'>} members
 * @returns {GPUBuffer}
 */
function wrapBuffer({ handle, label, owner, size, usage }) {
  if (backingOf(handle) !== 'invalid') native.setWeight(handle, size);
  return buffers.wrap({ handle, label, owner, size, usage, mapping: null });
}

/** @type {import('./device.js').Factory} */
function createBuffer(device, value) {
  const [members, label] = descriptor(value);
  const mapped = Boolean(members.mappedAtCreation);
  const size = u64(members.size, 'size');
  const usage = u32(members.usage, 'usage');
  if (mapped && size % 4 !== 0) throw new RangeError(`mappedAtCreation needs a multiple of 4 bytes, not ${size}.`);
  const handle = native.createBuffer(device.handle, label, usage, size, mapped);
  if (!handle) throw new RangeError(`There is not enough memory to map ${size} bytes.`);
  const buffer = wrapBuffer({ handle, label, owner: device, size, usage });
  if (mapped) new Mapping(buffers.of(buffer), 'mapped', GPUMapMode.WRITE, 0, size);
  return buffer;
}

module.exports = { backingOf, buffers, createBuffer, wrapBuffer };
