title: Candy Distribution
site: boj
url: https://www.acmicpc.net/problem/3955
tags: [diophantine, inverse]
time_limit: 1
memory_limit: 128
checker: checker.py
cases:
  - name: sample-1
    input: |
      5
      10 5
      10 7
      1337 23
      123454321 42
      999999937 142857133
    output: |
      IMPOSSIBLE
      3
      872
      14696943
      166666655
  - name: one-child
    input: |
      3
      1 1
      1 2
      1 1000000000
    output: |
      2
      1
      1
  - name: one-candy-a-bag
    input: |
      3
      2 1
      10 1
      999999999 1
    output: |
      3
      11
      1000000000
  - name: too-many-bags
    input: |
      1
      1000000000 1
    output: |
      IMPOSSIBLE
  - name: extremes
    input: |
      6
      1000000000 1000000000
      1000000000 999999999
      999999999 1000000000
      1000000000 3
      2 999999999
      701408733 433494437
    output: |
      IMPOSSIBLE
      999999999
      1
      666666667
      1
      433494437
  - {name: smallest, generate: smallest, seed: 1}
  - {name: mixed, generate: mixed, seed: 1}
  - {name: largest, generate: largest, seed: 1}
