# shellcheck shell=bash
# Completion for shieldsynth and shieldbench. Commands, options and their values come from --help.

_shieldbench_complete() {
    local program=${1/#\~\//$HOME/} word=$2 previous=$3 help commands flags values words
    # Bash splits --option=value into three words.
    [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $word != = ]] || word=

    if [[ $program == *shieldbench && $COMP_CWORD -gt 1 ]]; then
        help=$("$program" help "${COMP_WORDS[1]}" 2>/dev/null)
    else
        help=$("$program" --help 2>/dev/null)
    fi
    # Each line of `flags` is like "-o, --output DIR" or "--resume successors|all".
    flags=$(sed -nE 's/^  ((-., )?-[^ ]+( [^ ]+)?).*/\1/p' <<<"$help")
    values=$(grep -E -e "(^| )${previous//[^a-z-]/}(, [^ =]+)?[ =][^-]" <<<"$flags")

    if [[ $previous == -* && $values ]]; then
        # The choices stand beside the option, or else in the usage line.
        values=${values##*[ =]}
        [[ $help =~ \[$previous\ ([a-z|]+)\] ]] && values=${BASH_REMATCH[1]}
        words=$(tr '|' '\n' <<<"$values" | grep '^[a-z]')
    elif [[ $word == -* ]]; then
        words=$(grep -oE -e '(^| )--?[a-z][a-z-]*' <<<"$flags")
    elif [[ $COMP_CWORD == 1 || ${COMP_WORDS[1]} == help ]]; then
        commands='s/^ +shieldsynth ([a-z]+) .*/\1/p; s/^  ([a-z]+) .*/\1/p'
        words=$("$program" --help 2>/dev/null | sed -nE "$commands")
    fi
    mapfile -t COMPREPLY < <(compgen -W "${words:-}" -- "$word")

    # shieldsynth's first word is a command or a file. With no reply, Bash offers files by itself.
    if [[ $program == *shieldsynth && $COMP_CWORD == 1 && $word != -* && ${#COMPREPLY[@]} != 0 ]]; then
        compopt -o filenames 2>/dev/null
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$word")
    fi
}

complete -o default -F _shieldbench_complete shieldsynth shieldbench
