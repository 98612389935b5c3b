"""Runs that are too long for CI. See large_file."""
import re
import subprocess
import time

import numpy as np

from harness import HISTOGRAM, SITU, CommandTest, kernel
from test_interruptions import proc


def anonymous_bytes(pid):
    """Of a process and its children."""
    own = re.search(r'RssAnon:\s*(\d+)', proc(pid, 'status'))
    children = proc(pid, f'task/{pid}/children').split()
    return (int(own[1]) << 10 if own else 0) + sum(map(anonymous_bytes, children))


class LargeRuns(CommandTest):
    def test_3_gib_give_the_cpus_result_with_no_copy_and_little_memory(self):
        random = np.random.default_rng(3)
        expected = np.zeros(256, np.int64)
        with open('data', 'wb') as file:
            for block_number in range(3 * 256):
                # Blocks differ in their counts, so a window that is missed or repeated shows.
                block = random.integers(block_number % 100, 256, 4 << 20, 'u1')
                expected += np.bincount(block, minlength=256)
                file.write(block)

        command = [SITU, 'run', HISTOGRAM, '--in', 'data=data', '--each', 'data', '--print', 'counts']
        peak = 0
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as run:
            while run.poll() is None:
                peak = max(peak, anonymous_bytes(run.pid))
                time.sleep(0.01)
            counts, summary = run.communicate()
        print(f'\n{summary}Peak RssAnon, of both processes: {peak / 2**20:.0f} MiB')
        self.assertEqual(list(map(int, counts.split())), list(expected))
        self.assertRegex(summary, '3.00 GiB read.*; 0 bytes copied')
        self.assertTrue(1 << 20 < peak < 256 << 20)

    def test_the_window_start_counts_past_32_bits(self):
        source = kernel('if i == 0 { last = vec3(start, arrayLength(&x)); }', x='write array<u32>',
                        last='write vec3u', start='uniform vec2u').replace('(64)', '(256)')
        count = 2**32 + 20_000_003
        done = self.run_kernel(source, f'--count x={count} --each x --window-start start --print last')
        low, high, length = map(int, re.findall(rb'\d+', done.stdout))
        self.assertEqual((high, (high << 32) + low + length), (1, count))
