# Completion of the situ command for fish.

# Completes what follows VAR= with the words given, or with paths.
function __situ_after_name
    set -l parts (string split -m 1 = -- (commandline -ct))
    set -q parts[2]; or return
    set -q argv[1]; or set argv (__fish_complete_path $parts[2])
    printf '%s\n' $parts[1]=$argv
end

complete -c situ -f
complete -c situ -s h -l help -d 'Print help'
complete -c situ -n __fish_use_subcommand -l version -d 'Print the version'
complete -c situ -n __fish_use_subcommand -a info -d 'List adapters, their features and limits'
complete -c situ -n __fish_use_subcommand -a check -d 'Check WGSL files'
complete -c situ -n __fish_use_subcommand -a compile -d 'Compile one entry point to SPIR-V'
complete -c situ -n __fish_use_subcommand -a run -d 'Run a kernel on files'
complete -c situ -n __fish_use_subcommand -a doctor -d 'Test imports, sharing and fences'

set -l after __fish_seen_subcommand_from
complete -c situ -n "$after info" -l json -d 'Print JSON'
complete -c situ -n "$after check compile run" -k -a '(__fish_complete_suffix .wgsl)'
complete -c situ -n "$after compile run" -l entry -x -d 'The compute entry point'
complete -c situ -n "$after compile run" -l set -x -d 'OVERRIDE=VALUE: set an override'
complete -c situ -n "$after compile" -s o -l out -r -F -d 'Where the SPIR-V goes'
complete -c situ -n "$after run" -l in -x -a '(__situ_after_name)' -d 'VAR=FILE: read a variable from a file'
complete -c situ -n "$after run" -l inout -x -a '(__situ_after_name)' -d 'VAR=FILE: change a file in place'
complete -c situ -n "$after run" -l out -x -a '(__situ_after_name)' -d 'VAR=FILE: write a variable to a file'
complete -c situ -n "$after run" -l print -x -d 'Show values after the run'
complete -c situ -n "$after run" -l count -x -d 'VAR=N: the length of a runtime-sized array'
complete -c situ -n "$after run" -l format -x -a '(__situ_after_name raw npy)' -d 'VAR=raw|npy: the format of files'
complete -c situ -n "$after run" -l pad -x -d 'Fill the last element of an input with zeros'
complete -c situ -n "$after run" -l dispatch -x -d 'X[,Y[,Z]]: run once'
complete -c situ -n "$after run" -l each -x -d 'Run one invocation for each element'
complete -c situ -n "$after run" -l window-start -x -d 'The variable that learns where the window starts'
complete -c situ -n "$after run" -l window-size -x -d 'Elements in each window'
complete -c situ -n "$after run" -s q -l quiet -d 'Show no progress and no summary'
complete -c situ -n "$after run doctor" -l adapter -x -d 'An index, or part of a name'
