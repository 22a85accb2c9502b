title: Cain Calendar
site: boj
url: https://www.acmicpc.net/problem/6064
tags: [crt]
time_limit: 1
memory_limit: 256
cases:
  - name: sample-1
    input: |
      3
      10 12 3 9
      10 12 7 2
      13 11 5 6
    output: |
      33
      -1
      83
  - name: last-year
    input: |
      6
      10 12 10 12
      1 1 1 1
      7 7 7 7
      4 8 4 8
      40000 40000 40000 40000
      40000 39999 40000 39999
    output: |
      60
      1
      7
      8
      40000
      1599960000
  - name: first-year
    input: |
      2
      10 12 1 1
      40000 39999 1 1
    output: |
      1
      1
  - name: one-at-its-top
    input: |
      6
      10 12 10 2
      10 12 2 12
      1 40000 1 40000
      40000 1 40000 1
      5 7 5 3
      5 7 3 7
    output: |
      50
      12
      40000
      40000
      10
      28
  - name: no-such-year
    input: |
      5
      2 2 1 2
      6 4 2 1
      40000 40000 1 40000
      40000 20000 39999 20000
      40000 39998 40000 39997
    output: |
      -1
      -1
      -1
      -1
      -1
  - name: late-years
    input: |
      6
      40000 39999 39999 39998
      39999 40000 39998 39999
      39989 39983 1 39983
      39983 39989 39983 1
      40000 39999 2 1
      40000 39999 1 2
    output: |
      1599959999
      1599959999
      1332393492
      1332393492
      1599920002
      40001
  - {name: smallest, generate: smallest, seed: 1}
  - {name: mixed, generate: mixed, seed: 1}
  - {name: common-factors, generate: common_factors, seed: 1}
  - {name: largest, generate: largest, seed: 1}
