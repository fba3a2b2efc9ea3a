#!/usr/bin/env bash
# run-page accepts a true page, and fails on each kind of untrue one.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

# page STATUS: runs the page on standard input, in which ~~~ stands for a fence.
page() {
    tr '~' '`' >page.md
    expect_exit "$1" "$SOURCE/tests/docs/run-page" page.md
}

page 0 <<'END'
~~~text file=notes/a.txt
k   = 12 (it's $HOME*)
~~~
1. In a list:
   ~~~sh
   test -f LICENSE
   cd notes
   ~~~
~~~shell
false
~~~
~~~console
$ cat \
    a.txt; false
k = ... (it's $HOME*)
$ echo $?
1
~~~
END

page 1 <<'END'
~~~sh
false
true
~~~
END
expect_text stderr "page.md:1: in this block, a command failed: false"

page 1 <<'END'
~~~console
$ echo k = 12
k = 1
~~~
END
expect_text stderr "page.md:3: the page shows"

page 1 <<'END'
~~~console
$ no-such-program
~~~
END

page 1 <<<'~~~sh'
expect_text stderr "never closed"
