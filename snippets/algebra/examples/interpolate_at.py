from snippets import interpolate_at

sums = [0, 1, 5, 14]  # 1^2 + ... + n^2 has degree 3, so four values settle it
print(interpolate_at(sums, 1000, 1000000007))

# Output:
# 333833500
