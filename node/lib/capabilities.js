// Features, limits and adapter information.
'use strict';

const { enumOf } = require('./convert.js');
const { operationError } = require('./errors.js');
const { defineRecord, defineSet } = require('./interface.js');
const { native } = require('./native.js');

// Both lists are in the order of webgpu.h's enums, which start at 1.
const FEATURES = `core-features-and-limits depth-clip-control depth32float-stencil8 texture-compression-bc
  texture-compression-bc-sliced-3d texture-compression-etc2 texture-compression-astc texture-compression-astc-sliced-3d
  timestamp-query indirect-first-instance shader-f16 rg11b10ufloat-renderable bgra8unorm-storage float32-filterable
  float32-blendable clip-distances dual-source-blending subgroups texture-formats-tier1 texture-formats-tier2
  primitive-index texture-component-swizzle subgroup-size-control`.split(/\s+/);
const LANGUAGE_FEATURES = `readonly_and_readwrite_storage_textures packed_4x8_integer_dot_product
  unrestricted_pointer_parameters pointer_composite_access uniform_buffer_standard_layout subgroup_id
  texture_and_sampler_let subgroup_uniformity texture_formats_tier1 linear_indexing
  immediate_address_space`.split(/\s+/);

/**
 * Limits that only compatibility mode sets apart. On a core device each equals the limit that it names.
 * @type {Record<string, string>}
 */
const STAGE_LIMITS = {
  maxStorageBuffersInVertexStage: 'maxStorageBuffersPerShaderStage',
  maxStorageBuffersInFragmentStage: 'maxStorageBuffersPerShaderStage',
  maxStorageTexturesInVertexStage: 'maxStorageTexturesPerShaderStage',
  maxStorageTexturesInFragmentStage: 'maxStorageTexturesPerShaderStage',
};

const supportedFeatures = defineSet('GPUSupportedFeatures');
const languageFeatures = defineSet('WGSLLanguageFeatures');
const supportedLimits = defineRecord('GPUSupportedLimits', [...native.limitNames(), ...Object.keys(STAGE_LIMITS)]);
const adapterInfos = defineRecord('GPUAdapterInfo', [
  'vendor',
  'architecture',
  'device',
  'description',
  'subgroupMinSize',
  'subgroupMaxSize',
  'isFallbackAdapter',
]);

const featureNumber = enumOf(Object.fromEntries(FEATURES.map((name, index) => [name, index + 1])));

/** @param {number} number */
const featureName = (number) => FEATURES[number - 1];

/**
 * Native extensions have no name in JavaScript, and are left out.
 * @param {string[]} names
 * @param {number[]} numbers
 */
const namesOf = (names, numbers) => new Set(numbers.flatMap((number) => names[number - 1] ?? []));

/** @param {number[]} numbers */
const wrapFeatures = (numbers) => supportedFeatures.wrap(namesOf(FEATURES, numbers));

/** @param {number[]} numbers */
const wrapLanguageFeatures = (numbers) => languageFeatures.wrap(namesOf(LANGUAGE_FEATURES, numbers));

/** @param {Record<string, number>} limits */
function wrapLimits(limits) {
  for (const [name, source] of Object.entries(STAGE_LIMITS)) limits[name] = limits[source];
  return supportedLimits.wrap(limits);
}

/** @param {import('./native.js').Handle} adapter */
function wrapAdapterInfo(adapter) {
  const info = native.adapterInfo(adapter);
  for (const key of ['vendor', 'architecture', 'device']) {
    info[key] = (info[key].toLowerCase().match(/[a-z0-9]+/g) ?? []).join('-');
  }
  return adapterInfos.wrap(info);
}

/**
 * Checks a request here, because webgpu.h cannot express an unknown name, or 64 bits for a 32-bit limit.
 * @param {Map<string, number | undefined>} requested
 * @param {object} adapterLimits a GPUSupportedLimits
 */
function toNativeLimits(requested, adapterLimits) {
  const best = /** @type {Record<string, number>} */ (supportedLimits.of(adapterLimits));
  /** @type {Record<string, number>} */
  const limits = Object.create(null);
  for (const [name, value] of requested) {
    if (value === undefined) continue;
    if (!Object.hasOwn(best, name)) throw operationError(`There is no limit named "${name}".`);
    const isAlignment = name.startsWith('min');
    if (isAlignment ? value < best[name] : value > best[name]) {
      throw operationError(`The required ${name} of ${value} is beyond the adapter's ${best[name]}.`);
    }
    if (isAlignment && (value >= 2 ** 32 || (value & (value - 1)) !== 0)) {
      throw operationError(`The required ${name} of ${value} is not a power of 2 below 2^32.`);
    }
    const target = STAGE_LIMITS[name] ?? name;
    limits[target] = Math.max(value, limits[target] ?? 0);
  }
  return limits;
}

module.exports = {
  featureName,
  featureNumber,
  toNativeLimits,
  wrapAdapterInfo,
  wrapFeatures,
  wrapLanguageFeatures,
  wrapLimits,
};
