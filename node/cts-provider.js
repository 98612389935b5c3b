// For the CTS's --gpu-provider option. Its runner calls create, and expects the classes to be global already.
'use strict';

const { create, globals } = require('./index.js');

Object.assign(globalThis, globals);

module.exports = { create };
