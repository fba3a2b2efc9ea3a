#!/usr/bin/env bash
# Each folder includes only earlier ones, and libyaml, hwloc and MPI each have their one user.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

# stages engine|driver: the folders in the order of their table in the manual.
stages() {
    # shellcheck disable=SC2016 # the backquotes are Markdown's
    sed -nE "/^## The $1\$/,/^## /"'{s/^\| `([a-z_]+)\/` .*/\1/p; s/^\| top level .*/./p}' \
        "$SOURCE/docs/architecture.md" | xargs
}

# Prints each include that breaks a rule, in the tree at the working directory.
find_breaches() {
    grep -rnE --include='*.[ch]' '^ *# *include' engine driver |
        awk -F: -v engine="$(stages engine)" -v driver=". $(stages driver)" '
        function number(root, folders,    names, count, i) {
            count = split(folders, names, " ")
            for (i = 1; i <= count; i++)
                stage[root "/" names[i]] = i
        }
        # The files at the top of the engine join its stages together.
        function folder_of(path,    parts) {
            return split(path, parts, "/") > 2 ? parts[1] "/" parts[2] : parts[1] "/."
        }
        function exists(path,    line, found) {
            found = (getline line <path) >= 0
            close(path)
            return found
        }
        function breach(why) { print $1 ":" $2 ": " header ": " why }
        BEGIN {
            number("engine", engine)
            number("driver", driver)
            user["yaml"] = "driver/support"
            user["hwloc"] = "driver/worker"
            user["mpi"] = "driver/dispatch"
        }
        {
            match($3, /["<][^">]*/)
            header = substr($3, RSTART + 1, RLENGTH - 1)
            library = header
            sub(/[.\/].*/, "", library)
            from = folder_of($1)
            root = substr(from, 1, 6)
            to = folder_of(root "/" header)
        }
        !(from in stage) { breach(from " is no known stage"); next }
        header ~ /\.\./ { breach("name it from the top of " root "/"); next }
        library in user && from != user[library] { breach("only " user[library] " may use it") }
        header == "shieldsynth.h" { next }
        !exists(root "/" header) {
            if (root == "driver" && (exists("engine/" header) || library == "bdd"))
                breach("the driver sees the engine through shieldsynth.h alone")
            next
        }
        from == "engine/cli" && to != from { breach("shieldsynth uses the public header alone") }
        stage[to] > stage[from] { breach(to " comes after " from) }
        from == "engine/verify" && to ~ /^engine\/(game|explain|strategy|fallback|recode|circuit)$/ {
            breach("the checker shares no code with the solver")
        }'
}

breaches=$(cd "$SOURCE" && find_breaches)
[[ -z $breaches ]] || fail $'\n'"$breaches"

# A header and its source are one module. tsort fails on a circle of them.
grep -rE '^#include "results/' "$SOURCE/driver/results" |
    sed -E 's|.*/(\w+)\.[ch]:#include "results/(\w+)\.h"|\1 \2|' | tsort >/dev/null ||
    fail "modules of driver/results include each other"

mkdir -p engine/{support,game,verify} driver/{plan,cli}
touch engine/game/game.h driver/cli/cli.h
echo '#include "game/game.h"' | tee engine/{support,verify}/a.c >driver/cli/a.c
printf '#include %s\n' '<yaml.h>' '<mpi.h>' '"cli/cli.h"' >driver/plan/a.c
find_breaches | cut -d: -f1,2 | LC_ALL=C sort >found
printf '%s\n' driver/cli/a.c:1 driver/plan/a.c:{1,2,3} engine/{support,verify}/a.c:1 | diff - found ||
    fail "the rules miss a breach, or see one where there is none"
