title: codeforces/1a
site: codeforces
time_limit: 2
memory_limit: 1024
cases:
#  - name: sample-1
#    input: |
#      1 2
#    output: |
#      3
  - {name: sample-1, input: 6 6 4, output: 4}
