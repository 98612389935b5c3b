"""What the command turns down before it needs a device."""
import os
import resource
import shutil
import subprocess

import npy_samples
from harness import DOUBLE, INCREMENT, NO_DRIVER, SITU, CommandTest, kernel

WITH_START = kernel('x[i] = start;', x='write array<u32>', start='uniform u32')


class Usage(CommandTest):
    def test_version(self):
        self.assertRegex(self.situ('--version').stdout.decode(), r'^situ \d+\.\d+\.\d+\n$')

    def test_wrong_command_lines_give_2(self):
        for words in [], ['fly'], ['info', '--jsn'], ['check'], ['compile', 'a.wgsl'], ['run', '--each', 'x']:
            with self.subTest(words):
                self.assertIn('--help', self.situ(*words, status=2).stderr)

    def test_wrong_flags_say_what_to_do(self):
        self.write('x', bytes(16))
        both = '--in x=x --out y=y '
        for source, flags, message in [
                (DOUBLE, both, 'either --dispatch .* or --each'),
                (DOUBLE, both + '--each x,y --dispatch 1', 'either --dispatch .* or --each'),
                (DOUBLE, '--out y=y --each y', "'x' is not bound. Add --in x=FILE"),
                (DOUBLE, '--in x=x --each x', "'y' is not bound.*--out y=FILE"),
                (DOUBLE, both + '--each x', "length of 'y' is not known. Add --count y=N"),
                (DOUBLE, both + '--each x,z', "--each names 'z'.* It uses x and y"),
                (DOUBLE, '--in x --each x', "--in takes VAR=FILE, not 'x'"),
                (DOUBLE, both + '--in x=x --each x,y', "--in names 'x' twice"),
                (DOUBLE, '--inout x=x --out y=y --each x,y', "cannot write to 'x'"),
                (DOUBLE, both + '--count y=-1 --dispatch 1', "--count takes a whole number"),
                (DOUBLE, both + f'--count y={2**63} --dispatch 1', 'more than any file holds'),
                (DOUBLE, both + '--count y=1 --dispatch 1,1,1,1', r'takes X\[,Y\[,Z\]\]'),
                (DOUBLE, both + f'--count y=1 --dispatch {2**32 + 1}', 'more than any device allows'),
                (DOUBLE, both + '--each x,y --format x=csv', 'raw or npy'),
                (DOUBLE, both + '--each x,y --window-size 0', 'at least 1'),
                (DOUBLE, both + '--each x,y --window-start x', 'needs a u32 or a vec2u'),
                (DOUBLE, both + '--each x,y --pad y', "--pad needs an input"),
                (DOUBLE, '--in x=x --out y=y.npz --each x,y', 'Name a .npy file'),
                (DOUBLE, '--in x=x --out y=- --print y --each x,y', 'use the same stream'),
                (DOUBLE.replace('(64)', '(8, 8)'), both + '--each x,y', 'workgroup of one dimension'),
                (INCREMENT, '--out x=y --each x', 'No array in --each has a length'),
                (INCREMENT, '--inout x=x --out x=y --each x', 'neither --in nor --out'),
                (INCREMENT, '--inout x=- --each x', 'changes a regular file in place'),
                (kernel('x = 1;', x='write u32'), '--print x --each x', "'x' is u32"),
                (kernel('x = 1;', x='write u32'), '--print x --count x=1 --dispatch 1', 'size is fixed'),
                (WITH_START, '--print x --count x=1 --dispatch 1 --window-start start', 'need --each'),
                (WITH_START, f'--count x={2**32 + 1} --each x --window-start start', 'more than a u32 can count')]:
            with self.subTest(flags):
                self.assert_refused(source, flags, 2, message)
        self.assertEqual(sorted(os.listdir()), ['k.wgsl', 'x'])

    def test_no_driver_says_what_to_install(self):
        self.write('k.wgsl', INCREMENT)
        for words in 'info', 'info --json', 'doctor', 'run k.wgsl --out x=x --count x=1 --each x':
            done = self.situ(*words.split(), env=NO_DRIVER, status=1)
            self.assertRegex(done.stderr, '(?s)situ: error: .*Vulkan.*mesa-vulkan-drivers')
            self.assertEqual(done.stdout, b'')
        self.assertEqual(os.listdir(), ['k.wgsl'])


