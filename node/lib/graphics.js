// Situ is for compute. As in the C API, a graphics call raises a validation error that says so and gives an invalid
// object, whose methods exist so that the program gets as far as hearing that error.
'use strict';

const { descriptor } = require('./convert.js');
const { GPUPipelineError } = require('./errors.js');
const { defineObject } = require('./interface.js');
const { definePipeline } = require('./layout.js');
const { SUCCESS, ask, native } = require('./native.js');

/**
 * @typedef {import('./interface.js').ObjectState} ObjectState
 * @typedef {import('./interface.js').Brand<ObjectState>} Brand
 */

/**
 * @param {Brand} brand
 * @param {(parent: import('./native.js').Handle, label: string) => import('./native.js').Handle} create
 * @returns {(parent: ObjectState, descriptor: unknown) => object}
 */
const refused = (brand, create) => (parent, value) => {
  const [, label] = descriptor(value);
  return brand.wrap({ handle: create(parent.handle, label), label, owner: parent });
};

/**
 * Commands on an encoder that is invalid already.
 * @param {string} names
 */
const ignored = (names) => Object.fromEntries(names.split(/\s+/).map((name) => [name, () => {}]));

const DRAWING = `setPipeline setBindGroup setImmediates setIndexBuffer setVertexBuffer draw drawIndexed drawIndirect
  drawIndexedIndirect pushDebugGroup popDebugGroup insertDebugMarker`;

const samplers = defineObject('GPUSampler', {});
const views = defineObject('GPUTextureView', {});
const bundles = defineObject('GPURenderBundle', {});
const renderPipelines = definePipeline('GPURenderPipeline', native.wgpuRenderPipelineGetBindGroupLayout);
defineObject('GPUExternalTexture', {});

/** @type {Brand} */
const textures = defineObject('GPUTexture', {
  createView(/** @type {unknown} */ value = undefined) {
    return refused(views, native.createView)(textures.of(this), value);
  },
  ...ignored('destroy'),
});

/** @type {Brand} */
const renderPasses = defineObject('GPURenderPassEncoder', {
  end() {
    native.wgpuRenderPassEncoderEnd(renderPasses.of(this).handle);
  },
  ...ignored(DRAWING),
  ...ignored('setViewport setScissorRect setBlendConstant setStencilReference executeBundles'),
  ...ignored('beginOcclusionQuery endOcclusionQuery'),
});

/** @type {Brand} */
const bundleEncoders = defineObject('GPURenderBundleEncoder', {
  finish(/** @type {unknown} */ value = undefined) {
    return bundles.wrap({ ...bundleEncoders.of(this), label: descriptor(value)[1] });
  },
  ...ignored(DRAWING),
});

/** @returns {never} */
function refuseWebImage() {
  throw new DOMException('Situ supports no textures, and Node has no images or video.', 'NotSupportedError');
}

/** @type {Record<string, import('./device.js').Factory>} */
const factories = {
  createTexture: refused(textures, native.createTexture),
  createSampler: refused(samplers, native.createSampler),
  createRenderPipeline: refused(renderPipelines, native.createRenderPipeline),
  createRenderBundleEncoder: refused(bundleEncoders, native.createRenderBundleEncoder),
  importExternalTexture: refuseWebImage,

  createRenderPipelineAsync(device, value) {
    const [, label] = descriptor(value);
    return ask(
      device,
      (request) => native.createRenderPipelineAsync(request, device.handle, label),
      ({ status, handle, message }) => {
        if (status !== SUCCESS) throw new GPUPipelineError(message, { reason: 'validation' });
        return renderPipelines.wrap({ handle, label, owner: device }); // A lost device refuses nothing.
      },
    );
  },
};

/**
 * A bind group entry's sampler and texture view, or null if the resource is neither.
 * @param {unknown} resource
 */
function graphicsBinding(resource) {
  if (samplers.is(resource)) return [samplers.of(resource).handle, undefined];
  if (views.is(resource)) return [undefined, views.of(resource).handle];
  return textures.is(resource) ? [undefined, native.createView(textures.of(resource).handle, '')] : null;
}

module.exports = {
  beginRenderPass: refused(renderPasses, native.beginRenderPass),
  factories,
  graphicsBinding,
  refuseWebImage,
};
