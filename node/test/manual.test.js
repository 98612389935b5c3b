'use strict';

const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { fileOf } = require('./support.js');

test("the manual's samples, as one program, print what their comments say", (t) => {
  const page = fs.readFileSync(path.join(__dirname, '../../docs/node.md'), 'utf8');
  const program = [...page.matchAll(/```js\n(.*?)```/gs)].map((match) => match[1]).join('');
  const promised = [...program.matchAll(/console\.log.* \/\/ (.*)/g)].map((match) => match[1]);
  assert.equal(promised.length, 2);

  const folder = path.dirname(fileOf(t, []));
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(path.join(__dirname, '..'), path.join(folder, 'node_modules/situ-webgpu'));
  fs.writeFileSync(path.join(folder, 'samples.mjs'), program);
  const printed = execFileSync(process.execPath, ['samples.mjs'], { cwd: folder, encoding: 'utf8' });
  assert.deepEqual(printed.trim().split('\n'), promised);
});
