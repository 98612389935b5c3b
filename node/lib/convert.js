// WebIDL's conversions from JavaScript values. `what` names the value in the TypeError.
// Callers read a dictionary's members once each, inherited ones first and then by name, as WebIDL does.
'use strict';

const { types } = require('node:util');

/**
 * @template T
 * @typedef {(value: unknown, what: string) => T} Conversion
 */

/** @typedef {Record<string, unknown>} Dictionary */

/** @type {Dictionary} */
const EMPTY = Object.freeze(Object.create(null));

/**
 * @param {unknown} value
 * @returns {value is object}
 */
const isObject = (value) => (typeof value === 'object' && value !== null) || typeof value === 'function';

/** @type {Conversion<number>} */
function double(value, what) {
  // Unary plus throws for a BigInt, which Number() would accept.
  const number = +(/** @type {number} */ (value));
  if (Number.isFinite(number)) return number;
  throw new TypeError(value === undefined ? `${what} is required.` : `${what} is ${number}, not a finite number.`);
}

/**
 * An unsigned integer with [EnforceRange].
 * @param {number} max
 * @returns {Conversion<number>}
 */
const integerUpTo = (max) => (value, what) => {
  const integer = Math.trunc(double(value, what)) + 0; // Adding zero turns -0 into 0.
  if (integer < 0 || integer > max) throw new TypeError(`${what} is ${integer}, outside the range 0 to ${max}.`);
  return integer;
};

const u32 = integerUpTo(0xffffffff);
const u64 = integerUpTo(Number.MAX_SAFE_INTEGER);
const fileDescriptor = integerUpTo(0x7fffffff);

/** @type {Conversion<string>} */
const string = (value) => `${value}`;

/** @type {Conversion<string>} */
const usvString = (value) => `${value}`.toWellFormed();

/**
 * @template T, D
 * @param {Conversion<T>} convert
 * @param {unknown} value
 * @param {string} what
 * @param {D} fallback
 */
const optional = (convert, value, what, fallback) => (value === undefined ? fallback : convert(value, what));

/**
 * @template T
 * @param {Conversion<T>} convert
 * @param {unknown} value
 * @param {string} what
 */
function required(convert, value, what) {
  if (value === undefined) throw new TypeError(`${what} is required.`);
  return convert(value, what);
}

/** @type {Conversion<Dictionary>} */
function dictionary(value, what) {
  if (value === undefined || value === null) return EMPTY;
  if (!isObject(value)) throw new TypeError(`${what} is a ${typeof value}, not an object.`);
  return /** @type {Dictionary} */ (value);
}

/**
 * A dictionary that inherits from GPUObjectDescriptorBase, and its label.
 * @param {unknown} value
 * @returns {[Dictionary, string]}
 */
function descriptor(value) {
  const members = dictionary(value, 'The descriptor');
  return [members, optional(usvString, members.label, 'label', '')];
}

/**
 * @template T
 * @param {Conversion<T>} convert
 * @returns {Conversion<T[]>}
 */
const sequenceOf = (convert) => (value, what) => {
  if (!isObject(value) || !(Symbol.iterator in value)) throw new TypeError(`${what} must be an array or an iterable.`);
  const items = [];
  const itemName = `An item of ${what}`;
  for (const item of /** @type {Iterable<unknown>} */ (value)) items.push(convert(item, itemName));
  return items;
};

/**
 * @template T
 * @param {Conversion<string>} convertKey
 * @param {Conversion<T>} convert
 * @returns {Conversion<Map<string, T>>}
 */
const recordOf = (convertKey, convert) => (value, what) => {
  if (!isObject(value)) throw new TypeError(`${what} must be an object.`);
  const record = new Map();
  for (const key of Reflect.ownKeys(value)) {
    if (!Reflect.getOwnPropertyDescriptor(value, key)?.enumerable) continue;
    const name = convertKey(key, what);
    record.set(name, convert(Reflect.get(value, key), `${what}.${name}`));
  }
  return record;
};

/**
 * Converts to the number that webgpu.h has for the string.
 * @param {Record<string, number>} numbers
 * @returns {Conversion<number>}
 */
const enumOf = (numbers) => (value, what) => {
  const name = `${value}`;
  if (Object.hasOwn(numbers, name)) return numbers[name];
  throw new TypeError(`${what} is "${name}", not one of: ${Object.keys(numbers).join(', ')}.`);
};

/** @type {Conversion<ArrayBufferLike | ArrayBufferView>} */
function bufferSource(value, what) {
  if (types.isAnyArrayBuffer(value) || ArrayBuffer.isView(value)) return value;
  throw new TypeError(`${what} must be an ArrayBuffer, a SharedArrayBuffer or a view of one.`);
}

/**
 * The bytes that writeBuffer and setImmediates take. Offset and size count a typed array's elements.
 * @param {ArrayBufferLike | ArrayBufferView} data
 * @param {number} offset
 * @param {number | undefined} size
 */
function selectBytes(data, offset, size) {
  const unit = types.isTypedArray(data) ? data.BYTES_PER_ELEMENT : 1;
  const available = data.byteLength / unit;
  const count = size ?? available - offset;
  if (count < 0 || offset + count > available) {
    const message = `The data has ${available} elements, too few for ${Math.max(count, 0)} from offset ${offset}.`;
    throw new DOMException(message, 'OperationError');
  }
  if ((count * unit) % 4 !== 0) {
    throw new DOMException(`The data is ${count * unit} bytes, which is not a multiple of 4.`, 'OperationError');
  }
  if (count === 0) return new Uint8Array(); // The data may be detached, and then has no views.
  return ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset + offset * unit, count * unit)
    : new Uint8Array(data, offset, count);
}

/**
 * For arguments whose conversion would accept a missing one.
 * @param {number} given
 * @param {number} needed
 * @param {string} method
 */
function requireArguments(given, needed, method) {
  if (given < needed) throw new TypeError(`${method} needs ${needed} argument(s), and was given ${given}.`);
}

module.exports = {
  bufferSource,
  descriptor,
  dictionary,
  double,
  enumOf,
  fileDescriptor,
  optional,
  recordOf,
  requireArguments,
  required,
  selectBytes,
  sequenceOf,
  string,
  u32,
  u64,
  usvString,
};
