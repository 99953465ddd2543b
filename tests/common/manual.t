Every program writes a manual page that groff takes without a warning and that names each option of
--help, and completion scripts that the shells can parse.

  $ for path in "$(dirname "$(command -v polymul)")"/*; do
  >   program=${path##*/}
  >   $program --generate man | groff -man -ww -Tutf8 -P-cbou -rLL=500n > page.txt
  >   for option in $($program --help | grep -oP '^  (-., |    )\K--[a-z-]+'); do
  >     grep -qe "$option" page.txt || echo "$program lacks $option"
  >   done
  >   $program --generate bash | bash -n
  >   $program --generate zsh | zsh -n
  > done
  $ polymul --generate man | groff -man -Tutf8 -P-cbou | grep -A 2 -e ^NAME -e ^EXAMPLES | sed 's/^ *//'
  NAME
  polymul - multiply polynomials, or convolve lists, exactly
  
  --
  EXAMPLES
  polymul '2x^2 - 3x + 4' '3x^2 + x - 5'
  6x^4 - 7x^3 - x^2 + 19x - 20
  $ polymul --generate fish
  polymul: --generate takes one word: man, bash or zsh
  [2]

bash. No reply leaves the word to its completion of file names.

  $ offer() {
  >   source <("$1" --generate bash)
  >   COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); "_fftcore_$1"; echo "[${COMPREPLY[*]}]"
  > }
  $ offer polymul 1 --mo
  [--mod --mode]
  $ offer polymul --algorithm ''
  [auto schoolbook karatsuba fft blocks]
  $ offer polymul --mode = v
  [valid]
  $ offer polymul -o ''
  []
  $ offer numtheory --threads 2 rsa k
  [keygen]
  $ offer numtheory rsa keygen --bi
  [--bits]

zsh, on a terminal of its own: the line that a tab leaves.

  $ mkdir functions; touch coefficients.txt
  $ cat > complete.zsh <<'END'
  > ${1%% *} --generate zsh > functions/_${1%% *}
  > zmodload zsh/zpty
  > zpty shell zsh -f
  > zpty -w shell 'fpath+=($PWD/functions); autoload compinit; compinit -u -D; bindkey -e
  >   show() { zle complete-word; print -r -- $BUFFER >> lines.txt; BUFFER=; }
  >   zle -N show; bindkey "^T" show; print RE""ADY'
  > zpty -r shell reply '*READY*'
  > for line; do zpty -wn shell "$line"$'\C-t'; done
  > zpty -w shell 'print DO""NE'
  > zpty -r shell reply '*DONE*'
  > END
  $ completed() { rm -f lines.txt; TERM=xterm timeout 60 zsh -f complete.zsh "$@"; sed 's/ $//' lines.txt; }
  $ completed 'polymul --desc' 'polymul --mode v' 'polymul 1 coef' 'polymul -o coef'
  polymul --descending
  polymul --mode valid
  polymul 1 coefficients.txt
  polymul -o coefficients.txt
  $ completed 'numtheory bez' 'numtheory --stats rsa k' 'numtheory rsa keygen --bi'
  numtheory bezout
  numtheory --stats rsa keygen
  numtheory rsa keygen --bits=
