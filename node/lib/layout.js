// GPUBindGroupLayout, which devices and both kinds of pipeline give out.
'use strict';

const { requireArguments } = require('./convert.js');
const { defineObject } = require('./interface.js');

const bindGroupLayouts = defineObject('GPUBindGroupLayout', {});

/**
 * Defines an interface that includes GPUPipelineBase.
 * @param {string} name
 * @param {(pipeline: import('./native.js').Handle, index: number) => import('./native.js').Handle} getLayout
 */
function definePipeline(name, getLayout) {
  const pipelines = defineObject(name, {
    getBindGroupLayout(/** @type {number} */ index) {
      const { handle, owner } = pipelines.of(this);
      requireArguments(arguments.length, 1, 'getBindGroupLayout');
      // Alone among WebGPU's indices, this one wraps around.
      return bindGroupLayouts.wrap({ handle: getLayout(handle, index >>> 0), label: '', owner });
    },
  });
  return pipelines;
}

module.exports = { bindGroupLayouts, definePipeline };
