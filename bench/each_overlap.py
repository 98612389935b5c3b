#!/usr/bin/env python3
"""Measures how well `situ run --each` overlaps reading a cold file with computing.

For kernels of several weights it takes turns at three things: reading the cold file and nothing else, running the
command on the cached file, and running it on the cold file. The last should reach 80% of the slower of the other two.
"""
import argparse
import os
import pathlib
import resource
import statistics
import subprocess
import sys
import tempfile
import time

MIB = 1 << 20
# Each invocation takes 1 KiB and hashes `reads` of its words, so even the lightest touches every page.
KERNEL = '''
override reads: u32;
@group(0) @binding(0) var<storage> data: array<array<u32, 256>>;
@group(0) @binding(1) var<storage, read_write> total: atomic<u32>;
@compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) {
  if id.x >= arrayLength(&data) { return; }
  var hash = 0u;
  for (var i = 0u; i < reads; i++) { hash = (hash ^ data[id.x][i % 256]) * 16777619; }
  atomicAdd(&total, hash);
}
'''


def evict(path: pathlib.Path) -> None:
    with path.open('rb') as file:
        os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)


def read_alone(path: pathlib.Path) -> float:
    """The faster of a plain read and a read that copies nothing."""
    block = bytearray(8 * MIB)
    times = []
    for copies in True, False:
        evict(path)
        blocks_before = resource.getrusage(resource.RUSAGE_SELF).ru_inblock
        start = time.perf_counter()
        with path.open('rb', buffering=0) as file, open(os.devnull, 'wb') as null:
            os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_SEQUENTIAL)
            while file.readinto(block) if copies else os.sendfile(null.fileno(), file.fileno(), None, len(block)):
                pass
        times.append(time.perf_counter() - start)
        if (resource.getrusage(resource.RUSAGE_SELF).ru_inblock - blocks_before) * 512 < 0.9 * path.stat().st_size:
            sys.exit(f'{path.parent} is not on a local disk. Choose another with --folder.')
    return min(times)


def run(situ: str, path: pathlib.Path, reads: int) -> tuple[float, bytes]:
    start = time.perf_counter()
    total = subprocess.check_output([situ, 'run', '-', '--quiet', '--set', f'reads={reads}', '--in', f'data={path}',
                                     '--each', 'data', '--print', 'total'], input=KERNEL.encode())
    return time.perf_counter() - start, total


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('situ', help='the command, such as build/cli/situ')
    parser.add_argument('--folder', default='/var/tmp', help='where the file goes')
    parser.add_argument('--mib', type=int, default=3072, help="the file's size")
    parser.add_argument('--rounds', type=int, default=3, help='the median of so many is shown')
    parser.add_argument('--reads', type=int, nargs='+', default=[4, 256, 1024], help='the weights of the kernels')
    options = parser.parse_args()

    with tempfile.TemporaryDirectory(dir=options.folder) as folder:
        path = pathlib.Path(folder, 'data')
        with path.open('wb') as file:
            block = os.urandom(MIB)
            for _ in range(options.mib):
                file.write(block)
            file.flush()
            os.fsync(file.fileno())

        print('| Reads in each KiB | Disk alone | Kernel alone | Cold run | Of the slower |\n' + '| --- ' * 5 + '|')
        for reads in options.reads:
            rounds = []
            for _ in range(options.rounds):
                disk = read_alone(path)
                warm, warm_total = run(options.situ, path, reads)
                evict(path)
                cold, cold_total = run(options.situ, path, reads)
                if cold_total != warm_total:
                    sys.exit('The cold and the warm run gave different results.')
                rounds.append((disk, warm, cold))
            speeds = [options.mib / statistics.median(times) for times in zip(*rounds)]
            cells = ' | '.join(f'{speed:.0f} MiB/s' for speed in speeds)
            print(f'| {reads} | {cells} | {speeds[2] / min(speeds[:2]):.0%} |', flush=True)


if __name__ == '__main__':
    main()
