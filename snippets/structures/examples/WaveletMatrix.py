from snippets import WaveletMatrix

matrix = WaveletMatrix([30, 10, 40, 10, 50, 90])
print(matrix.kth(1, 5, 2))  # of 10, 40, 10 and 50
print(matrix.rank(1, 5, 45), matrix.count(1, 5, 10))

# Output:
# 40
# 3 2
