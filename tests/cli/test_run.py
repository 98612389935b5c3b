"""`situ run` on one driver: windows, formats, streams and printing."""
import os
import re
import subprocess

import numpy as np

import npy_samples
from harness import DOUBLE, INCREMENT, ROOT, SITU, CommandTest, kernel

FLOATS = npy_samples.FLOATS


class Windows(CommandTest):
    def test_they_fit_the_dispatch_limit(self):
        source = kernel('x[i] = start + i;', 'var<immediate> start: u32;', x='write array<u32>').replace('(64)', '(1)')
        self.run_kernel(source, '--out x=x --count x=200000 --each x --window-start start')
        np.testing.assert_array_equal(np.fromfile('x', '<u4'), np.arange(200_000))

    def test_they_fit_the_binding_limit(self):
        source = kernel('if i < arrayLength(&x) { y[i] = x[i][262143]; }', x='read array<array<u32, 262144>>',
                        y='write array<u32>')
        with open('x', 'wb') as file:
            for index in range(300):
                os.pwrite(file.fileno(), index.to_bytes(4, 'little'), (index + 1 << 20) - 4)
        source = source.replace('(64)', '(256)')
        self.assertEqual(self.run_kernel(source, '--in x=x --print y --each x,y').stdout.split(),
                         [b'%d' % index for index in range(300)])
        self.assert_refused(source, '--in x=x --print y --count y=1 --dispatch 1', 1, 'Name it in --each')
        self.assert_refused(source, '--in x=x --print y --each x,y --window-size 200', 1, 'The most is 128')

    def test_an_odd_number_of_halves_harms_no_neighbour(self):
        source = kernel('if i < arrayLength(&x) { y[i] = f32(x[i]); z[i] = -x[i]; }', 'enable f16;',
                        x='read array<f16>', y='write array<f32>', z='write array<f16>')
        x = np.arange(1, 1002, dtype='<f2')
        np.save('x.npy', x)
        done = self.run_kernel(source, '--in x=x.npy --out y=y.npy --out z=z.npy --each x,y,z')
        np.testing.assert_array_equal(np.load('y.npy'), x)
        self.assertEqual(self.read('z.npy'), npy_samples.saved(-x))
        self.assertIn('; 164 bytes copied', done.stderr)

    def test_pad_completes_the_last_element_and_count_drops_it(self):
        source = kernel('if i < arrayLength(&x) { x[i] += 1; }', x='write array<vec4u>')
        self.write('x', np.arange(4 * 640 + 1, dtype='<u4'))
        done = self.run_kernel(source, '--inout x=x --pad x --each x')
        self.assertEqual(self.read('x'), np.arange(1, 4 * 640 + 2, dtype='<u4').tobytes())
        self.assertIn('; 4 bytes copied', done.stderr)
        self.assertEqual(self.run_kernel(source, '--in x=x --count x=1 --print x --each x').stdout, b'[2, 3, 4, 5]\n')

    def test_dispatch_takes_three_axes_an_entry_point_and_overrides(self):
        source = '''
        override a: f32; override b: i32; override c = false;
        @group(2) @binding(5) var<storage, read_write> seen: array<vec3f, 2>;
        @group(0) @binding(0) var<storage, read_write> scratch: array<u32>;
        @compute @workgroup_size(1) fn other() {}
        @compute @workgroup_size(1) fn main(@builtin(num_workgroups) groups: vec3u) {
          seen = array(vec3f(groups), vec3(a, f32(b), f32(u32(c) * arrayLength(&scratch))));
        }'''
        flags = '--entry main --set a=0.1 --set b=-3 --set c=true --print seen --count scratch=9 -q --dispatch '
        done = self.run_kernel(source, flags + '2,3,4')
        self.assertEqual((done.stdout, done.stderr), (b'[2.0, 3.0, 4.0]\n[0.1, -3.0, 9.0]\n', ''))
        self.assert_refused(source, flags + '1,70000', 1, 'at most 65535 workgroups')
        self.assert_refused(source.replace('(1) fn main', '(9999) fn main'), flags + '1', 1, '9999.*\n.*situ info')
        self.assert_refused(source, flags + '1 --adapter nonesuch', 1, 'nonesuch')


