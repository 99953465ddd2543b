A textbook key, and why one is refused.

  $ numtheory rsa keygen -p 61 -q 53 -e 17 --format json
  {"n":"3233","phi":"3120","e":"17","d":"2753"}
  $ numtheory rsa encrypt 65 -n 3233 -e 17 | numtheory rsa decrypt - -n 3233 -d 2753
  65
  $ for key in '-p 561 -q 53' '-p 11 -q 11' '-p 61 -q 53 -e 15'; do numtheory rsa keygen $key; done
  numtheory: p must be prime, and 561 is not
  numtheory: p and q must differ: modulo p\xc2\xb2 some messages cannot be decrypted (esc)
  numtheory: e (15) has no inverse modulo phi (3120): their gcd is 15; e = 7 has one
  [2]
  $ numtheory rsa encrypt 3233 -n 3233 -e 17
  numtheory: the message (3233) must be below n (3233)
  [2]
  $ numtheory rsa --help | grep -c 'not for protecting data'
  1

OpenSSL accepts our key, and agrees on its public part.

  $ numtheory rsa keygen --bits 1024 -o ours.pem; stat -c %a ours.pem
  600
  $ openssl pkey -in ours.pem -check -noout; openssl pkey -in ours.pem | cmp - ours.pem
  Key is valid
  $ openssl pkey -in ours.pem -pubout | cmp - <(numtheory rsa public ours.pem)
  $ numtheory rsa keygen --bits 777 -o - | openssl pkey -text -noout | grep -e bit -e publicExponent
  Private-Key: (777 bit, 2 primes)
  publicExponent: 65537 (0x10001)

A key is not lost by accident, nor made repeatable.

  $ cp ours.pem before.pem; numtheory rsa keygen --bits 512 -o ours.pem
  numtheory: ours.pem: already exists; add --force to replace it
  [2]
  $ cmp ours.pem before.pem; chmod 644 before.pem
  $ numtheory rsa keygen --bits 512 -o before.pem --force; stat -c %a before.pem; cmp -s ours.pem before.pem
  600
  [1]
  $ numtheory rsa keygen --bits 512 -o seeded.pem --seed 1 2>/dev/null
  [2]

Each decrypts the other's unpadded ciphertexts, under its own keys and the other's.

  $ openssl genrsa -out theirs.pem 1024; openssl genrsa -primes 3 -out three.pem 1024
  $ to_bytes() { python3 -c 'import sys; sys.stdout.buffer.write(int(input()).to_bytes(128, "big"))'; }
  $ to_number() { python3 -c 'import sys; print(int.from_bytes(sys.stdin.buffer.read(), "big"))'; }
  $ raw() { openssl pkeyutl -pkeyopt rsa_padding_mode:none "$@"; }
  $ for key in ours.pem theirs.pem three.pem; do
  >   numtheory rsa encrypt 10^30+1 --key $key | to_bytes | raw -decrypt -inkey $key | to_number
  >   echo 424242 | to_bytes | raw -encrypt -inkey $key | to_number | numtheory rsa decrypt - --key $key
  > done | sort | uniq -c | xargs
  3 1000000000000000000000000000001 3 424242

Every form of a key gives the same public key.

  $ numtheory rsa public theirs.pem > public.pem
  $ for form in PEM DER; do
  >   openssl rsa -in theirs.pem -outform $form -traditional -out pkcs1.$form
  >   openssl pkcs8 -in theirs.pem -outform $form -topk8 -nocrypt -out pkcs8.$form
  >   openssl rsa -in theirs.pem -outform $form -pubout -out info.$form
  >   openssl rsa -in theirs.pem -outform $form -RSAPublicKey_out -out bare.$form
  > done 2>/dev/null
  $ (echo 'My key:'; sed 's/^/  /; s/$/\r/' theirs.pem) | iconv -t UTF-16 > mailed.PEM
  $ for key in *.PEM *.DER; do numtheory rsa public $key | cmp - public.pem && echo same; done | uniq -c | xargs
  9 same

Text, and keys that cannot serve.

  $ secret=$(numtheory rsa encrypt --text 'héllo 世界' --key bare.DER)
  $ numtheory rsa decrypt $secret --text --key pkcs1.DER
  h\xc3\xa9llo \xe4\xb8\x96\xe7\x95\x8c (esc)
  $ numtheory rsa encrypt --text Hi -n 2^31-1 -e 1
  18537
  $ numtheory rsa decrypt $secret --key public.pem
  numtheory: public.pem: a public key cannot decrypt; give the private one
  [2]
  $ openssl pkey -in theirs.pem -aes128 -passout pass:word -out locked.pem; numtheory rsa public locked.pem
  numtheory: locked.pem: the key is encrypted; unlock it with openssl pkey -in FILE -out PLAIN.pem
  [2]
  $ openssl genpkey -algorithm ed25519 | numtheory rsa public -
  numtheory: standard input: the key is ED25519, not RSA
  [2]
  $ head -n 5 theirs.pem > cut.pem; numtheory rsa public cut.pem
  numtheory: cut.pem: not a key in PKCS#1, PKCS#8 or public form, as PEM or DER
  [2]

Several blocks have a line each, and the key may be given by its primes.

  $ numtheory rsa encrypt 65 1 -p 61 -q 53 -e 17 | numtheory rsa decrypt - 0 -p 61 -q 53 -d 2753
  65
  1
  0
  $ numtheory rsa decrypt 2790 1 -p 61 -q 53 -e 17 --format json
  [{"message":"65"},
  {"message":"1"}]
  $ numtheory rsa decrypt 2790 1 -p 61 -q 53 -e 17 --check '65, 2'
  wrong
  first difference: in block 2, the value should be 1, not 2
  [1]
  $ numtheory rsa decrypt 2790 4000 -p 61 -q 53 -e 17
  numtheory: the ciphertext (4000) must be below n (3233)
  [2]
  $ numtheory rsa encrypt 1 -p 61 -q 53 -n 3234 -e 17
  numtheory: -n is not the product of -p and -q
  [2]
  $ numtheory rsa keygen -n 3233 -e 17 | xargs
  n = 3233 phi = 3120 e = 17 d = 2753
  $ numtheory rsa keygen -n 30
  numtheory: n must be the product of two primes
  [2]
  $ numtheory rsa encrypt 2^100 -n 2^521-1 -e 5 | fold -w 64 | numtheory rsa decrypt - -n 2^521-1 -d 3
  numtheory: standard input:2:1: a second number starts here, but only one is expected
  [2]
