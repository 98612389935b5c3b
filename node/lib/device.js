// GPUDevice. Each kind of object is made by its own file.
'use strict';

const bindings = require('./bindings.js');
const { createBuffer } = require('./buffer.js');
const { wrapFeatures, wrapLimits } = require('./capabilities.js');
const { enumOf } = require('./convert.js');
const { createCommandEncoder } = require('./encoder.js');
const { errorOf, operationError } = require('./errors.js');
const { createBufferFromFile } = require('./file.js');
const graphics = require('./graphics.js');
const { defineObject, interfaces, promising } = require('./interface.js');
const { MappedBuffers } = require('./mapping.js');
const { SUCCESS, ask, native } = require('./native.js');
const { createComputePipeline, createComputePipelineAsync } = require('./pipeline.js');
const { createQuerySet } = require('./query-set.js');
const { queues } = require('./queue.js');
const { createShaderModule } = require('./shader-module.js');
const sharing = require('./sharing.js');

/**
 * @typedef {object} DeviceMembers
 * @property {object} features
 * @property {object} limits
 * @property {object} adapterInfo
 * @property {object | null} queue
 * @property {Promise<unknown>} lost
 * @property {import('./device-events.js').DeviceEvents} events
 * @property {MappedBuffers} mapped
 *
 * @typedef {import('./interface.js').ObjectState & DeviceMembers} Device
 * @typedef {(device: Device, descriptor: unknown) => any} Factory
 */

const errorFilter = enumOf({ validation: 1, 'out-of-memory': 2, internal: 3 });

/** @type {import('./interface.js').Brand<Device>} */
const devices = defineObject(
  'GPUDevice',
  {
    destroy() {
      const { handle, mapped, events } = devices.of(this);
      mapped.unmapAll();
      events.expectLoss();
      native.wgpuDeviceDestroy(handle);
    },

    pushErrorScope(/** @type {unknown} */ filter) {
      native.wgpuDevicePushErrorScope(devices.of(this).handle, errorFilter(filter, 'filter'));
    },

    popErrorScope() {
      return promising(() => {
        const { handle } = devices.of(this);
        return ask(
          this,
          (request) => native.popErrorScope(request, handle),
          (answer) => {
            if (answer.status !== SUCCESS) throw operationError(answer.message);
            return errorOf(answer);
          },
        );
      });
    },

    get onuncapturederror() {
      return devices.of(this).events.handler;
    },

    set onuncapturederror(handler) {
      devices.of(this).events.handler = handler;
    },
  },
  { attributes: ['features', 'limits', 'adapterInfo', 'queue', 'lost'], Parent: EventTarget },
);

/** @type {Record<string, Factory>} */
const FACTORIES = {
  createBuffer,
  createBindGroupLayout: bindings.createBindGroupLayout,
  createPipelineLayout: bindings.createPipelineLayout,
  createBindGroup: bindings.createBindGroup,
  createShaderModule,
  createComputePipeline,
  createComputePipelineAsync,
  createCommandEncoder,
  createQuerySet,
  ...graphics.factories,
  situCreateBufferFromFile: createBufferFromFile,
  situCreateSharedBufferMemory: sharing.createSharedMemory,
  situImportSharedBufferMemory: sharing.importSharedMemory,
  situImportFence: sharing.importFence,
};

for (const [name, factory] of Object.entries(FACTORIES)) {
  const isAsync = name.endsWith('Async');
  Object.assign(interfaces.GPUDevice.prototype, {
    [name](/** @type {unknown} */ descriptor) {
      return isAsync ? promising(() => factory(devices.of(this), descriptor)) : factory(devices.of(this), descriptor);
    },
  });
}

/**
 * @param {import('./interface.js').ObjectState} base
 * @param {string} queueLabel
 * @param {object} adapterInfo
 * @param {import('./device-events.js').DeviceEvents} events
 */
function wrapDevice(base, queueLabel, adapterInfo, events) {
  /** @type {Device} */
  const device = {
    ...base,
    features: wrapFeatures(native.deviceFeatures(base.handle)),
    limits: wrapLimits(native.deviceLimits(base.handle)),
    adapterInfo,
    queue: null,
    lost: events.lost,
    events,
    mapped: new MappedBuffers(),
  };
  device.queue = queues.wrap({ handle: native.wgpuDeviceGetQueue(base.handle), label: queueLabel, owner: device });
  events.device = devices.wrap(device, Reflect.construct(EventTarget, [], interfaces.GPUDevice));
  return events.device;
}

module.exports = { wrapDevice };
