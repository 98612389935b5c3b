// GPUComputePipeline.
'use strict';

const { pipelineLayouts } = require('./bindings.js');
const { descriptor, dictionary, double, optional, recordOf, required, usvString } = require('./convert.js');
const { GPUPipelineError } = require('./errors.js');
const { definePipeline } = require('./layout.js');
const { SUCCESS, ask, native } = require('./native.js');
const { shaderModules } = require('./shader-module.js');

const computePipelines = definePipeline('GPUComputePipeline', native.wgpuComputePipelineGetBindGroupLayout);

const VALIDATION_ERROR = 3;

// A rough size of the driver's code for a pipeline, so that the garbage collector does not let thousands pile up.
const PIPELINE_BYTES = 262144;

const constantRecord = recordOf(usvString, double);

/** @type {import('./convert.js').Conversion<import('./native.js').Handle | undefined>} */
function layoutOrAuto(value, what) {
  if (pipelineLayouts.is(value)) return pipelineLayouts.of(value).handle;
  if (`${value}` === 'auto') return undefined;
  throw new TypeError(`${what} is neither a GPUPipelineLayout nor "auto".`);
}

/**
 * The descriptor as the flat list that the addon reads.
 * @param {unknown} value
 * @returns {[string, ...unknown[]]}
 */
function describe(value) {
  const [members, label] = descriptor(value);
  const layout = required(layoutOrAuto, members.layout, 'layout');
  const stage = required(dictionary, members.compute, 'compute');
  const constants = optional(constantRecord, stage.constants, 'constants', []);
  const entryPoint = optional(usvString, stage.entryPoint, 'entryPoint', undefined);
  return [label, entryPoint, layout, shaderModules.of(stage.module, 'compute.module').handle, ...[...constants].flat()];
}

/** @param {import('./interface.js').ObjectState} state */
function wrapPipeline(state) {
  native.setWeight(state.handle, PIPELINE_BYTES);
  return computePipelines.wrap(state);
}

/** @type {import('./device.js').Factory} */
function createComputePipeline(device, value) {
  const description = describe(value);
  const handle = native.createComputePipeline(device.handle, description);
  return wrapPipeline({ handle, label: description[0], owner: device });
}

/** @type {import('./device.js').Factory} */
function createComputePipelineAsync(device, value) {
  const description = describe(value);
  return ask(
    device,
    (request) => native.createComputePipelineAsync(request, device.handle, description),
    ({ status, handle, message }) => {
      if (status === SUCCESS) return wrapPipeline({ handle, label: description[0], owner: device });
      throw new GPUPipelineError(message, { reason: status === VALIDATION_ERROR ? 'validation' : 'internal' });
    },
  );
}

module.exports = { computePipelines, createComputePipeline, createComputePipelineAsync };
