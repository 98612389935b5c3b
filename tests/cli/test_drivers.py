"""What differs from driver to driver, and so runs on each driver and imitation."""
import json
import os
import re
import subprocess

import numpy as np

from harness import HISTOGRAM, IMITATION, INCREMENT, SITU, CommandTest, kernel

ALL_KINDS = {'privateAnonymous', 'readOnlyAnonymous', 'sharedMemory', 'readOnlyFile', 'writableFile', 'privateFile'}
IN_PLACE = {'': ALL_KINDS, 'amd': {'privateAnonymous'}}.get(IMITATION, {'privateAnonymous', 'sharedMemory'})


def random_bytes(count):
    return np.random.default_rng(1).integers(0, 256, count, 'u1')


class Run(CommandTest):
    def test_each_keeps_matching_windows_and_a_running_total(self):
        source = kernel('''if i < arrayLength(&x) {
                             y[i] = vec2(x[i] * scale, start.x + start.y + i);
                             z[i] += x[i];
                             atomicAdd(&total, x[i]);
                           }''', x='read array<u32>', y='write array<vec2u>', z='write array<u32>',
                        total='write atomic<u32>', scale='uniform u32', start='uniform vec2u')
        x = np.arange(10_007, dtype='<u4') * 3
        np.save('x.npy', x)
        self.write('z', np.ones_like(x))
        self.write('scale', np.array([5], '<u4'))
        done = self.run_kernel(source, '--in x=x.npy --out y=y.npy --inout z=z --in scale=scale --print total '
                                       '--each x,y,z --window-start start --window-size 999')
        np.testing.assert_array_equal(np.load('y.npy'), np.stack([x * 5, np.arange(len(x))], 1))
        np.testing.assert_array_equal(np.fromfile('z', '<u4'), x + 1)
        self.assertEqual(int(done.stdout), x.sum())

    def test_the_summary_says_what_was_copied(self):
        data = random_bytes(1 << 18)
        done = self.situ('run', HISTOGRAM, '--in', 'data=' + self.write('data', data), '--each', 'data',
                         '--print', 'counts')
        self.assertEqual(list(map(int, done.stdout.split())), list(np.bincount(data)))
        # A file in memory is shared memory, whatever its mode.
        on_disk = subprocess.check_output(['stat', '-f', '-c', '%T', '.']) != b'tmpfs\n'
        copied = '0 bytes' if 'readOnlyFile' in IN_PLACE else '256 KiB' if on_disk else '.*'
        self.assertRegex(done.stderr, rf'^situ: 256 KiB read and 1.00 KiB written in [\d.]+ s \(.*B/s\) on \w.*; '
                                      rf'{copied} copied.\n$')

    def test_an_input_that_the_kernel_writes_to_stays_as_it_was(self):
        self.write('x', np.arange(5, dtype='<u4'))
        self.run_kernel(INCREMENT, '--in x=x --out x=y --dispatch 1')
        self.assertEqual(list(np.fromfile('y', '<u4')), [1, 2, 3, 4, 5])
        self.assertEqual(list(np.fromfile('x', '<u4')), [0, 1, 2, 3, 4])


class Info(CommandTest):
    def test_text_and_json_show_the_same_adapter_and_its_import_table(self):
        adapter, = json.loads(self.situ('info', '--json').stdout)['adapters']
        self.assertEqual(set(adapter['imports']), ALL_KINDS)
        self.assertEqual({kind for kind, support in adapter['imports'].items() if support['zeroCopy']}, IN_PLACE)
        self.assertEqual(adapter['type'] == 'discrete-gpu', IMITATION == 'discrete')
        self.assertIn('HostMappedPointer', adapter['features'])
        self.assertGreaterEqual(adapter['limits']['maxStorageBufferBindingSize'], 128 << 20)

        text = self.situ('info').stdout.decode()
        self.assertTrue(text.startswith(f'Adapter 0: {adapter["name"]}\n'))
        rows = re.findall(r'(?m)^  [\w -]+?  +(yes|no)(?:  +(.+))?$', text)
        self.assertEqual(rows, [('yes' if support['zeroCopy'] else 'no', support['reason'])
                                for support in adapter['imports'].values()])
        self.assertTrue(all(reason for answer, reason in rows if answer == 'no'))
        for name, value in adapter['limits'].items():
            self.assertRegex(text, f'  {name} +{value}\n')


