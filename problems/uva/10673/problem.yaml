title: Play with Floor and Ceil
site: uva
url: https://onlinejudge.org/external/106/10673.pdf
tags: [diophantine, egcd]
time_limit: 3
memory_limit: 1024  # the kit's own: the site's could not be confirmed
checker: checker.py
cases:
  - name: sample-1
    input: |
      3
      5 2
      40 2
      24444 6
    output: |
      1 1
      1 1
      0 6
  - name: k-divides-x
    input: |
      5
      1 1
      6 3
      99999999 1
      99999999 99999999
      99999999 9
    output: |
      1 0
      3 0
      1 0
      99999999 0
      9 0
  - name: k-above-x
    input: |
      4
      1 2
      3 10
      1 99999999
      99999998 99999999
    output: |
      1 1
      7 3
      99999998 1
      1 99999998
  - name: extremes
    input: |
      3
      99999999 2
      99999999 99999998
      99999999 10000
    output: |
      1 1
      99999997 1
      1 9999
  - {name: smallest, generate: smallest, seed: 1}
  - {name: mixed, generate: mixed, seed: 1}
  - {name: largest, generate: largest, seed: 1}