class Npy(CommandTest):
    def run_all(self, variables, flags, header=''):
        """One run for all the variables, since a device takes a while to start."""
        source = kernel(''.join(f'_ = &{name};' for name in variables), header, **variables)
        return self.run_kernel(source, ' '.join(flags.format(name) for name in variables) + ' --dispatch 1')

    def test_every_spelling_of_a_header_is_read(self):
        for number, (name, (file, shape)) in enumerate(npy_samples.SPELLINGS.items()):
            with self.subTest(name):
                self.write('x.npy', file)
                self.run_kernel(DOUBLE, f'--in x=x.npy --out y={number}.npy --each x,y')
                self.assertEqual(self.read(f'{number}.npy'), npy_samples.saved(2 * FLOATS.reshape(shape)))

    def test_an_empty_array_and_a_scalar_keep_their_shapes(self):
        for x in np.zeros((0, 3), '<f4'), np.array(1.5, '<f4'):
            np.save('x.npy', x)
            self.run_kernel(DOUBLE, '--in x=x.npy --out y=y.npy --each x,y')
            self.assertEqual(self.read('y.npy'), npy_samples.saved(x + x))

    def test_an_empty_array_is_empty_however_long_its_other_axes(self):
        self.write('x.npy', npy_samples.EMPTY_WITH_LONG_AXES)
        done = self.run_kernel(kernel('_ = &x;', x='read array<vec4f>'), '--in x=x.npy --each x --print x')
        self.assertEqual(done.stdout, b'')
        self.assertRegex(done.stderr, '^situ: 0 bytes read')

    def test_each_type_is_read_and_written_as_numpy_has_it(self):
        samples = {f'v{number}': sample for number, sample in enumerate(npy_samples.MATCHING.values())}
        variables = {name: 'write ' + type_name for name, (type_name, _) in samples.items()}
        for name, (_, array) in samples.items():
            self.write(name + '.npy', npy_samples.saved(array, (3, 0)))
        self.run_all(variables, '--in {0}={0}.npy --out {0}={0}.raw', npy_samples.STRUCTS)
        self.run_all(variables, '--in {0}={0}.raw --out {0}={0}.again.npy', npy_samples.STRUCTS)
        for name, (type_name, array) in samples.items():
            with self.subTest(type_name):
                again = np.load(name + '.again.npy')
                self.assertEqual((again.dtype, again.shape), (array.dtype, array.shape))
                np.testing.assert_array_equal(again, array)

    def test_rows_may_stand_for_vectors_structures_and_wrapped_arrays(self):
        np.save('x.npy', FLOATS[:4].reshape(2, 2))
        variables = {'a': 'read array<Pair>', 'b': 'read Wrapper', 'c': 'uniform vec4f', 'd': 'read array<vec2f, 2>'}
        done = self.run_all(variables, '--in {0}=x.npy --print {0}',
                            npy_samples.STRUCTS + 'struct Wrapper { values: array<f32> }')
        self.assertEqual(done.stdout.decode().splitlines(),
                         ['a:', '{x: 0.0, y: 1.0}', '{x: 2.0, y: 3.0}', 'b:', '0.0', '1.0', '2.0', '3.0',
                          'c:', '[0.0, 1.0, 2.0, 3.0]', 'd:', '[0.0, 1.0]', '[2.0, 3.0]'])

    def test_format_overrules_the_name_and_the_contents(self):
        np.save('x.npy', FLOATS)
        self.run_kernel(INCREMENT, '--in x=x.npy --out x=y.npy --format x=raw --each x')
        np.testing.assert_array_equal(np.fromfile('y.npy', '<u4'), np.fromfile('x.npy', '<u4') + 1)


