// GPUShaderModule and its messages.
'use strict';

const { descriptor, dictionary, optional, required, sequenceOf, usvString } = require('./convert.js');
const { defineObject, defineRecord, promising } = require('./interface.js');
const { ask, native } = require('./native.js');

const compilationInfos = defineRecord('GPUCompilationInfo', ['messages']);
const messages = defineRecord('GPUCompilationMessage', ['message', 'type', 'lineNum', 'linePos', 'offset', 'length']);

const MESSAGE_TYPES = ['error', 'warning', 'info'];

// A rough size of a compiled module, so that the garbage collector does not let thousands pile up.
const MODULE_BYTES = 16384;
const BYTES_PER_CHARACTER = 32;

// Hints are checked for their form, and then not needed.
const hints = sequenceOf((value, what) => required(usvString, dictionary(value, what).entryPoint, 'entryPoint'));

/**
 * webgpu.h counts UTF-8 bytes, and JavaScript UTF-16 code units.
 * @param {import('./native.js').Diagnostic} diagnostic
 * @param {Buffer} source
 */
function wrapMessage({ message, type, lineNum, linePos, offset, length }, source) {
  const units = (/** @type {number} */ begin, /** @type {number} */ end) => source.toString('utf8', begin, end).length;
  return messages.wrap({
    message,
    type: MESSAGE_TYPES[type - 1],
    lineNum,
    linePos: linePos === 0 ? 0 : units(offset - (linePos - 1), offset) + 1,
    offset: units(0, offset),
    length: units(offset, offset + length),
  });
}

/** @type {import('./interface.js').Brand<import('./interface.js').ObjectState & {code: string}>} */
const shaderModules = defineObject('GPUShaderModule', {
  getCompilationInfo() {
    return promising(() => {
      const { handle, code } = shaderModules.of(this);
      return ask(
        this,
        (request) => native.getCompilationInfo(request, handle),
        ({ diagnostics }) => {
          const source = Buffer.from(diagnostics.length > 0 ? code : '');
          return compilationInfos.wrap({
            messages: Object.freeze(diagnostics.map((each) => wrapMessage(each, source))),
          });
        },
      );
    });
  },
});

/** @type {import('./device.js').Factory} */
function createShaderModule(device, value) {
  const [members, label] = descriptor(value);
  const code = required(usvString, members.code, 'code');
  optional(hints, members.compilationHints, 'compilationHints', null);
  const handle = native.createShaderModule(device.handle, label, code);
  native.setWeight(handle, MODULE_BYTES + BYTES_PER_CHARACTER * code.length);
  return shaderModules.wrap({ handle, label, owner: device, code });
}

module.exports = { createShaderModule, shaderModules };
