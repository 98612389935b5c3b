// Makes classes behave as WebIDL interfaces: no constructor, hidden state, brand checks and enumerable members.
'use strict';

const { inspect } = require('node:util');
const { usvString } = require('./convert.js');
const { native } = require('./native.js');

/**
 * The state of every GPUObjectBase. Situ destroys a device with its last reference, so `owner` leads to the device.
 * @typedef {{handle: import('./native.js').Handle, label: string, owner: object, destroyed?: boolean}} ObjectState
 */

/**
 * @template S
 * @typedef {object} Brand
 * @property {(state: S, object?: object) => any} wrap makes an instance
 * @property {(value: unknown) => boolean} is
 * @property {(value: unknown, what?: string) => S} of an instance's state, or a TypeError
 */

/**
 * The interfaces by name.
 * @type {Record<string, Function>}
 */
const interfaces = {};

/** Lets a subclass put its private field on any object. */
class Adopter {
  /** @param {object} object */
  constructor(object) {
    return object;
  }
}

/** @returns {never} */
function illegalConstructor() {
  throw new TypeError('Illegal constructor');
}

/**
 * Gives a class the property attributes of an interface, and lists it among the globals.
 * @param {Function} Class
 */
function expose(Class) {
  const { prototype, name } = Class;
  const members = Object.getOwnPropertyNames(prototype).filter((member) => member !== 'constructor');
  for (const member of members) Object.defineProperty(prototype, member, { enumerable: true });
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
  interfaces[name] = Class;
}

/**
 * Shows an instance's attributes in console.log, which passes over a prototype's getters.
 * @this {Record<string, unknown>}
 * @param {number} depth
 * @param {import('node:util').InspectOptions} options
 */
function inspectAttributes(depth, options) {
  const { name, prototype } = this.constructor;
  if (this === prototype || depth < 0) return `[${name}]`;
  const getters = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, member]) => member.get);
  const attributes = Object.fromEntries(getters.map(([key]) => [key, this[key]]));
  const shown = this instanceof Object && Symbol.iterator in this ? [.../** @type {any} */ (this)] : attributes;
  return `${name} ${inspect(shown, { ...options, depth: depth - 1 })}`;
}

/**
 * Defines an interface that only the package can instantiate.
 * @template S
 * @param {string} name
 * @param {object} members methods and accessors
 * @param {Function} [Parent]
 * @returns {Brand<S>}
 */
function defineInterface(name, members, Parent = Object) {
  const Class = Object.defineProperty(
    function () {
      illegalConstructor();
    },
    'name',
    { value: name },
  );
  if (Parent !== Object) Object.setPrototypeOf(Class, Parent);
  Object.setPrototypeOf(Class.prototype, Parent.prototype);
  Object.defineProperties(Class.prototype, Object.getOwnPropertyDescriptors(members));
  Object.defineProperty(Class.prototype, inspect.custom, { value: inspectAttributes, configurable: true });
  expose(Class);

  class Stamp extends Adopter {
    #state;

    /**
     * @param {object} object
     * @param {S} state
     */
    constructor(object, state) {
      super(object);
      this.#state = state;
    }

    /** @type {Brand<S>} */
    static brand = {
      wrap: (state, object = Object.create(Class.prototype)) => new Stamp(object, state),
      is: (value) => typeof value === 'object' && value !== null && #state in value,
      of(value, what = 'The receiver') {
        if (typeof value === 'object' && value !== null && #state in value) return value.#state;
        throw new TypeError(`${what} is not a ${name}.`);
      },
    };
  }
  return Stamp.brand;
}

/**
 * Adds read-only attributes that show the state's members of the same names.
 * @template S
 * @param {string} name
 * @param {Brand<S>} brand
 * @param {readonly (keyof S)[]} keys
 */
function addAttributes(name, brand, keys) {
  for (const key of keys) {
    Object.defineProperty(interfaces[name].prototype, key, {
      get() {
        return brand.of(this)[key];
      },
      enumerable: true,
      configurable: true,
    });
  }
}

/**
 * Defines an interface that has only read-only attributes.
 * @template {string} K
 * @param {string} name
 * @param {readonly K[]} keys
 * @returns {Brand<Record<K, unknown>>}
 */
function defineRecord(name, keys) {
  const brand = defineInterface(name, {});
  addAttributes(name, brand, keys);
  return brand;
}

/**
 * Defines an interface that includes GPUObjectBase.
 * @template {ObjectState} S
 * @param {string} name
 * @param {object} members
 * @param {{attributes?: readonly (keyof S)[], Parent?: Function}} [options]
 * @returns {Brand<S>}
 */
function defineObject(name, members, { attributes = [], Parent } = {}) {
  /** @type {Brand<S>} */
  const brand = defineInterface(name, members, Parent);
  addAttributes(name, brand, attributes);
  // Graphics objects have no such call: Situ never names them in a message.
  const setLabel = native[`wgpu${name.replace(/^(GPU|Situ)/, '')}SetLabel`];
  Object.defineProperty(interfaces[name].prototype, 'label', {
    get() {
      return brand.of(this).label;
    },
    set(value) {
      const state = brand.of(this);
      state.label = usvString(value, 'label');
      if (!state.destroyed) setLabel?.(state.handle, state.label);
    },
    enumerable: true,
    configurable: true,
  });
  return brand;
}

/**
 * Defines a read-only setlike interface.
 * @param {string} name
 * @returns {Brand<Set<string>>}
 */
function defineSet(name) {
  /** @type {Brand<Set<string>>} */
  const brand = defineInterface(name, {
    get size() {
      return brand.of(this).size;
    },
    has(/** @type {unknown} */ value) {
      return brand.of(this).has(`${value}`);
    },
    entries() {
      return brand.of(this).entries();
    },
    keys() {
      return brand.of(this).keys();
    },
    values() {
      return brand.of(this).values();
    },
    forEach(/** @type {Function} */ callback, /** @type {unknown} */ thisArgument = undefined) {
      const values = brand.of(this);
      if (typeof callback !== 'function') throw new TypeError('forEach needs a function.');
      for (const value of values) callback.call(thisArgument, value, value, this);
    },
  });
  const { prototype } = interfaces[name];
  Object.defineProperty(prototype, Symbol.iterator, { value: prototype.values, writable: true, configurable: true });
  return brand;
}

/**
 * Runs the body of a method that returns a promise, where WebIDL turns an exception into a rejection. Unlike an async
 * function it hands back the body's own promise, so promises settle in the order of Situ's answers.
 * @template T
 * @param {() => Promise<T>} body
 */
function promising(body) {
  try {
    return body();
  } catch (error) {
    return Promise.reject(error);
  }
}

module.exports = {
  addAttributes,
  defineInterface,
  defineObject,
  defineRecord,
  defineSet,
  expose,
  illegalConstructor,
  interfaces,
  promising,
};
