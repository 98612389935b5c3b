// Bind groups, their layouts, and pipeline layouts.
'use strict';

const { buffers } = require('./buffer.js');
const { descriptor, dictionary, enumOf, optional, sequenceOf, u32, u64 } = require('./convert.js');
const { graphicsBinding } = require('./graphics.js');
const { defineObject } = require('./interface.js');
const { bindGroupLayouts } = require('./layout.js');
const { native } = require('./native.js');

/** @typedef {import('./device.js').Factory} Factory */

const bindGroups = defineObject('GPUBindGroup', {});
const pipelineLayouts = defineObject('GPUPipelineLayout', {});

const BINDING_TYPES = { uniform: 2, storage: 3, 'read-only-storage': 4 };
const bindingType = enumOf(BINDING_TYPES);
const NO_BUFFER = [0, false, 0];

/** @type {import('./convert.js').Conversion<unknown[]>} */
function bufferLayout(value, what) {
  const members = dictionary(value, what);
  const hasDynamicOffset = Boolean(members.hasDynamicOffset);
  const minBindingSize = optional(u64, members.minBindingSize, 'minBindingSize', 0);
  return [optional(bindingType, members.type, 'type', BINDING_TYPES.uniform), hasDynamicOffset, minBindingSize];
}

const layoutEntries = sequenceOf((value, what) => {
  const members = dictionary(value, what);
  const has = (/** @type {string} */ kind) => optional(dictionary, members[kind], kind, null) !== null;
  const binding = u32(members.binding, 'binding');
  const buffer = optional(bufferLayout, members.buffer, 'buffer', NO_BUFFER);
  const [external, sampler, storage, texture] = ['externalTexture', 'sampler', 'storageTexture', 'texture'].map(has);
  return [binding, u32(members.visibility, 'visibility'), ...buffer, sampler, texture, storage, external];
});

const groupEntries = sequenceOf((value, what) => {
  const members = dictionary(value, what);
  const binding = u32(members.binding, 'binding');
  const { resource } = members;
  if (buffers.is(resource)) return [binding, buffers.of(resource).handle, 0, undefined];
  const graphics = graphicsBinding(resource);
  if (graphics) return [binding, undefined, ...graphics];
  const range = dictionary(resource, 'resource');
  const { handle } = buffers.of(range.buffer, 'resource.buffer');
  return [binding, handle, optional(u64, range.offset, 'offset', 0), optional(u64, range.size, 'size', undefined)];
});

const layoutList = sequenceOf((value, what) =>
  value === null || value === undefined ? undefined : bindGroupLayouts.of(value, what).handle,
);

/** @type {Factory} */
function createBindGroupLayout(device, value) {
  const [members, label] = descriptor(value);
  const handle = native.createBindGroupLayout(device.handle, label, layoutEntries(members.entries, 'entries').flat());
  return bindGroupLayouts.wrap({ handle, label, owner: device });
}

/** @type {Factory} */
function createBindGroup(device, value) {
  const [members, label] = descriptor(value);
  const entries = groupEntries(members.entries, 'entries').flat();
  const handle = native.createBindGroup(
    device.handle,
    label,
    bindGroupLayouts.of(members.layout, 'layout').handle,
    entries,
  );
  return bindGroups.wrap({ handle, label, owner: device });
}

/** @type {Factory} */
function createPipelineLayout(device, value) {
  const [members, label] = descriptor(value);
  const layouts = layoutList(members.bindGroupLayouts, 'bindGroupLayouts');
  const immediateSize = optional(u32, members.immediateSize, 'immediateSize', 0);
  const handle = native.createPipelineLayout(device.handle, label, layouts, immediateSize);
  return pipelineLayouts.wrap({ handle, label, owner: device });
}

module.exports = { bindGroups, createBindGroup, createBindGroupLayout, createPipelineLayout, pipelineLayouts };
