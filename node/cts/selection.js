// Which of the CTS's cases a run covers.
'use strict';

const fs = require('node:fs');
const path = require('node:path');

/**
 * The lines of one of this folder's lists, without comments.
 * @param {string} name
 */
function readList(name) {
  const lines = fs.readFileSync(path.join(__dirname, name), 'utf8').split('\n');
  return lines.filter((line) => line !== '' && !line.startsWith('#'));
}

/**
 * A query as a pattern of names, in which a star stands for any text.
 * @param {string} query
 */
function toPattern(query) {
  const literals = query.split('*').map((text) => text.replace(/[^\w\s]/g, '\\$&'));
  return new RegExp(`^${literals.join('.*')}$`);
}

/** @param {string} line */
const namesTests = (line) => /:.*:(?!\*$)./.test(line);

const LEFT_OUT_TESTS = readList('queries.txt')
  .filter(namesTests)
  .map((line) => toPattern(line.slice(1)));

/** @param {string} name such as "webgpu:api,validation,error_scope:simple:" */
const isHeldTest = (name) => !LEFT_OUT_TESTS.some((pattern) => pattern.test(name));

/**
 * The names of the test files that Situ is held to, such as "webgpu:api,validation,error_scope:".
 * @param {string} suite the folder of the built tests
 */
function heldFiles(suite) {
  const lines = readList('queries.txt').filter((line) => !namesTests(line));
  const files = fs
    .readdirSync(suite, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.spec.js'))
    .map((file) => `webgpu:${file.replace('.spec.js', '').replaceAll('/', ',')}:`)
    .sort();
  /** @type {Set<string>} */
  const held = new Set();
  for (const line of lines) {
    const pattern = toPattern(line.replace(/^-/, ''));
    const matches = files.filter((file) => pattern.test(file));
    if (matches.length === 0) throw new Error(`No file of this CTS matches ${line}`);
    for (const file of matches) held[line.startsWith('-') ? 'delete' : 'add'](file);
  }
  return [...held];
}

/**
 * Inputs from uniform buffers and writable storage run the same arithmetic as those from read-only storage.
 * @param {Record<string, unknown>} params
 */
function isHeldCase(params) {
  return params.inputSource !== 'uniform' && params.inputSource !== 'storage_rw';
}

/**
 * About `limit` of the items. Steps of the golden ratio spread evenly, fall in with no parameter's period, and make
 * every sample a part of the larger ones.
 * @template T
 * @param {T[]} items
 * @param {number} limit
 */
function sample(items, limit) {
  const step = (Math.sqrt(5) - 1) / 2;
  return items.filter((_, index) => ((index + 1) * step) % 1 < limit / items.length || index === items.length >> 1);
}

module.exports = { heldFiles, isHeldCase, isHeldTest, readList, sample, toPattern };
