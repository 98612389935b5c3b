// A device's loss and uncaptured errors.
'use strict';

const { GPUUncapturedErrorEvent, errorOf } = require('./errors.js');
const { defineRecord } = require('./interface.js');
const { forget, listen, native } = require('./native.js');

const lostInfos = defineRecord('GPUDeviceLostInfo', ['reason', 'message']);

const REASON_DESTROYED = 2;

/**
 * Destroyed devices whose loss has yet to arrive. Someone may be awaiting it and hold nothing but the promise.
 * @type {Set<DeviceEvents>}
 */
const closing = new Set();

/**
 * Reaches the events only weakly, so that a device that nobody holds can be collected.
 * @param {WeakRef<DeviceEvents>} events
 */
function listenWeakly(events) {
  const request = listen((answer) => {
    const error = errorOf(answer);
    if (error) {
      const event = new GPUUncapturedErrorEvent('uncapturederror', { error, cancelable: true });
      events.deref()?.device?.dispatchEvent(event);
      if (!event.defaultPrevented) console.warn(`Uncaptured ${error.constructor.name}: ${error.message}`);
    } else {
      forget(request);
      events.deref()?.lose(answer.status === REASON_DESTROYED ? 'destroyed' : 'unknown', answer.message);
    }
  });
  return request;
}

class DeviceEvents {
  /** @type {EventTarget | null} */
  device = null;
  request = listenWeakly(new WeakRef(this));

  /** @type {((info: object) => void) | null} */
  #resolveLost = null;
  lost = new Promise((resolve) => (this.#resolveLost = resolve));

  /** @type {unknown} */
  #handler = null;
  #callHandler = (/** @type {Event} */ event) => {
    if (typeof this.#handler === 'function' && this.#handler.call(this.device, event) === false) event.preventDefault();
  };

  /** The onuncapturederror attribute. Replacing a handler keeps its place among the listeners. */
  get handler() {
    return this.#handler;
  }

  set handler(value) {
    this.#handler = typeof value === 'function' || typeof value === 'object' ? value : null;
    if (this.#handler) this.device?.addEventListener('uncapturederror', this.#callHandler);
    else this.device?.removeEventListener('uncapturederror', this.#callHandler);
  }

  /** Holds the event loop open until the loss arrives. */
  expectLoss() {
    if (!this.#resolveLost || closing.has(this)) return;
    closing.add(this);
    native.changeHolds(1);
  }

  /**
   * @param {GPUDeviceLostReason} reason
   * @param {string} message
   */
  lose(reason, message) {
    if (closing.delete(this)) native.changeHolds(-1);
    this.#resolveLost?.(lostInfos.wrap({ reason, message }));
    this.#resolveLost = null;
  }
}

module.exports = { DeviceEvents };
