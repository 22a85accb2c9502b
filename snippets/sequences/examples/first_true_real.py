from snippets import first_true_real

print("%.9f" % first_true_real(0, 2, lambda x: x * x >= 2))

# Output:
# 1.414213562
