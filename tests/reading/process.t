A descriptor that is closed at the start is not given to a file.

  $ printf '3\n1 2 3\n' > counted; polymul counted 1 -o out 2>&-; cat out
  3 1 2 3
  $ polymul 2 3 >&-
  polymul: standard output: Bad file descriptor
  [2]
  $ polymul - 3 -o out <&-
  polymul: standard input: Bad file descriptor
  [2]

OMP_NUM_THREADS lowers the default, and --threads overrides it.

  $ threads() { env "${@:2}" polymul 1 1 --stats $1 2>&1 | grep threads; }
  $ threads '' OMP_NUM_THREADS=1; threads '' OMP_NUM_THREADS=1,4; threads --threads=2 OMP_NUM_THREADS=1
  threads: 1
  threads: 1
  threads: 2
  $ test "$(threads '' OMP_PROC_BIND=true OMP_NUM_THREADS=many)" = "$(threads '' -u OMP_NUM_THREADS)"

An unknown short option is named, though it is first tried as a negative operand.

  $ numtheory rsa keygen -p 7 -q 11 -z 7; numtheory isprime -v 7; polymul -z 2
  numtheory: unknown option '-z'; see numtheory rsa keygen --help
  numtheory: unknown option '-v'; see numtheory isprime --help
  polymul: warning: '-z' is no option, and is read as an operand; write '(-z)' if you mean that
  -2z

A mapped input that shrinks is an error. intmul holds its first operand while it waits for the second.

  $ head -c 200000 /dev/zero | tr '\0' 7 > digits; mkfifo slow
  $ intmul digits slow -o product & exec 3> slow; : > digits; echo 2 >&3; exec 3>&-; wait $!
  intmul: digits: the file shrank while it was being read
  [2]
  $ ls -A | grep -e fftcore -e product
  [1]

-o leaves the access that > would: a file's ACL or its lack of one, and a folder's default.

  $ same() { diff <(getfacl -n "$1" | tail -n +2) <(getfacl -n "$2" | tail -n +2); }
  $ both() { polymul 2 3 -o "$1/ours"; echo 6 > "$1/shell"; same "$1/ours" "$1/shell"; cat "$1/ours"; }
  $ mkdir own inherited later; touch {own,later}/{ours,shell}
  $ setfacl -m u:12345:rw,g::- own/* && setfacl -d -m u:12345:rw,o::- inherited later || exit 80
  $ both own; both inherited; both later
  6
  6
  6
  $ ln out other; polymul 4 5 -o out; cat other
  20

A writer who cannot give the file its owner, or cannot write the folder, writes it in place.

  $ ((EUID == 0)) || { mkdir fixed; echo old > fixed/out; chmod a-w fixed
  >   polymul 2 3 -o fixed/out; chmod u+w fixed; grep -qx 6 fixed/out; }
  $ ((EUID != 0)) || { shared=$(mktemp -d -p /tmp); cp "$(command -v polymul)" $shared; echo old text > $shared/out
  >   chown 12345:54321 $shared/out; chmod 660 $shared/out
  >   for folder_mode in 777 755; do
  >     chmod $folder_mode $shared
  >     TMPDIR=/tmp setpriv --reuid 12346 --regid 12346 --groups 54321 $shared/polymul 2 $folder_mode -o $shared/out
  >     echo $(stat -c '%u %g %a' $shared/out; cat $shared/out; ls -A $shared)
  >   done | diff - <(printf '12345 54321 660 %s out polymul\n' 1554 1510); rm -r $shared; }