class Doctor(CommandTest):
    def test_finds_what_the_driver_does(self):
        done = subprocess.run([SITU, 'doctor'], capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        rows = {name: cells for name, *cells in
                ([cell.strip() for cell in line.split('|')[1:4]] for line in done.stdout.splitlines() if '|' in line)}
        self.assertEqual(rows['pointer: heap memory'], ['ok', 'no'])
        self.assertEqual(rows['sharing: host fd'], ['ok', 'no' if 'sharedMemory' in IN_PLACE else 'yes'])
        self.assertEqual(rows['file: read and write'][0], 'ok')
        if subprocess.check_output(['stat', '-f', '-c', '%T', '.']) != b'tmpfs\n':
            files_in_place = 'readOnlyFile' in IN_PLACE
            self.assertEqual(rows['file: read'], ['ok', 'no' if files_in_place else 'yes'])
            self.assertEqual(rows['pointer: copy-on-write file'], ['ok', 'no'] if files_in_place else ['refused', ''])
        self.assertEqual(rows['fence: host timeline'][0], 'ok')
        self.assertEqual(rows['fence: signalled by the host'][0], 'ok')
        self.assertEqual(rows['fence: sync fd'][0], 'ok' if 'sync-fd' in IMITATION else 'absent')
        if os.environ.get('SITU_TEST_DRIVER') == 'swiftshader':
            self.assertEqual(rows['fence: opaque fd'][0], 'ok')


class FailingDriver(CommandTest):
    """Needs an imitation, which fails the Nth Vulkan call on request."""

    def test_a_run_that_fails_half_way_leaves_the_old_output(self):
        self.write('y', 'old')
        for failure, message in ('device-lost=40', 'lost'), ('out-of-memory=200', '(memory|lost)'):
            self.assert_refused(INCREMENT, '--out x=y --count x=1000 --each x --window-size 1', 1, message,
                                env={'SITU_IMITATE': f'{IMITATION},{failure}'})
            self.assertEqual(self.read('y'), b'old')
            self.assertEqual(sorted(os.listdir()), ['k.wgsl', 'y'])

    def test_doctor_reports_each_failure_and_goes_on(self):
        table = self.situ('doctor', status=1, env={'SITU_IMITATE': f'{IMITATION},device-lost=1'}).stdout.decode()
        self.assertRegex(table, r'(?s)\| file: read +\| FAILED .*lost.*\| fence: host timeline +\| FAILED')


class HistogramExample(CommandTest):
    def histogram(self, *words):
        return subprocess.run([os.environ['SITU_HISTOGRAM'], *words], capture_output=True, text=True)

    def test_both_ways_count_a_file_that_ends_inside_a_word(self):
        data = np.append(random_bytes(100_000), np.full(1001, 7, 'u1'))
        done = self.histogram(self.write('data', data))
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertRegex(done.stdout, rf'0x07 +{np.bincount(data)[7]} ')
        self.assertRegex(done.stdout, r'upload .* s +98.6 KiB ')
        if 'readOnlyFile' in IN_PLACE:
            self.assertRegex(done.stdout, r'in place .* s +0 bytes ')

    def test_says_what_is_wrong(self):
        self.assertEqual(self.histogram().returncode, 2)
        for path, message in ('absent', 'absent: No such file'), ('.', 'regular file'):
            done = self.histogram(path)
            self.assertEqual(done.returncode, 1)
            self.assertIn(message, done.stderr)
