Each command in the manual's tables of exercises has steps.

  $ sed -n 's/^| .* | `\(.*\)` |$/\1/p' "$SOURCE/docs/exercises.md" | sed 's/\\|/|/' |
  >   grep -E '^(echo|hamming|intmul|matmul|numtheory|poly(calc|mul)|segments|threesum) ' > commands
  $ test $(wc -l < commands) -gt 30
  $ while read -r command; do
  >   (set -f; eval "$command --explain" </dev/null) | grep -q '^Answer:$' || echo "$command"
  > done < commands
