# The language of new starter files, and of a .py file if it is pypy.
language: python

# On a slow machine, multiply every time limit:
# time_factor: 1.5

# Change a command, or add a language:
# languages:
#   cpp:
#     compile: clang++ -std={std} -O2 {source} -o {program}
#   javascript:
#     extension: .js
#     run: node {source}
time_factor: 1.5
languages:
  cpp: {compile: 'g++ -std={std} -O1 {source} -o {program}'}
sites:
  boj: {cpp: 20, allowance: {rust: {extra_time: 1 s}}}
