from snippets import first_true

print(first_true(0, 10**9, lambda x: x * x >= 1000))
print(first_true(0, 10, lambda x: x * x >= 1000))  # none, so the range's end

# Output:
# 32
# 10
