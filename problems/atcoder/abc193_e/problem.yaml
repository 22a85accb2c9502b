title: Oversleeping
site: atcoder
url: https://atcoder.jp/contests/abc193/tasks/abc193_e
tags: [crt]
time_limit: 2
memory_limit: 1024  # the kit's own: the site's could not be confirmed
compare: tokens
cases:
  - name: sample-1
    input: |
      3
      5 2 7 6
      1 1 3 1
      999999999 1 1000000000 1
    output: |
      20
      infinity
      1000000000999999999
  - name: first-stop
    input: |
      4
      1 1 1 1
      5 3 2 10
      5 10 9 1
      5 3 7 1
    output: |
      1
      5
      9
      7
  - name: just-missed
    input: |
      5
      5 3 8 8
      5 3 15 1
      5 3 1 1
      3 1 2 1
      5 3 4 1
    output: |
      infinity
      infinity
      5
      11
      39
  - name: never
    input: |
      3
      1 1 7 1
      499999500 500 999999500 500
      499999999 1 999999999 1
    output: |
      infinity
      infinity
      infinity
  - name: extremes
    input: |
      8
      1000000000 500 1000000000 500
      1000000000 1 1000000000 1
      1000000000 1 999999999 2
      1 1 1000000000 1
      1000000000 1 1 1
      1 500 1000000000 500
      1000000000 1 999999998 1
      1000000000 2 1000000000 1
    output: |
      1000000000
      1000000000
      1000000000
      2000000001
      infinity
      1000000009
      999999999999999998
      1000000000
  - {name: mixed-1, generate: mixed, seed: 1}
  - {name: mixed-2, generate: mixed, seed: 2}
  - {name: mixed-3, generate: mixed, seed: 3}
  - {name: common-factors-1, generate: common_factors, seed: 1}
  - {name: common-factors-2, generate: common_factors, seed: 2}
  - {name: common-factors-3, generate: common_factors, seed: 3}
  - {name: latest-1, generate: latest, seed: 1}
  - {name: latest-2, generate: latest, seed: 2}
  - {name: largest, generate: largest, seed: 1}
