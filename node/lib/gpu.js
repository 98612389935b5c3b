// create(), GPU and GPUAdapter.
'use strict';

const capabilities = require('./capabilities.js');
const { descriptor, dictionary, enumOf, optional, recordOf, sequenceOf, string, u64 } = require('./convert.js');
const { wrapDevice } = require('./device.js');
const { DeviceEvents } = require('./device-events.js');
const { operationError } = require('./errors.js');
const { addAttributes, defineInterface, promising } = require('./interface.js');
const { SUCCESS, ask, native } = require('./native.js');

/** @typedef {import('./native.js').Handle} Handle */

// SituSharedBufferMemoryHostFD and SituSharedFenceHostTimeline. Every device gets them, so Situ's additions just work.
const SHARING_FEATURES = [0x530001, 0x530005];

// Dawn's flags that mean nothing to Situ. They are accepted so that a program can switch unchanged.
const IGNORED_FLAGS = ['enable-dawn-features', 'disable-dawn-features', 'dlldir', 'verbose'];

const powerPreference = enumOf({ 'low-power': 1, 'high-performance': 2 });
const featureList = sequenceOf(capabilities.featureNumber);
const limitRecord = recordOf(string, (value, what) => optional(u64, value, what, undefined));

/**
 * @typedef {{handle: Handle, gpu: object, features: object, limits: object, info: object, consumed: boolean}} Adapter
 * @type {import('./interface.js').Brand<Adapter>}
 */
const adapters = defineInterface('GPUAdapter', {
  requestDevice(/** @type {unknown} */ value = undefined) {
    return promising(() => {
      const adapter = adapters.of(this);
      const [members, label] = descriptor(value);
      const [, queueLabel] = descriptor(members.defaultQueue);
      const features = optional(featureList, members.requiredFeatures, 'requiredFeatures', []);
      const requestedLimits = optional(limitRecord, members.requiredLimits, 'requiredLimits', new Map());

      /** @type {number[]} */
      const offered = native.adapterFeatures(adapter.handle);
      const missing = features.filter((feature) => !offered.includes(feature)).map(capabilities.featureName);
      if (missing.length > 0) throw new TypeError(`The adapter lacks the required features: ${missing.join(', ')}.`);
      if (adapter.consumed) throw operationError('An adapter gives one device. Request another adapter.');
      const limits = capabilities.toNativeLimits(requestedLimits, adapter.limits);
      const enabled = [...new Set(features), ...SHARING_FEATURES.filter((feature) => offered.includes(feature))];

      adapter.consumed = true;
      const events = new DeviceEvents();
      return ask(
        this,
        (request) => native.requestDevice(request, adapter.handle, label, queueLabel, enabled, limits, events.request),
        ({ status, handle, message }) => {
          if (status === SUCCESS) {
            const info = capabilities.wrapAdapterInfo(adapter.handle);
            return wrapDevice({ handle, label, owner: this }, queueLabel, info, events);
          }
          adapter.consumed = false;
          throw operationError(message);
        },
      );
    });
  },
});
addAttributes('GPUAdapter', adapters, ['features', 'limits', 'info']);

/**
 * @param {object} gpu
 * @param {Handle} handle
 */
const wrapAdapter = (gpu, handle) =>
  adapters.wrap({
    handle,
    gpu,
    features: capabilities.wrapFeatures(native.adapterFeatures(handle)),
    limits: capabilities.wrapLimits(native.adapterLimits(handle)),
    info: capabilities.wrapAdapterInfo(handle),
    consumed: false,
  });

/**
 * @param {Handle} instance
 * @param {string} name a part of the adapter's name, in any case
 * @returns {Handle}
 */
function findAdapter(instance, name) {
  /** @type {Handle[]} */
  const handles = native.enumerateAdapters(instance);
  const names = handles.map((handle) => native.adapterInfo(handle).device);
  const index = names.findIndex((each) => each.toLowerCase().includes(name.toLowerCase()));
  if (index >= 0) return handles[index];
  throw new Error(`No adapter's name contains "${name}". The adapters are: ${names.join('; ') || 'none'}.`);
}

/** @type {import('./interface.js').Brand<{handle: Handle, adapterName: string, wgslLanguageFeatures: object}>} */
const gpus = defineInterface('GPU', {
  requestAdapter(/** @type {unknown} */ value = undefined) {
    return promising(() => {
      const { handle, adapterName } = gpus.of(this);
      const options = dictionary(value, 'options');
      const featureLevel = optional(string, options.featureLevel, 'featureLevel', 'core');
      const forceFallback = Boolean(options.forceFallbackAdapter);
      const power = optional(powerPreference, options.powerPreference, 'powerPreference', 0);
      if (featureLevel !== 'core' && featureLevel !== 'compatibility') return Promise.resolve(null);
      if (adapterName !== '') {
        const adapter = wrapAdapter(this, findAdapter(handle, adapterName));
        return Promise.resolve(forceFallback && !adapter.info.isFallbackAdapter ? null : adapter);
      }
      return ask(
        this,
        (request) => native.requestAdapter(request, handle, power, forceFallback),
        (answer) => {
          if (answer.status === SUCCESS) return wrapAdapter(this, answer.handle);
          // Null cannot say why, and the usual cause is a missing driver.
          if (!forceFallback) process.emitWarning(answer.message, 'SituWarning');
          return null;
        },
      );
    });
  },

  getPreferredCanvasFormat() {
    gpus.of(this);
    return 'rgba8unorm';
  },
});
addAttributes('GPU', gpus, ['wgslLanguageFeatures']);

/**
 * @param {unknown} flags strings of the form name=value
 * @returns {GPU}
 */
function create(flags = []) {
  let adapterName = '';
  for (const flag of sequenceOf(string)(flags, 'flags')) {
    const [, name, value] = /^([^=]*)=(.*)$/s.exec(flag) ?? [];
    if (name === 'adapter') {
      adapterName = value;
    } else if (name === 'backend') {
      if (!/^(vulkan|vk)$/i.test(value)) throw new TypeError(`There is no backend "${value}". Situ runs on vulkan.`);
    } else if (!IGNORED_FLAGS.includes(name)) {
      throw new TypeError(`The flag "${flag}" is unknown. Use adapter=NAME or backend=vulkan.`);
    }
  }
  const handle = native.createInstance();
  if (!handle) throw new Error('Situ could not create an instance.');
  const wgslLanguageFeatures = capabilities.wrapLanguageFeatures(native.languageFeatures(handle));
  return gpus.wrap({ handle, adapterName, wgslLanguageFeatures });
}

module.exports = { create };
