/// <reference types="@webgpu/types" />

/**
 * Makes what a browser calls `navigator.gpu`.
 * @param flags `adapter=NAME` picks the adapter whose name contains NAME. Dawn's other flags are accepted.
 */
export function create(flags?: Iterable<string>): GPU;

type GlobalName = Extract<keyof typeof globalThis, `GPU${string}` | `Situ${string}` | 'WGSLLanguageFeatures'>;

/** WebGPU's classes and flag namespaces, for `Object.assign(globalThis, globals)`. */
export const globals: Pick<typeof globalThis, Exclude<GlobalName, 'GPUCanvasContext'>>;

declare global {
  /** Where a buffer's bytes lie. Only "mapped-file" and "shared" involve no copy. */
  type SituBufferBacking =
    'invalid' | 'device' | 'mapped-file' | 'copied-file' | 'streamed-file' | 'shared' | 'shared-copy';

  interface SituFileOptions extends GPUObjectDescriptorBase {
    usage: GPUBufferUsageFlags;
    /** With "read", the default, the buffer can be neither a copy destination nor writable storage. */
    access?: 'read' | 'read-write';
    offset?: number;
    /** By default, up to the end of the file. */
    size?: number;
    /** Fail rather than copy. */
    requireZeroCopy?: boolean;
    /** Lock the mapped pages in memory. */
    lockPages?: boolean;
    /** Kernels read the data once, so a discrete GPU reads it in place. */
    singlePass?: boolean;
  }

  /** A file by its path, or by a descriptor that stays the caller's. */
  type SituFileDescriptor = SituFileOptions &
    ({ path: string | URL | Uint8Array; fd?: undefined } | { fd: number; path?: undefined });

  /** A 64-bit counter that other processes can wait on. */
  interface SituSharedFence extends GPUObjectBase {
    /** Lent for as long as this object is reachable. -1 if the import failed. */
    readonly fd: number;
  }
  var SituSharedFence: { prototype: SituSharedFence; new (): never };

  interface SituFenceValue {
    fence: SituSharedFence;
    value: number;
  }

  interface SituAccessState {
    /** If false, the contents read as zero. */
    initialized: boolean;
    fences: SituFenceValue[];
  }

  /** Memory that JavaScript sees as an ArrayBuffer and the device as a buffer. */
  interface SituSharedBufferMemory extends GPUObjectBase {
    /** 0 if the memory is invalid. */
    readonly size: number;
    /** The usages that its buffers may have. */
    readonly usage: GPUFlagsConstant;
    /** Lent for as long as this object is reachable and not destroyed. Otherwise, or if invalid, -1. */
    readonly fd: number;
    /** Where the memory starts in `fd`. */
    readonly offset: number;
    /** The memory itself. It stays valid whatever becomes of the device, until `destroy` detaches it. */
    readonly arrayBuffer: ArrayBuffer;
    /** By default the whole memory, with every usage but the two for mapping. */
    createBuffer(descriptor?: GPUObjectDescriptorBase & { size?: number; usage?: GPUBufferUsageFlags }): GPUBuffer;
    /** Gives the device its turn, which starts once the fences reach their values. Throws if it cannot. */
    beginAccess(buffer: GPUBuffer, options?: Partial<SituAccessState>): undefined;
    /** Ends the device's turn without waiting. The fences say when its work is done. Throws if it cannot. */
    endAccess(buffer: GPUBuffer): SituAccessState;
    /** Detaches `arrayBuffer` and lets go of the memory, which lasts while buffers or other processes use it. */
    destroy(): undefined;
  }
  var SituSharedBufferMemory: { prototype: SituSharedBufferMemory; new (): never };

  interface GPUDevice {
    /** A buffer over a file, without a copy where the driver allows it. Throws if the path cannot be opened. */
    situCreateBufferFromFile(descriptor: SituFileDescriptor): GPUBuffer;
    /** Allocates zeroed memory that other threads and processes can import. */
    situCreateSharedBufferMemory(descriptor: GPUObjectDescriptorBase & { size: number }): SituSharedBufferMemory;
    /** Imports a memfd, POSIX shared memory or a file. The descriptor stays the caller's. */
    situImportSharedBufferMemory(
      descriptor: GPUObjectDescriptorBase & { fd: number; offset?: number; size: number },
    ): SituSharedBufferMemory;
    /** Imports a host timeline. The descriptor stays the caller's. */
    situImportFence(descriptor: GPUObjectDescriptorBase & { fd: number }): SituSharedFence;
  }

  interface GPUBuffer {
    readonly situBacking: SituBufferBacking;
    /** Resolves once submitted work that writes the buffer is done and the writes are in its file. No fsync. */
    situFlush(): Promise<undefined>;
  }

  interface GPUQueue {
    /** Like `onSubmittedWorkDone`, but rejects with the cause if the work failed. */
    situFinish(): Promise<undefined>;
  }
}
