// GPUQuerySet.
'use strict';

const { descriptor, enumOf, required, string, u32 } = require('./convert.js');
const { defineObject } = require('./interface.js');
const { native } = require('./native.js');

const queryType = enumOf({ occlusion: 1, timestamp: 2 });

/** @type {import('./interface.js').Brand<import('./interface.js').ObjectState & {type: string, count: number}>} */
const querySets = defineObject(
  'GPUQuerySet',
  {
    destroy() {
      native.wgpuQuerySetDestroy(querySets.of(this).handle);
    },
  },
  { attributes: ['type', 'count'] },
);

/** @type {import('./device.js').Factory} */
function createQuerySet(device, value) {
  const [members, label] = descriptor(value);
  const count = u32(members.count, 'count');
  const type = required(string, members.type, 'type');
  const typeNumber = queryType(type, 'type');
  if (type === 'timestamp' && !(/** @type {GPUSupportedFeatures} */ (device.features).has('timestamp-query'))) {
    throw new TypeError('A timestamp query set needs the feature "timestamp-query".');
  }
  const handle = native.createQuerySet(device.handle, label, typeNumber, count);
  return querySets.wrap({ handle, label, owner: device, type, count });
}

module.exports = { createQuerySet, querySets };
