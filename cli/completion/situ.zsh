#compdef situ

_situ_file_after_name() {
  if compset -P 1 '*='; then _files; else _message 'VAR=FILE'; fi
}

_situ_format_after_name() {
  if compset -P 1 '*='; then compadd raw npy; else _message 'VAR=raw|npy'; fi
}

local context state state_descr line
local -A opt_args
local -a help=('(- *)'{-h,--help}'[print help]')
local adapter='--adapter[choose the adapter]:index or part of a name:'
local -a kernel=(
  '1:kernel:_files -g "*.wgsl"'
  '--entry[the compute entry point]:name:'
  '*--set[set an override]:OVERRIDE=VALUE:'
)
local -a commands=(
  'info:list adapters, their features and limits'
  'check:check WGSL files'
  'compile:compile one entry point to SPIR-V'
  'run:run a kernel on files'
  'doctor:test imports, sharing and fences'
)

_arguments $help '(- *)--version[print the version]' '1:command:->command' '*::argument:->argument' && return

case $state:$words[1] in
  command:*) _describe command commands ;;
  *:info) _arguments $help '--json[print JSON]' ;;
  *:check) _arguments $help '*:file:_files -g "*.wgsl"' ;;
  *:compile) _arguments $help $kernel '(-o --out)'{-o,--out}'[where the SPIR-V goes]:file:_files' ;;
  *:run)
    _arguments $help $kernel $adapter \
      '*--in[read a variable from a file]:VAR=FILE:_situ_file_after_name' \
      '*--inout[change a file in place]:VAR=FILE:_situ_file_after_name' \
      '*--out[write a variable to a file]:VAR=FILE:_situ_file_after_name' \
      '*--print[show values after the run]:variables:' \
      '*--count[the length of a runtime-sized array]:VAR=N:' \
      '*--format[the format of the files of a variable]:format:_situ_format_after_name' \
      '*--pad[fill the last element of an input with zeros]:variables:' \
      '(--each)--dispatch[run once]:workgroups along X, Y and Z:' \
      '(--dispatch)*--each[run one invocation for each element]:variables:' \
      '--window-start[the variable that learns where the window starts]:variable:' \
      '--window-size[elements in each window]:count:' \
      '(-q --quiet)'{-q,--quiet}'[show no progress and no summary]'
    ;;
  *:doctor) _arguments $help $adapter ;;
esac
