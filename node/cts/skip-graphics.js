// Turns a graphics call into a skip of the subcase that makes it, so the compute subcases beside it still count.
// It treats every provider alike, which keeps their counts comparable.
'use strict';

const NEEDS_GRAPHICS = 'needs graphics';

// The CTS keeps this many error scopes open around each case on the devices of its pool.
const POOL_SCOPES = 3;

// These files make a texture in every subcase, which the compute ones never use. There the skip waits for a use.
const MAKES_SPARE_TEXTURES = /,(encoder_state|encoder_open_state|programmable,state_tracking|timestampQuery):/;
const SPARE_TEXTURE = { createView: () => ({}), destroy() {} };

/**
 * @param {Record<string, any>} globals the provider's classes
 * @param {new (message: string) => Error} SkipTestCase
 * @returns the state of the running case, which the caller resets
 */
function skipGraphics(globals, SkipTestCase) {
  const device = globals.GPUDevice.prototype;
  const { pushErrorScope, popErrorScope, createBindGroupLayout } = device;
  /** @type {WeakMap<object, number>} */
  const depths = new WeakMap();
  /** @type {object | undefined} */
  let lastScoped;
  const current = { name: '', skips: 0 };

  device.pushErrorScope = function (/** @type {string} */ filter) {
    pushErrorScope.call(this, filter);
    depths.set(this, (depths.get(this) ?? 0) + 1);
    lastScoped = this;
  };
  device.popErrorScope = function () {
    depths.set(this, Math.max((depths.get(this) ?? 0) - 1, 0));
    return popErrorScope.call(this);
  };

  function skip() {
    // The test will not reach its own pops.
    while (lastScoped && (depths.get(lastScoped) ?? 0) > POOL_SCOPES) device.popErrorScope.call(lastScoped);
    current.skips++;
    throw new SkipTestCase(NEEDS_GRAPHICS);
  }

  for (const kind of ['Sampler', 'RenderPipeline', 'RenderPipelineAsync', 'RenderBundleEncoder']) {
    device[`create${kind}`] = skip;
  }
  for (const command of ['beginRenderPass', 'copyBufferToTexture', 'copyTextureToBuffer', 'copyTextureToTexture']) {
    globals.GPUCommandEncoder.prototype[command] = skip;
  }
  device.createTexture = () => (MAKES_SPARE_TEXTURES.test(current.name) ? SPARE_TEXTURE : skip());
  device.createBindGroupLayout = function (/** @type {GPUBindGroupLayoutDescriptor} */ descriptor) {
    const entries = [...descriptor.entries];
    if (entries.some((entry) => entry.sampler ?? entry.texture ?? entry.storageTexture ?? entry.externalTexture))
      skip();
    return createBindGroupLayout.call(this, descriptor);
  };
  return current;
}

module.exports = { NEEDS_GRAPHICS, skipGraphics };
