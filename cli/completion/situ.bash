# Completion of the situ command for bash.
# shellcheck shell=bash

_situ_files() {
  compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen -f "$@")
}

_situ() {
  local word=${COMP_WORDS[COMP_CWORD]} at=$((COMP_CWORD - 1)) flags words
  local in_value=
  COMPREPLY=()

  # Bash splits VAR=FILE into three words.
  if [[ $word == = ]]; then
    word='' in_value=1 at=$((at - 1))
  elif [[ ${COMP_WORDS[at]} == = ]]; then
    in_value=1 at=$((at - 2))
  fi

  case ${COMP_WORDS[1]} in
    info) flags='--json' ;;
    compile) flags='--entry --set -o --out' ;;
    run) flags='--entry --set --in --inout --out --print --count --format --pad --dispatch --each --window-start
                --window-size -q --quiet --adapter' ;;
    doctor) flags='--adapter' ;;
  esac

  if ((COMP_CWORD == 1)); then
    words='info check compile run doctor -h --help --version'
  else
    case ${COMP_WORDS[1]}:${COMP_WORDS[at]}:$in_value in
      run:--in:1 | run:--inout:1 | run:--out:1 | compile:-o: | compile:--out:)
        _situ_files -- "$word"
        return
        ;;
      run:--format:1) words='raw npy' ;;
      *:1) return ;;
      *:-q: | *:--quiet: | *:--json: | *:[!-]*:)
        if [[ $word != -* && ${COMP_WORDS[1]} =~ ^(check|compile|run)$ ]]; then
          _situ_files -o plusdirs -X '!*.wgsl' -- "$word"
          return
        fi
        words="$flags -h --help"
        ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -F _situ situ
