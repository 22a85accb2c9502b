# Find a basis of the intersection of two spans under xor.
# https://judge.yosupo.jp/problem/intersection_of_f2_vector_spaces
from snippets import XorBasis, read_int

for _ in range(read_int()):
    first = XorBasis([read_int() for _ in range(read_int())])
    second = XorBasis([read_int() for _ in range(read_int())])
    common = first.intersection(second).vectors()
    print(" ".join(map(str, [len(common), *common])))
