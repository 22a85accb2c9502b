title: Marbles
site: uva
url: https://onlinejudge.org/external/100/10090.pdf
tags: [diophantine]
time_limit: 3  # the kit's own: the site's could not be confirmed
memory_limit: 1024  # the kit's own: the site's could not be confirmed
cases:
  - name: sample-1
    input: |
      43
      1 3
      2 4
      40
      5 9
      5 12
      0
    output: |
      13 1
      failed
  - name: dearer-box-is-better
    input: |
      100
      2 1
      3 10
      100
      3 10
      2 1
      0
    output: |
      0 10
      10 0
  - name: one-kind-only
    input: |
      12
      1 4
      100 7
      12
      100 7
      1 4
      5
      9 5
      1 6
      10
      3 5
      2 5
      0
    output: |
      3 0
      0 3
      1 0
      0 2
  - name: same-price-a-marble
    input: |
      8
      3 3
      5 5
      7
      6 3
      10 5
      0
    output: |
      1 1
      failed
  - name: cannot-be-packed
    input: |
      1
      1 2
      1 3
      59
      1 7
      1 11
      1999999999
      1 2
      3 4
      0
    output: |
      failed
      failed
      failed
  - name: extremes
    input: |
      2000000000
      2000000000 1
      1999999999 1
      2000000000
      2000000000 2000000000
      2 1
      2000000000
      2000000000 1999999999
      2000000000 1
      2000000000
      1 1999999999
      1 1999999998
      2000000000
      2000000000 44721
      2000000000 44720
      0
    output: |
      0 2000000000
      1 0
      1 1
      failed
      32160 12562
  - {name: smallest, generate: smallest, seed: 1}
  - {name: mixed, generate: mixed, seed: 1}
  - {name: close-prices, generate: close_prices, seed: 1}
  - {name: largest, generate: largest, seed: 1}