class Printing(CommandTest):
    def test_values_are_shown_by_their_type(self):
        self.write('s', np.array([-7, 0], '<i4').tobytes() + np.array([1, 2, 3, 4, np.inf, -np.nan, 1e-9, 1e20], '<f4')
                   .tobytes())
        source = kernel('_ = &s;', 'struct S { n: i32, m: mat2x2f, rest: array<f32> }', s='read S')
        self.assertEqual(self.run_kernel(source, '--in s=s --print s --dispatch 1').stdout,
                         b'{n: -7, m: [[1.0, 2.0], [3.0, 4.0]], rest: [inf, nan, 1e-09, 1e+20]}\n')

    def test_every_half_reads_back_as_itself(self):
        halves = np.arange(3 << 16, dtype='<u4').astype('<u2').view('<f2')
        self.write('x', halves)
        source = kernel('_ = &x;', 'enable f16;', x='read array<f16>')
        lines = self.run_kernel(source, '--in x=x --print x --dispatch 1').stdout.split()
        np.testing.assert_array_equal(np.array(list(map(float, lines))).astype('<f2'), halves)
        self.assertEqual(lines[np.float16(0.1).view('u2')], b'0.1')


class PathsAndStreams(CommandTest):
    def test_paths_may_have_spaces_equals_signs_commas_and_accents(self):
        os.mkdir('a b')
        np.save('a b/é=1,[2].npy', FLOATS)
        self.situ('run', '--in', 'x=a b/é=1,[2].npy', self.write('ü k=1.wgsl', DOUBLE), '--out=y=a b/-ñ = 2.NPY',
                  '--each', 'x', '--each', 'y')
        np.testing.assert_array_equal(np.load('a b/-ñ = 2.NPY'), 2 * FLOATS)

    def test_pipes_are_copied(self):
        x = np.arange(1 << 19, dtype='<f4')
        done = self.run_kernel(DOUBLE, '--in x=- --out y=- --format y=npy --each x,y', input=npy_samples.saved(x))
        self.assertEqual(done.stdout, npy_samples.saved(2 * x))
        self.assertIn('; 4.00 MiB copied', done.stderr)

    def test_pipes_that_do_not_block_are_waited_for(self):
        def stop_blocking():
            os.set_blocking(0, False)
            os.set_blocking(1, False)

        x = np.arange(1 << 19, dtype='<f4')
        done = self.run_kernel(DOUBLE, '--in x=- --out y=- --each x,y', input=x.tobytes(), preexec_fn=stop_blocking)
        self.assertEqual(done.stdout, (2 * x).tobytes())

    def test_redirected_files_are_used_from_where_they_stand(self):
        self.write('y', 'log:')
        with open(self.write('x', b'abc' + FLOATS.tobytes()), 'rb', buffering=0) as x, open('y', 'ab') as y:
            x.read(3)
            self.run_kernel(DOUBLE, '--in x=- --out y=/dev/stdout --each x,y', stdin=x, stdout=y)
        self.assertEqual(self.read('y'), b'log:' + (2 * FLOATS).tobytes())

    def test_an_output_keeps_its_link_and_its_mode(self):
        os.chmod(self.write('target', 'old'), 0o640)
        os.symlink('target', 'link')
        self.run_kernel(INCREMENT, '--out x=link --count x=1 --each x')
        self.assertTrue(os.path.islink('link'))
        self.assertEqual((self.read('target'), os.stat('target').st_mode & 0o777), (b'\1\0\0\0', 0o640))

    def test_a_stream_that_fails_is_an_error(self):
        self.assert_refused(INCREMENT, '--out x=/dev/full --count x=1 --each x', 1, 'No space left')


class Manual(CommandTest):
    def test_its_commands_run_and_print_what_it_shows(self):
        blocks = re.findall(r'(?s)```(\w+)\n(.*?)```', (ROOT / 'docs/command.md').read_text())
        os.mkdir('bin')
        os.symlink(SITU, 'bin/situ')
        os.symlink(ROOT / 'examples', 'examples')
        self.assertGreater(len(blocks), 5)
        output = None
        for language, text in blocks:
            if language == 'wgsl':
                self.write(text.split()[1], text)
            elif language == 'sh':
                script = f'python3() {{ "{ROOT}/tests/cli/python" "$@"; }}; PATH=$PWD/bin:$PATH\n{text}'
                done = subprocess.run(['bash', '-e', '-o', 'pipefail', '-c', script], capture_output=True, text=True)
                self.assertEqual(done.returncode, 0, text + done.stderr)
                output = done.stdout
            elif language == 'output':
                self.assertEqual(output, text)
