title: Chinese Remainder Theorem (non-relatively prime moduli)
site: kattis
url: https://open.kattis.com/problems/generalchineseremainder
tags: [crt]
time_limit: 1  # the kit's own: the site's could not be confirmed
memory_limit: 1024  # the kit's own: the site's could not be confirmed
compare: tokens
cases:
  - name: sample-1
    input: |
      3
      10000 23000 9000 23000
      10000 23000 10000 23000
      1234 2000 746 2002
    output: |
      no solution
      10000 23000
      489234 2002000
  - name: modulus-one
    input: |
      3
      0 1 0 1
      0 1 5 7
      999999999 1000000000 0 1
    output: |
      0 1
      5 7
      999999999 1000000000
  - name: zero
    input: |
      2
      0 4 0 6
      0 1000000000 0 999999999
    output: |
      0 12
      0 999999999000000000
  - name: one-divides-the-other
    input: |
      3
      1 3 7 12
      7 12 1 3
      2 3 7 12
    output: |
      7 12
      7 12
      no solution
  - name: extremes
    input: |
      6
      999999999 1000000000 999999998 999999999
      0 1000000000 999999998 999999999
      999999999 1000000000 0 999999999
      999999999 1000000000 999999999 1000000000
      1 1000000000 0 999999998
      1 701408733 433494436 433494437
    output: |
      999999998999999999 999999999000000000
      999999998000000000 999999999000000000
      999999999 999999999000000000
      999999999 1000000000
      no solution
      71778070001175616 304056783818718321
  - {name: smallest, generate: smallest, seed: 1}
  - {name: mixed, generate: mixed, seed: 1}
  - {name: largest, generate: largest, seed: 1}
