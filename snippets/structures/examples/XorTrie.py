from snippets import XorTrie

numbers = XorTrie([1, 4, 6])
numbers.add(9)
numbers.remove(4)  # with 5, the others give 4, 3 and 12
print(numbers.min_xor(5), numbers.max_xor(5), numbers.rank_xor(5, 10))

# Output:
# 3 12 2
