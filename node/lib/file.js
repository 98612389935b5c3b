// Buffers over files.
'use strict';

const fs = require('node:fs');
const { backingOf, wrapBuffer } = require('./buffer.js');
const { descriptor, enumOf, fileDescriptor, optional, u32, u64 } = require('./convert.js');
const { native } = require('./native.js');

const ACCESS = { read: 1, 'read-write': 2 };
const fileAccess = enumOf(ACCESS);

/** @type {import('./device.js').Factory} */
function createBufferFromFile(device, value) {
  const [members, label] = descriptor(value);
  const access = optional(fileAccess, members.access, 'access', ACCESS.read);
  const lentFd = optional(fileDescriptor, members.fd, 'fd', undefined);
  const lockPages = Boolean(members.lockPages);
  const offset = optional(u64, members.offset, 'offset', 0);
  const path = /** @type {fs.PathLike | undefined} */ (members.path);
  const requireZeroCopy = Boolean(members.requireZeroCopy);
  const singlePass = Boolean(members.singlePass);
  const wanted = optional(u64, members.size, 'size', undefined);
  const usage = u32(members.usage, 'usage');
  if ((path === undefined) === (lentFd === undefined)) throw new TypeError('Give either a path or an fd.');

  // Opening a pipe would otherwise wait for a writer. Situ refuses it once it is open.
  const flags = fs.constants.O_NONBLOCK | (access === ACCESS.read ? fs.constants.O_RDONLY : fs.constants.O_RDWR);
  const fd = path === undefined ? lentFd : fs.openSync(path, flags);
  try {
    const options = [access, requireZeroCopy, lockPages, singlePass];
    const handle = native.importFile(device.handle, label, usage, fd, offset, wanted, ...options);
    const size = wanted ?? (backingOf(handle) === 'invalid' ? 0 : native.wgpuBufferGetSize(handle));
    return wrapBuffer({ handle, label, owner: device, size, usage });
  } finally {
    if (fd !== undefined && fd !== lentFd) fs.closeSync(fd);
  }
}

module.exports = { createBufferFromFile };
