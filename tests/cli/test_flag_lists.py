"""The man page, the completions and the manual list the flags that --help lists."""
import re
import subprocess

from harness import ROOT, CommandTest

COMMANDS = ['info', 'check', 'compile', 'run', 'doctor']


def flags_in(text):
    return set(re.findall(r'(?<![\w-])(?:--[a-z][a-z-]*|-[hoq])(?![\w-])', text))


def bash_completions(*words):
    script = 'source "$0"; COMP_WORDS=(situ "$@"); COMP_CWORD=$#; _situ; printf "%s\n" "${COMPREPLY[@]}"'
    output = subprocess.check_output(['bash', '-c', script, ROOT / 'cli/completion/situ.bash', *words], text=True)
    return set(output.splitlines()) - {''}


class FlagLists(CommandTest):
    def flags_of(self, *command):
        lines = self.situ(*command, '--help').stdout.decode().splitlines()
        flags = {flag for line in lines if line.startswith('  -') for flag in line.split()[0].split(',')}
        self.assertIn('--help', flags)
        return flags

    def test_the_commands_are_those_of_help(self):
        listed = self.situ('--help').stdout.decode().split('Subcommands:')[1]
        self.assertEqual(re.findall(r'(?m)^  (\w+)', listed), COMMANDS)

    def test_bash_offers_exactly_each_commands_flags(self):
        self.assertEqual(bash_completions(''), self.flags_of() | set(COMMANDS))
        for command in COMMANDS:
            self.assertEqual(bash_completions(command, '-'), self.flags_of(command))

    def test_bash_offers_files_where_they_belong(self):
        self.write('a b.wgsl', '')
        self.write('a.npy', '')
        self.assertEqual(bash_completions('run', ''), {'a b.wgsl'})
        self.assertEqual(bash_completions('run', '--in', 'x', '=', 'a.'), {'a.npy'})
        self.assertEqual(bash_completions('run', '--format', 'x', '='), {'raw', 'npy'})
        self.assertEqual(bash_completions('run', '--entry', ''), set())

    def test_the_man_page_has_each_flag_under_its_command(self):
        page = re.sub(r'\\f[BIR]', '', (ROOT / 'cli/situ.1.in').read_text()).replace(r'\-', '-')
        for command in COMMANDS:
            section = re.search(rf'(?s)\.SS situ {command}\n(.*?)\n\.S[SH]', page)[1]
            listed = flags_in('\n'.join(re.findall(r'\.TP\n(.*)', section)))
            self.assertEqual(listed, self.flags_of(command) - {'-h', '--help'}, command)
        self.assertLessEqual(self.flags_of(), flags_in(page))

    def test_zsh_fish_and_the_manual_have_every_flag_and_command(self):
        every = self.flags_of().union(*map(self.flags_of, COMMANDS))
        zsh, fish, manual = ((ROOT / path).read_text()
                             for path in ['cli/completion/situ.zsh', 'cli/completion/situ.fish', 'docs/command.md'])
        definitions = '\n'.join(line for line in fish.splitlines() if line.startswith('complete'))
        self.assertEqual(flags_in(zsh), every)
        self.assertEqual(flags_in(definitions.replace(' -l ', ' --').replace(' -s ', ' -')), every)
        self.assertLessEqual(every - {'-h'}, flags_in(manual))
        for command in COMMANDS:
            self.assertIn(f"'{command}:", zsh)
            self.assertIn(f'-a {command} ', fish)
            self.assertIn(f'situ {command}', manual)
