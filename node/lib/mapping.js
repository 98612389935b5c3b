// A buffer's map state as JavaScript sees it.
//
// A mapped range is an ordinary ArrayBuffer, filled from the buffer and written back at unmap. Node cannot stop a
// program from moving an ArrayBuffer's storage elsewhere, so a view of Situ's own memory could outlive that memory.
'use strict';

const { markAsUntransferable } = require('node:worker_threads');
const { GPUMapMode } = require('./constants.js');
const { operationError } = require('./errors.js');
const { SUCCESS, ask, native } = require('./native.js');

const MAP_ERROR = 3;

/**
 * Keeps a mapping alive while one of its ranges is, so that destroying the device still detaches the range.
 * @type {WeakMap<ArrayBuffer, Mapping>}
 */
const mappingOfRange = new WeakMap();

/** The buffers of a device that are mapped or about to be, held weakly. */
class MappedBuffers {
  /** @type {Set<WeakRef<Mapping>>} */
  #references = new Set();
  #sweepAt = 64;

  /** @param {Mapping} mapping */
  add(mapping) {
    if (this.#references.size >= this.#sweepAt) {
      for (const reference of this.#references) if (!reference.deref()) this.#references.delete(reference);
      this.#sweepAt = 64 + 2 * this.#references.size;
    }
    const reference = new WeakRef(mapping);
    this.#references.add(reference);
    return () => this.#references.delete(reference);
  }

  unmapAll() {
    for (const reference of this.#references) reference.deref()?.end(false);
  }
}

/** One mapping of a buffer, from the request to the unmap. */
class Mapping {
  /** @type {{offset: number, size: number, data: ArrayBuffer}[]} */
  #ranges = [];
  /** @type {((error: Error) => void) | null} */
  #rejectRequest = null;
  #isZero;
  #buffer;
  #mode;
  #begin;
  #end;
  #unlist;

  /**
   * @param {import('./buffer.js').Buffer} buffer
   * @param {GPUBufferMapState} state "mapped" for a mapping at creation, otherwise "pending"
   * @param {number} mode
   * @param {number} offset
   * @param {number} size
   */
  constructor(buffer, state, mode, offset, size) {
    this.state = state;
    this.#isZero = state === 'mapped';
    this.#buffer = buffer;
    this.#mode = mode;
    this.#begin = offset;
    this.#end = offset + size;
    this.#unlist = buffer.owner.mapped.add(this);
    buffer.mapping = this;
  }

  /**
   * Asks Situ for the mapping. A second request on a mapped buffer goes to Situ as well, which refuses it.
   * @param {number} mode
   * @param {number} offset
   * @param {number} size
   * @returns {Promise<void>}
   */
  request(mode, offset, size) {
    if (this.#rejectRequest) throw operationError('The buffer has a map pending already.');
    return new Promise((resolve, reject) => {
      this.#rejectRequest = reject;
      const start = (/** @type {number} */ request) =>
        native.mapAsync(request, this.#buffer.handle, mode, offset, size);
      ask(this, start, ({ status, message }) => {
        if (this.state === 'unmapped') return;
        this.#rejectRequest = null;
        if (status === SUCCESS) {
          this.state = 'mapped';
          resolve();
        } else {
          if (this.state === 'pending') this.#leave();
          reject(new DOMException(message, status === MAP_ERROR ? 'OperationError' : 'AbortError'));
        }
      }).catch(reject);
    });
  }

  /**
   * @param {number} offset
   * @param {number} size
   */
  getRange(offset, size) {
    const refuse = (/** @type {string} */ why) => operationError(`The range of ${size} bytes at ${offset} ${why}.`);
    if (offset % 8 !== 0) throw refuse('does not start at a multiple of 8');
    if (size % 4 !== 0) throw refuse('is not a multiple of 4 bytes long');
    if (offset < this.#begin || offset + size > this.#end) {
      throw refuse(`is outside the mapped bytes, ${this.#begin} to ${this.#end}`);
    }
    const other = this.#ranges.find((range) => offset < range.offset + range.size && range.offset < offset + size);
    if (other) throw refuse(`overlaps the earlier range of ${other.size} bytes at ${other.offset}`);

    const data = new ArrayBuffer(size);
    if (!this.#isZero && size > 0 && !native.readMappedRange(this.#buffer.handle, offset, new Uint8Array(data))) {
      throw refuse('cannot be read, because the device is lost');
    }
    markAsUntransferable(data);
    mappingOfRange.set(data, this);
    this.#ranges.push({ offset, size, data });
    return data;
  }

  /** @param {boolean} keepWrites false when the buffer is about to be destroyed */
  end(keepWrites) {
    this.#rejectRequest?.(new DOMException('The buffer was unmapped first.', 'AbortError'));
    for (const { offset, data } of this.#ranges) {
      if (keepWrites && this.#mode === GPUMapMode.WRITE && data.byteLength > 0) {
        native.writeMappedRange(this.#buffer.handle, offset, new Uint8Array(data));
      }
      native.detach(data);
    }
    this.#leave();
  }

  #leave() {
    this.state = 'unmapped';
    this.#buffer.mapping = null;
    this.#unlist();
  }
}

module.exports = { MappedBuffers, Mapping };
