// The addon, and the routing of its answers to whoever asked.
'use strict';

const fs = require('node:fs');
const path = require('node:path');

const file = path.join(__dirname, '../dist', `${process.platform}-${process.arch}`, 'situ.node');
if (!fs.existsSync(file)) {
  throw new Error(
    `${file} is missing. Run "npm run build" in the node folder of Situ's source, on this kind of machine.`,
  );
}

/** @type {Record<string, (...parameters: any[]) => any>} */
const native = require(file);

/**
 * A reference to a webgpu.h object, which the garbage collector releases.
 * @typedef {{readonly nativeHandle: unique symbol}} Handle
 *
 * @typedef {object} Diagnostic positions count UTF-8 bytes
 * @property {string} message
 * @property {number} type
 * @property {number} lineNum
 * @property {number} linePos
 * @property {number} offset
 * @property {number} length
 *
 * @typedef {object} Answer
 * @property {number} status
 * @property {string} message
 * @property {Handle} handle null if the answer carries no object
 * @property {number} errorType
 * @property {Diagnostic[]} diagnostics
 */

/** The first value of every status enum in webgpu.h. */
const SUCCESS = 1;

/** @type {Map<number, (answer: Answer) => void>} */
const receivers = new Map();
let lastRequest = 0;

/** @type {(...letter: [number, number, string, Handle, number, Diagnostic[]]) => void} */
const deliver = (request, status, message, handle, errorType, diagnostics) =>
  receivers.get(request)?.({ status, message, handle, errorType, diagnostics });
native.openMailbox(deliver);

/**
 * Registers a receiver of any number of answers, until `forget`.
 * @param {(answer: Answer) => void} receiver
 */
function listen(receiver) {
  receivers.set(++lastRequest, receiver);
  return lastRequest;
}

/** @param {number} request */
function forget(request) {
  receivers.delete(request);
}

/**
 * Makes a native call that answers once.
 * @template T
 * @param {object} owner stays alive until then: collecting a device would cancel the request
 * @param {(request: number) => void} start
 * @param {(answer: Answer, owner: object) => T} interpret
 * @returns {Promise<T>}
 */
function ask(owner, start, interpret) {
  return new Promise((resolve, reject) => {
    const request = listen((answer) => {
      forget(request);
      try {
        resolve(interpret(answer, owner));
      } catch (error) {
        reject(error);
      }
    });
    try {
      start(request);
    } catch (error) {
      forget(request);
      throw error;
    }
  });
}

module.exports = { SUCCESS, ask, forget, listen, native };
