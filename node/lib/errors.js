// The error classes and the uncapturederror event: the interfaces that a program may construct.
'use strict';

const { inspect } = require('node:util');
const { dictionary, enumOf, requireArguments, required, string } = require('./convert.js');
const { expose, illegalConstructor } = require('./interface.js');

class GPUError {
  #message;

  /** @param {unknown[]} parameters the message */
  constructor(...parameters) {
    if (new.target === GPUError) illegalConstructor();
    requireArguments(parameters.length, 1, new.target.name);
    this.#message = string(parameters[0], 'message');
  }

  get message() {
    return this.#message;
  }

  [inspect.custom]() {
    return #message in this ? `${this.constructor.name}: ${this.#message}` : this;
  }
}

class GPUValidationError extends GPUError {}
class GPUOutOfMemoryError extends GPUError {}
class GPUInternalError extends GPUError {}

const pipelineErrorReason = enumOf({ validation: 0, internal: 1 });

class GPUPipelineError extends DOMException {
  #reason;

  /**
   * @param {unknown} message
   * @param {unknown} options
   */
  constructor(message = '', options = undefined) {
    super(string(message, 'message'), 'GPUPipelineError');
    const isInternal = required(pipelineErrorReason, dictionary(options, 'options').reason, 'reason');
    this.#reason = isInternal ? 'internal' : 'validation';
  }

  get reason() {
    return this.#reason;
  }
}

class GPUUncapturedErrorEvent extends Event {
  #error;

  /**
   * @param {string} type
   * @param {{error: unknown, cancelable?: boolean}} init
   */
  constructor(type, init) {
    super(type, init);
    const { error } = dictionary(init, 'init');
    if (!(error instanceof GPUError)) throw new TypeError('error is not a GPUError.');
    this.#error = error;
  }

  get error() {
    return this.#error;
  }
}

[GPUError, GPUValidationError, GPUOutOfMemoryError, GPUInternalError].forEach(expose);
[GPUPipelineError, GPUUncapturedErrorEvent].forEach(expose);

const ErrorType = { NO_ERROR: 1, VALIDATION: 2, OUT_OF_MEMORY: 3 };

/** @param {import('./native.js').Answer} answer */
function errorOf({ errorType, message }) {
  if (errorType <= ErrorType.NO_ERROR) return null;
  if (errorType === ErrorType.VALIDATION) return new GPUValidationError(message);
  return errorType === ErrorType.OUT_OF_MEMORY ? new GPUOutOfMemoryError(message) : new GPUInternalError(message);
}

/** @param {string} message */
const operationError = (message) => new DOMException(message, 'OperationError');

module.exports = { GPUPipelineError, GPUUncapturedErrorEvent, errorOf, operationError };
