// GPUQueue.
'use strict';

const { buffers } = require('./buffer.js');
const { bufferSource, optional, selectBytes, sequenceOf, u64 } = require('./convert.js');
const { commandBuffers } = require('./encoder.js');
const { operationError } = require('./errors.js');
const { refuseWebImage } = require('./graphics.js');
const { defineObject, promising } = require('./interface.js');
const { SUCCESS, ask, native } = require('./native.js');

const commandList = sequenceOf((value, what) => commandBuffers.of(value, what).handle);

/**
 * @param {object} queue
 * @param {(answer: import('./native.js').Answer) => void} interpret
 */
const afterSubmittedWork = (queue, interpret) =>
  promising(() => ask(queue, (request) => native.onSubmittedWorkDone(request, queues.of(queue).handle), interpret));

/** @type {import('./interface.js').Brand<import('./interface.js').ObjectState>} */
const queues = defineObject('GPUQueue', {
  submit(/** @type {unknown} */ list) {
    native.submit(queues.of(this).handle, commandList(list, 'commandBuffers'));
  },

  /** @type {(...parameters: unknown[]) => void} */
  writeBuffer(buffer, bufferOffset, data, dataOffset = 0, size = undefined) {
    native.writeBuffer(
      queues.of(this).handle,
      buffers.of(buffer, 'buffer').handle,
      u64(bufferOffset, 'bufferOffset'),
      selectBytes(bufferSource(data, 'data'), u64(dataOffset, 'dataOffset'), optional(u64, size, 'size', undefined)),
    );
  },

  onSubmittedWorkDone() {
    return afterSubmittedWork(this, () => {});
  },

  // onSubmittedWorkDone resolves after a loss too, which would pass half-written shared memory as a result.
  situFinish() {
    return afterSubmittedWork(this, ({ status, message }) => {
      if (status !== SUCCESS) throw operationError(message);
    });
  },

  writeTexture() {
    native.writeTexture(queues.of(this).handle);
  },

  copyExternalImageToTexture: refuseWebImage,
});

module.exports = { queues };
