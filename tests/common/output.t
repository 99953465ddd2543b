-o replaces a file only on success, keeps its permissions, and may name an input.

  $ echo 1 1 > list.txt; chmod 640 list.txt
  $ polymul list.txt list.txt -o list.txt; stat -c %a list.txt; cat list.txt
  640
  1 2 1
  $ polymul list.txt '1 oops' -o list.txt 2>/dev/null; cat list.txt
  1 2 1
  $ ln -s list.txt link; polymul link 2 -o link; readlink link; cat list.txt
  list.txt
  2 4 2
  $ polymul 1 1 -o missing/out.txt
  polymul: missing/out.txt: No such file or directory
  [2]

A write that fails halfway leaves the old file.

  $ seq 50000 > long.txt
  $ (ulimit -f 8; polymul long.txt 1 -o list.txt); cat list.txt
  polymul: list.txt: File too large
  2 4 2
  $ polymul 1 1 > /dev/full
  polymul: standard output: No space left on device
  [2]
  $ polymul 1 1 -o /dev/full
  polymul: /dev/full: No space left on device
  [2]

So does an interrupt. Opening the pipe returns once the program is reading it.

  $ mkfifo slow
  $ for signal in INT TERM HUP; do
  >   env --default-signal polymul slow 1 -o list.txt & exec 3> slow
  >   kill -$signal $!; wait $!; echo "$? $(cat list.txt)"; exec 3>&-
  > done 2>/dev/null
  130 2 4 2
  143 2 4 2
  129 2 4 2
  $ ls -A
  link
  list.txt
  long.txt
  slow

Devices and pipes are written to, not replaced.

  $ cat slow & polymul 2 3 -o slow; wait
  6
  $ polymul 2 3 -o >(cat); wait $!
  6
  $ (echo first; polymul 2 3 -o /dev/stdout) > both.txt; cat both.txt
  first
  6

A closed pipe ends the program quietly.

  $ polymul long.txt 1 | head -c 4; echo .
  1 2 .
  $ (trap '' PIPE; polymul long.txt 1 | head -c 4); echo .
  1 2 .
