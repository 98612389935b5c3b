"""`situ check` and `situ compile`."""
import os
import subprocess

from harness import DOUBLE, NO_DRIVER, CommandTest, kernel

ACCENTED = '// Größe 😀\n' + kernel('Δ𝑥[0] = 1; // é', **{'Δ𝑥': 'write array<u32>'})
BROKEN = '// é\nfn f() {\n  let a = missing;\n}\n'
TWO_ENTRIES = '''
@id(7) override size: u32;
override unused = false;
@compute @workgroup_size(size) fn first() {}
@compute @workgroup_size(3) fn second() {}
'''


def as_editors_save(text):
    for encoding in 'utf-8', 'utf-16-le', 'utf-16-be', 'utf-32-le', 'utf-32-be':
        for mark in '', '\ufeff':
            for line_end in '\n', '\r\n', '\r':
                yield (encoding, mark, line_end), (mark + text.replace('\n', line_end)).encode(encoding)


class Check(CommandTest):
    def test_is_silent_on_valid_files_and_needs_no_driver(self):
        done = self.situ('check', self.write('a b=é.wgsl', DOUBLE), self.write('empty.wgsl', ''), env=NO_DRIVER)
        self.assertEqual((done.stdout, done.stderr), (b'', ''))

    def test_shows_the_position_the_line_and_a_caret(self):
        first, line, caret = self.situ('check', self.write('a.wgsl', BROKEN), status=1).stderr.splitlines()[:3]
        self.assertRegex(first, '^a.wgsl:3:11: error: .*missing')
        self.assertEqual(caret.index('^'), line.index('missing'))

    def test_goes_on_after_a_bad_file(self):
        os.mkdir('folder')
        errors = self.situ('check', 'absent.wgsl', 'folder', '-', self.write('good.wgsl', DOUBLE),
                           input=BROKEN.encode(), status=1).stderr
        self.assertRegex(errors, '(?s)Cannot open absent.wgsl: No such file.*folder is a folder.*<stdin>:3:11: error')

    def test_errors_are_the_same_however_the_file_was_saved(self):
        clean = self.situ('check', self.write('a.wgsl', BROKEN), status=1).stderr
        for form, saved in as_editors_save(BROKEN):
            with self.subTest(form):
                self.assertEqual(self.situ('check', self.write('a.wgsl', saved), status=1).stderr, clean)

    def test_names_the_cause_when_it_cannot_tell_the_encoding(self):
        for saved, message in [('\r\n// Größe'.encode('cp1252'), 'a.wgsl:2: Cannot tell the .* encoding: .* 0xF6'),
                               (b'// \xc0\x80', '0xC0 is not UTF-8'),
                               ('\n\nfn'.encode('utf-16')[:-1], 'a.wgsl:3: .* UTF-16, but is damaged or cut off'),
                               ('//\ud800x'.encode('utf-16', 'surrogatepass'), 'UTF-16, but is damaged'),
                               (b'\x03\x02\x23\x07\x00\x03', 'has a zero byte')]:
            with self.subTest(message):
                self.assertRegex(self.situ('check', self.write('a.wgsl', saved), status=1).stderr, message)

    def test_refuses_a_file_without_an_end(self):
        self.assertRegex(self.situ('check', '/dev/zero', status=1).stderr, 'larger than [0-9.]+ MiB, the limit')


class Compile(CommandTest):
    def disassemble(self, *flags):
        self.situ('compile', self.write('a.wgsl', TWO_ENTRIES), '-o', 'a.spv', *flags, env=NO_DRIVER)
        subprocess.run(['spirv-val', '--target-env', 'vulkan1.1', 'a.spv'], check=True)
        return subprocess.check_output(['spirv-dis', 'a.spv'], text=True)

    def test_writes_the_entry_point_that_is_named(self):
        self.assertRegex(self.disassemble('--entry', 'second'), '(?s)"second".*LocalSize 3 1 1')

    def test_sets_overrides_by_name_or_id(self):
        for setting in 'size=32', '7=32', 'size=32u', 'size=0x20':
            self.assertIn('LocalSize 32 1 1', self.disassemble('--entry', 'first', '--set', setting))

    def test_output_is_the_same_however_the_file_was_saved(self):
        self.situ('compile', self.write('a.wgsl', ACCENTED), '--out', 'a.spv')
        for form, saved in as_editors_save(ACCENTED):
            with self.subTest(form):
                self.assertEqual(self.situ('compile', '-', '-o', '-', input=saved).stdout, self.read('a.spv'))

    def test_a_failure_says_why_and_keeps_the_old_output(self):
        self.write('a.spv', 'old')
        for source, flags, status, message in [
                (TWO_ENTRIES, '', 2, 'has the entry points first and second. Choose one with --entry'),
                (TWO_ENTRIES, '--entry third', 2, "no compute entry point 'third'. It has first and second"),
                (TWO_ENTRIES, '--entry first', 1, '(?s)^a.wgsl:2:17: error: .*size.*--set'),
                (TWO_ENTRIES, '--entry first --set sise=1', 2, "no override 'sise'. It has size and unused"),
                (TWO_ENTRIES, '--entry first --set size=1.5', 2, 'takes a whole number'),
                (TWO_ENTRIES, '--entry first --set size=-1', 2, 'fits a u32'),
                (TWO_ENTRIES, '--entry first --set size=1,000', 2, "not '1,000'"),
                (TWO_ENTRIES, '--entry first --set size=1 --set 7=2', 2, 'two values'),
                (TWO_ENTRIES, '--entry second --set unused=yes', 2, 'true or false'),
                ('fn f() {}', '', 1, 'has no compute entry point'),
                (BROKEN, '', 1, 'a.wgsl:3:11: error')]:
            with self.subTest(flags=flags, message=message):
                done = self.situ('compile', self.write('a.wgsl', source), '-o', 'a.spv', *flags.split(), status=status)
                self.assertRegex(done.stderr, message)
                self.assertEqual(self.read('a.spv'), b'old')

    def test_does_not_overwrite_its_source(self):
        done = self.situ('compile', self.write('a.wgsl', DOUBLE), '-o', './a.wgsl', status=2)
        self.assertIn('the same file', done.stderr)
        self.assertEqual(self.read('a.wgsl').decode(), DOUBLE)
