title: Binomial Coefficient 3
site: boj
url: https://www.acmicpc.net/problem/11401
tags: [combinatorics, inverse]
time_limit: 1
memory_limit: 256
cases:
  - name: sample-1
    input: |
      5 2
    output: |
      10
  - name: choose-none
    input: |
      1 0
    output: |
      1
  - name: choose-all
    input: |
      1 1
    output: |
      1
  - name: factorial-past-the-modulus
    input: |
      13 13
    output: |
      1
  - name: past-the-modulus
    input: |
      34 17
    output: |
      333606206
  - name: past-64-bits
    input: |
      100 50
    output: |
      538992043
  - name: most-choose-none
    input: |
      4000000 0
    output: |
      1
  - name: most-choose-all-but-one
    input: |
      4000000 3999999
    output: |
      4000000
  - name: most-choose-half
    input: |
      4000000 2000000
    output: |
      303317497
  - {name: medium-1, generate: medium, seed: 1}
  - {name: medium-2, generate: medium, seed: 2}
  - {name: largest-1, generate: largest, seed: 1}
  - {name: largest-2, generate: largest, seed: 2}
