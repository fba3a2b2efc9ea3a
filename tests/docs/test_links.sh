#!/usr/bin/env bash
# Every relative link of the manual leads to a file, and to a heading where it names one.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

outside_blocks() {
    awk '/^ *```/ { inside = !inside; next } !inside' "$1"
}

links_of() {
    outside_blocks "$1" | sed 's/\x60[^\x60]*\x60//g' | { grep -oE '\]\([^) ]+' || true; } | cut -c3-
}

anchors_of() {
    outside_blocks "$1" | sed -nE '/^#+ /{s/^#+ //; s/[^[:alnum:] _-]//g; s/ /-/g; s/.*/\L&/p}'
}

copy_source tree
cd tree
checked=0
while IFS= read -r page; do
    while IFS= read -r link; do
        [[ $link != *:* ]] || continue
        checked=$((checked + 1))
        target=$(dirname "$page")/${link%%#*}
        [[ $link != '#'* ]] || target=$page
        if [[ ! -e $target ]]; then
            echo "$page: $link does not exist"
        elif [[ $link == *'#'* ]] && ! grep -qxF -- "${link#*#}" <(anchors_of "$target"); then
            echo "$page: $link names no heading"
        fi
    done < <(links_of "$page")
done < <(find . -name '*.md') >../broken

for page in docs/*.md; do
    grep -qsF "]($page" README.md || echo "README.md: no link to $page"
done >>../broken

[[ ! -s ../broken ]] || fail $'\n'"$(<../broken)"
((checked > 0)) || fail "found no link to check"
