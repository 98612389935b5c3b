'use strict';

const constants = require('./lib/constants.js');
const { create } = require('./lib/gpu.js');
const { interfaces } = require('./lib/interface.js');

const globals = { ...constants, ...interfaces };

module.exports = { create, globals };
