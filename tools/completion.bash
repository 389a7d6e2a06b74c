# Bash completion for sectionbook. make appends the tables that it reads:
#   _sectionbook_operands[COMMAND]   the operands, as the usage line gives them
#   _sectionbook_options[/COMMAND]   a line "--name;-letter;VALUE;help" for each option
#   _sectionbook_properties          a name on each line
# Stored names are users' text, so nothing here expands them (compgen -W would).
# The helpers share the local variables of _sectionbook.
# shellcheck shell=bash disable=SC2154 # the appended tables

# Splits the line up to the cursor into `words`, without their quotes. `quote` is one left open, and
# `kept` the start of the last word that readline will not replace, as in --units=m and FILE:NAME.
_sectionbook_split() {
    local line=${COMP_LINE:0:COMP_POINT} word='' letter i started=''
    for ((i = 0; i < ${#line}; i++)); do
        letter=${line:i:1}
        if [[ $letter == "\\" && $quote != "'" ]]; then
            ((++i))
            word+=${line:i:1}
        elif [[ $letter == "$quote" ]]; then
            quote='' kept=$before_quote
        elif [[ $quote ]]; then
            word+=$letter
        elif [[ $letter == [\"\'] ]]; then
            quote=$letter before_quote=$kept kept=$word
        elif [[ $letter == [[:space:]] ]]; then
            [[ $started ]] && words+=("$word")
            word='' kept='' started=''
            continue
        else
            word+=$letter
            [[ $letter == [:=] && $COMP_WORDBREAKS == *"$letter"* ]] && kept=$word
        fi
        started=1
    done
    words+=("$word")
}

_sectionbook_ask() {
    "${words[0]/#\~\//$HOME/}" "${database[@]}" "$@" 2>/dev/null
}

# Offers those lines of its input that start with `typed`, in any case, behind `lead`.
_sectionbook_offer() {
    local name lower=${typed,,}
    while IFS= read -r name; do
        [[ $name && ${name,,} == "$lower"* ]] || continue
        name=$lead$name
        name=${name:${#kept}}
        case $quote in
        "'") name=${name//\'/\'\\\'\'} ;;
        '"') name=${name//\\/\\\\} name=${name//\"/\\\"} name=${name//\$/\\\$} name=${name//\`/\\\`} ;;
        *)
            printf -v name %q "$name"
            name=${name//\\,/,}
            [[ $name == '\~/'* ]] && name=${name:1}
            ;;
        esac
        COMPREPLY+=("$name")
    done
}

# Folders, and the files with one of the extensions ("csv|dxf"), or all for none.
_sectionbook_files() {
    local path real
    while IFS= read -r path; do
        real=${path/#\~\//$HOME/}
        if [[ -d $real ]]; then
            echo "$path/"
        elif [[ ${path,,} =~ \.(${1:-.*})$ || ! $1 ]]; then
            printf '%s\n' "$path"
        fi
    done < <(compgen -f -- "$typed")
}

# The words of a help text's "a, b (the default) or c".
_sectionbook_choices() {
    local text=$1
    while [[ $text =~ \ \([^\)]*\) ]]; do text=${text/"${BASH_REMATCH[0]}"/}; done
    [[ " $text" =~ \ (([[:alnum:]]+,\ )*[[:alnum:]]+\ or\ [[:alnum:]]+) ]] || return
    text=${BASH_REMATCH[1]/ or /, }
    echo "${text//, /$'\n'}"
}

# What can stand for a VALUE, or for the operands of a usage line.
_sectionbook_values() {
    case $1 in
    UNIT) printf '%s\n' mm cm m in ft ;;
    WHERE) printf '%s\n' centroid origin top bottom left right ;;
    FORMAT | FORM | KIND | KINDS | SIZE) _sectionbook_choices "$2" ;;
    NAMES) echo "$_sectionbook_properties" ;;
    *FAMILY*) _sectionbook_ask families --csv | sed '1d; s/,.*//' ;;
    *SHAPE*) _sectionbook_ask list --names --kind shape ;;
    *TARGET*) _sectionbook_ask list --names; _sectionbook_files 'sbk|dxf' ;;
    FILE.csv\|*) _sectionbook_files 'csv|tsv|txt|dxf' ;;
    FILE...) _sectionbook_files sbk ;;
    FILE* | FOLDER) _sectionbook_files ;;
    esac
}

_sectionbook_operand() {
    case $command in
    help | '') printf '%s\n' "${!_sectionbook_operands[@]}" ;;
    edit) _sectionbook_ask list --names --kind shape,section,problem,sheet ;;
    remove) _sectionbook_ask list --names --mine ;;
    history | restore)
        _sectionbook_ask list --names --mine --kind shape,section,problem,sheet
        _sectionbook_ask list --names --removed
        ;;
    *) _sectionbook_values "${_sectionbook_operands[$command]}" ;;
    esac
}

# Sets `value` and `help` for the option, and fails if it takes no value.
_sectionbook_option() {
    local name letter
    while IFS=';' read -r name letter value help; do
        [[ $1 && ($1 == "$name" || $1 == "$letter") && $value ]] && return
    done <<<"${_sectionbook_options[/$command]}"
    return 1
}

_sectionbook() {
    local words=() database=() quote='' kept='' before_quote='' command='' option='' lead=''
    local word value help typed
    COMPREPLY=()
    _sectionbook_split
    for word in "${words[@]:1:${#words[@]}-2}"; do
        [[ $word == --*=* ]] && option=${word%%=*} word=${word#*=}
        if [[ $option ]]; then
            [[ $option == --db ]] && database=(--db "${word/#\~\//$HOME/}")
            option=''
        elif _sectionbook_option "$word"; then
            option=$word
        elif [[ ! $command && $word != -* ]]; then
            command=$word
        fi
    done
    typed=${words[-1]}
    [[ ! $option && $typed == --*=* ]] && option=${typed%%=*} lead=$option= typed=${typed#*=}
    if _sectionbook_option "$option"; then
        if [[ $value == NAMES || $value == KINDS ]] && [[ $typed == *,* ]]; then
            lead+=${typed%,*}, typed=${typed##*,}
        fi
        [[ $option == --sort ]] && value=NAMES
        _sectionbook_offer < <(_sectionbook_values "$value" "$help")
    elif [[ $typed == -* ]]; then
        _sectionbook_offer < <(cut -d ';' -f 1 <<<"${_sectionbook_options[/$command]}")
    else
        _sectionbook_offer < <(_sectionbook_operand)
    fi
    [[ ${#COMPREPLY[@]} == 1 && ${COMPREPLY[0]} == */ ]] && compopt -o nospace 2>/dev/null
    return 0
}

complete -F _sectionbook sectionbook
