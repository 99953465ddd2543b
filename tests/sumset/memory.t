Within 2 GB a forced method that needs more is refused, and the automatic choice still answers.

  $ ulimit -v 2000000
  $ for i in {0..999}; do echo $((i * i * 3000 + i % 2)); done > wide.txt
  $ segments --algorithm fft wide.txt wide.txt
  segments: the fft method needs \d+ MB of memory, and \d+ MB is available; leave out --algorithm (re)
  [2]
  $ segments --algorithm bitset wide.txt wide.txt
  segments: the bitset method needs \d+ MB of memory, and \d+ MB is available; leave out --algorithm (re)
  [2]
  $ segments wide.txt wide.txt
  299231
