"""Things that happen to a run while it is under way."""
import os
import pathlib
import pty
import select
import signal
import subprocess
import time

from harness import SITU, CommandTest, kernel

# Far longer than any test waits.
SLOW = kernel('''var hash = x[i];
                 for (var round = 0; round < 2000; round++) { hash = (hash ^ (hash >> 7)) * 2654435761 + 1; }
                 y[i] = hash;''', x='read array<u32>', y='write array<u32>')
PATIENCE = 120


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.005)
    return result


def proc(pid, name):
    try:
        return pathlib.Path(f'/proc/{pid}/{name}').read_text()
    except (FileNotFoundError, ProcessLookupError):
        return ''


class Interruptions(CommandTest):
    def start(self, stderr=subprocess.PIPE):
        """Returns once the process that uses the device has mapped the input."""
        self.write('k.wgsl', SLOW)
        self.write('y', 'old')
        os.truncate(self.write('input', b''), 128 << 20)
        self.run_ = subprocess.Popen([SITU, *'run k.wgsl --in x=input --out y=y --each x,y'.split()], stderr=stderr,
                                     env={**os.environ, 'TERM': 'xterm'}, text=True)
        self.addCleanup(self.run_.__exit__, None, None, None)
        self.addCleanup(self.run_.kill)
        self.worker = int(wait_until(lambda: proc(self.run_.pid, f'task/{self.run_.pid}/children')))
        wait_until(lambda: os.path.abspath('input') in proc(self.worker, 'maps'))

    def assert_ends(self, status, message):
        errors = self.run_.communicate(timeout=PATIENCE)[1]
        self.assertEqual(self.run_.returncode, status, errors)
        self.assertRegex(errors, message)
        self.assertEqual(self.read('y'), b'old')
        self.assertEqual(sorted(os.listdir()), ['input', 'k.wgsl', 'y'])

    def test_an_input_that_shrinks_gives_an_error(self):
        self.start()
        os.truncate('input', 10)
        self.assert_ends(1, f'situ: error: input shrank from {128 << 20} to 10 bytes during the run')

    def test_a_kill_leaves_the_old_output_and_no_process(self):
        for number in signal.SIGKILL, signal.SIGINT:
            self.start()
            self.run_.send_signal(number)
            self.assert_ends(-number, '^$')
            wait_until(lambda: 'VmRSS' not in proc(self.worker, 'status'))

    def test_a_crash_in_the_driver_is_reported(self):
        self.start()
        os.kill(self.worker, signal.SIGILL)
        self.assert_ends(1, r'The run crashed \(Illegal instruction\).*situ doctor')

    def test_a_terminal_shows_progress(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        self.start(terminal)
        shown = b''
        while b'left' not in shown and select.select([screen], [], [], PATIENCE)[0]:
            shown += os.read(screen, 4096)
        self.assertRegex(shown.decode(), r'\d+%  [\d.]+ MiB of 256 MiB, .*/s, \d+ s left')
