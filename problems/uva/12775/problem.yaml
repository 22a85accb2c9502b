title: Gift Dilemma
site: uva
url: https://onlinejudge.org/external/127/12775.pdf
tags: [diophantine, floor-sum]
time_limit: 3  # the kit's own: the site's could not be confirmed
memory_limit: 1024  # the kit's own: the site's could not be confirmed
cases:
  - name: sample-1
    input: |
      1
      202 203 200 606
    output: |
      Case 1: 2
  - name: gcd-does-not-divide
    input: |
      3
      2 2 400 3
      6 9 600 1000
      10 20 2000 2005
    output: |
      Case 1: 0
      Case 2: 0
      Case 3: 0
  - name: little-money
    input: |
      7
      1 1 200 1
      2 3 200 1
      7 11 200 59
      7 11 200 60
      300 400 200001 100
      1 1 200 199
      1 1 200 200
    output: |
      Case 1: 2
      Case 2: 0
      Case 3: 0
      Case 4: 1
      Case 5: 0
      Case 6: 200
      Case 7: 202
  - name: only-the-third-kind
    input: |
      3
      1000 2000 201 603
      1000 2000 201 604
      300 600 200001 200001
    output: |
      Case 1: 1
      Case 2: 0
      Case 3: 1
  - name: a-and-b-share-a-factor
    input: |
      6
      6 10 201 1000
      6 10 201 1001
      12 18 406 5000
      12 18 406 5001
      1000 1000 999 998000
      1000 1000 999 998001
    output: |
      Case 1: 61
      Case 2: 40
      Case 3: 264
      Case 4: 0
      Case 5: 999
      Case 6: 1
  - name: highest-prices
    input: |
      5
      100000000 100000000 99999999 100000000
      100000000 99999999 100000000 100000000
      1 100000000 100000000 100000000
      99999999 99999998 99999997 100000000
      500000 500000 100000000 100000000
    output: |
      Case 1: 2
      Case 2: 2
      Case 3: 3
      Case 4: 0
      Case 5: 202
  - name: most-ways
    input: |
      4
      1 1 200 100000000
      1 2 200 100000000
      2 2 400 100000000
      1 1 201 99999999
    output: |
      Case 1: 25000050500001
      Case 2: 12500025500001
      Case 3: 6250025250001
      Case 4: 24875671890572
  - {name: mixed-1, generate: mixed, seed: 1}
  - {name: mixed-2, generate: mixed, seed: 2}
  - {name: shared-factors, generate: shared_factors, seed: 1}
  - {name: dear, generate: dear, seed: 1}
  - {name: largest, generate: largest, seed: 1}
