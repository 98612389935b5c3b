"""Runs the real command, which SITU names, in a folder of each test's own."""
import os
import pathlib
import subprocess
import tempfile
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
SITU = os.path.abspath(os.environ.get('SITU', ROOT / 'build/cli/situ'))
IMITATION = os.environ.get('SITU_IMITATE', '')
HISTOGRAM = ROOT / 'examples/histogram/histogram.wgsl'
NO_DRIVER = {'VK_ICD_FILENAMES': '/nonexistent.json', 'VK_DRIVER_FILES': '/nonexistent.json'}


def kernel(body, header='', **variables):
    """Each variable is a type, after 'read', 'write' or 'uniform'. The body has `i`, the invocation's index."""
    spaces = {'read': 'storage', 'write': 'storage, read_write', 'uniform': 'uniform'}
    for binding, (name, declaration) in enumerate(variables.items()):
        space, type_name = declaration.split(' ', 1)
        header += f'\n@group(0) @binding({binding}) var<{spaces[space]}> {name}: {type_name};'
    return header + f'''
@compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) {{
  let i = id.x;
  {body}
}}
'''


DOUBLE = kernel('if i < arrayLength(&x) { y[i] = 2 * x[i]; }', x='read array<f32>', y='write array<f32>')
INCREMENT = kernel('if i < arrayLength(&x) { x[i] += 1; }', x='write array<u32>')


class CommandTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

    def write(self, name, contents):
        pathlib.Path(name).write_bytes(contents.encode() if isinstance(contents, str) else bytes(contents))
        return name

    def read(self, name):
        return pathlib.Path(name).read_bytes()

    def situ(self, *words, status=0, env=None, **options):
        if 'input' not in options:
            options.setdefault('stdin', subprocess.DEVNULL)
        options.setdefault('stdout', subprocess.PIPE)
        done = subprocess.run([SITU, *words], stderr=subprocess.PIPE, env={**os.environ, **(env or {})}, **options)
        done.stderr = done.stderr.decode()
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def run_kernel(self, source, flags, **options):
        return self.situ('run', self.write('k.wgsl', source), *flags.split(), **options)

    def assert_refused(self, source, flags, status, message, **options):
        done = self.run_kernel(source, flags, status=status, **options)
        self.assertRegex(done.stderr, '^situ: error: .*' + message)
        self.assertEqual(done.stderr.count('error:'), 1, done.stderr)
        self.assertFalse(done.stdout)
