title: Finding Inverses
site: boj
url: https://www.acmicpc.net/problem/14565
tags: [inverse]
time_limit: 1
memory_limit: 128
cases:
  - name: sample-1
    input: |
      26 11
    output: |
      15 19
  - name: sample-2
    input: |
      100 20
    output: |
      80 -1
  - name: smallest
    input: |
      2 1
    output: |
      1 1
  - name: own-inverse
    input: |
      8 3
    output: |
      5 3
  - name: negative-coefficient
    input: |
      7 3
    output: |
      4 5
  - name: divides-n
    input: |
      9 3
    output: |
      6 -1
  - name: one
    input: |
      1000000000000 1
    output: |
      999999999999 1
  - name: minus-one
    input: |
      1000000000000 999999999999
    output: |
      1 999999999999
  - name: half
    input: |
      1000000000000 500000000000
    output: |
      500000000000 -1
  - name: just-past-32-bits
    input: |
      4294967297 4294967295
    output: |
      2 2147483648
  - name: prime
    input: |
      999999999989 123456789012
    output: |
      876543210977 824695833973
  - name: prime-squared
    input: |
      999966000289 777763777791
    output: |
      222202222498 -1
  - name: fibonacci
    input: |
      956722026041 591286729879
    output: |
      365435296162 365435296162
  - {name: common-factor, generate: common_factor, seed: 1}
  - {name: largest-1, generate: largest, seed: 1}
  - {name: largest-2, generate: largest, seed: 2}
  - {name: largest-3, generate: largest, seed: 3}