class Files(CommandTest):
    def test_bad_files_are_named(self):
        self.write('x', bytes(16))
        self.write('odd', bytes(7))
        self.write('empty', b'')
        self.write('a.npz', b'PK')
        os.mkdir('folder')
        fixed = kernel('_ = x[0];', x='read array<u32, 2>')
        for source, flags, message in [
                (INCREMENT, '--in x=absent --each x', 'Cannot open absent: No such file'),
                (INCREMENT, '--in x=folder --each x', 'folder is a folder'),
                (INCREMENT, '--in x=/dev/zero --each x', 'is a device'),
                (INCREMENT, '--in x=a.npz --each x', 'is a .npz archive'),
                (INCREMENT, '--in x=odd --each x', 'odd has 7 bytes, .* not a whole number.*--pad x.*--count x=1'),
                (INCREMENT, '--in x=x --count x=5 --each x', 'more than the 4 elements in x'),
                (INCREMENT, '--in x=empty --dispatch 1', 'cannot bind an empty array'),
                (INCREMENT, '--in x=x --out x=folder --each x', 'folder is a folder'),
                (INCREMENT, '--in x=x --out x=absent/y --each x', 'Cannot create absent/y: No such file'),
                (DOUBLE, '--in x=x --in y=odd --pad y --each x,y', "'x' has 4 elements and 'y' has 2"),
                (fixed, '--in x=x --dispatch 1', 'x has 16 bytes, but .* takes 8'),
                (fixed, '--in x=odd --dispatch 1', 'Add --pad x'),
                ('@group(0) @binding(0) var t: texture_2d<f32>;' + kernel('_ = t;'), '--dispatch 1', 'is a texture')]:
            with self.subTest(flags):
                self.assert_refused(source, flags, 1, message)

    def test_npy_files_that_would_be_misread_are_refused_by_name(self):
        for name, (type_name, file, message) in npy_samples.REFUSED.items():
            with self.subTest(name):
                self.write('x.npy', file)
                source = kernel('_ = &x;', npy_samples.STRUCTS, x='read ' + type_name)
                self.assert_refused(source, '--in x=x.npy --dispatch 1', 1, '(?<=x.npy ).*' + message)

    def test_one_file_in_two_roles_is_caught_under_any_name(self):
        self.write('x', b'data')
        os.link('x', 'hard')
        os.symlink('x', 'soft')
        os.symlink('new', 'dangling')
        two_outputs = kernel('x[i] = y[i];', x='write array<u32>', y='write array<u32>')
        for flags in ['--in x=x --out y=x', '--in x=x --out y=./x', '--in x=x --out y=hard', '--in x=soft --out y=x',
                      '--in x=x --inout y=x', '--inout x=x --inout y=soft', '--in x=x --out x=x --print y',
                      '--in x=x --out y=k.wgsl', '--out x=new --out y=./new', '--out x=new --out y=dangling']:
            with self.subTest(flags):
                self.assert_refused(two_outputs, flags + ' --each x,y', 2, 'are the same file')
        with open('x', 'rb') as file:
            self.assert_refused(two_outputs, '--in x=- --out y=x --each x,y', 2, 'are the same file', stdin=file)
        self.assert_refused(two_outputs, '--in x=- --in y=/dev/stdin --each x,y', 2, 'same stream', input=b'data')
        self.assertEqual(self.read('x'), b'data')

    def test_no_room_for_an_output_keeps_the_old_one(self):
        self.write('y', 'old')
        too_many = shutil.disk_usage('.').total
        self.assert_refused(INCREMENT, f'--out x=y --count x={too_many} --each x', 1, 'No space for y: it needs')
        self.assert_refused(INCREMENT, '--out x=y --count x=1000000 --each x', 1, 'Cannot write y: File too large',
                            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)))
        self.assertEqual(self.read('y'), b'old')
        self.assertEqual(sorted(os.listdir()), ['k.wgsl', 'y'])

    def test_a_full_disk_is_an_error_for_every_kind_of_write(self):
        on_small_disk = ['unshare', '-Urm', 'sh', '-c', 'mount -t tmpfs -o size=64k none disk && eval "$1"', '-']
        os.mkdir('disk')
        if subprocess.run(on_small_disk + ['true'], capture_output=True).returncode != 0:
            self.skipTest('This user cannot mount a small file system.')
        self.write('k.wgsl', INCREMENT)
        for script in ['"$SITU" run k.wgsl --out x=disk/x --count x=100000 --each x',
                       'truncate -s 1M disk/sparse; "$SITU" run k.wgsl --inout x=disk/sparse --each x',
                       'head -c 1M /dev/zero | TMPDIR=disk "$SITU" run k.wgsl --in x=- --each x',
                       'cat /dev/zero >disk/rest 2>&-; "$SITU" compile k.wgsl -o disk/x']:
            with self.subTest(script):
                done = subprocess.run(on_small_disk + [f'printf old >disk/x; {script}; echo $? $(cat disk/x)'],
                                      env={**os.environ, 'SITU': SITU}, capture_output=True, text=True)
                self.assertEqual(done.stdout, '1 old\n', done.stderr)
                self.assertRegex(done.stderr, 'No space.*Free some space')
