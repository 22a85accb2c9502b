from snippets import XorBasis

basis = XorBasis([3, 5, 6])  # the xors of subsets are 0, 3, 5 and 6
print(basis.size(), basis.max_xor(), basis.kth(2))
if basis.add(8):
    print(basis.max_xor())

# Output:
# 2 6 5
# 14
