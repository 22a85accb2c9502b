title: Line
site: codeforces
url: https://codeforces.com/problemset/problem/7/C
tags: [diophantine, egcd]
time_limit: 1
memory_limit: 256
checker: checker.py
cases:
  - name: sample-1
    input: |
      2 5 3
    output: |
      6 -3
  - name: no-point
    input: |
      4 6 3
    output: |
      -1
  - name: through-the-origin
    input: |
      3 -7 0
    output: |
      0 0
  - name: horizontal
    input: |
      0 -5 10
    output: |
      0 2
  - name: horizontal-no-point
    input: |
      0 5 7
    output: |
      -1
  - name: vertical
    input: |
      4 0 4
    output: |
      -1 0
  - name: vertical-no-point
    input: |
      -4 0 2
    output: |
      -1
  - name: both-negative
    input: |
      -6 -10 -14
    output: |
      1 -2
  - name: extremes
    input: |
      2000000000 1999999999 2000000000
    output: |
      1999999998 -2000000000
  - name: extremes-negative
    input: |
      -2000000000 1999999999 -2000000000
    output: |
      1999999998 2000000000
  - name: extremes-no-point
    input: |
      2000000000 -2000000000 1999999999
    output: |
      -1
  - name: fibonacci
    input: |
      1836311903 -1134903170 1999999999
    output: |
      1000707347 1619178502
  - {name: common-factor-1, generate: common_factor, seed: 1}
  - {name: common-factor-2, generate: common_factor, seed: 2}
  - {name: largest-1, generate: largest, seed: 1}
  - {name: largest-2, generate: largest, seed: 2}
  - {name: largest-3, generate: largest, seed: 3}
