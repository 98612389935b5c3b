// Never run: it must pass the type checker.
import { create, globals } from 'situ-webgpu';

const device = await (await create([]).requestAdapter())!.requestDevice();
const usage = globals.GPUBufferUsage.STORAGE;
const buffer: GPUBuffer = device.situCreateBufferFromFile({ path: 'data', usage, access: 'read-write' });
await buffer.situFlush();

const memory = device.situCreateSharedBufferMemory({ size: new Uint32Array(4).byteLength });
memory.beginAccess(buffer, memory.endAccess(buffer));
new Uint32Array(memory.arrayBuffer).fill(Number(memory instanceof globals.SituSharedBufferMemory));

// @ts-expect-error A file needs a path or an fd.
device.situCreateBufferFromFile({ usage });
// @ts-expect-error There is no such backing.
buffer.situBacking === 'mapped';
