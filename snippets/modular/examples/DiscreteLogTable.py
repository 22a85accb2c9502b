from snippets import DiscreteLogTable

table = DiscreteLogTable(2, 13)  # the powers of 2 modulo 13 are 1, 2, 4, 8, 3, 6, 12...
print(table.log(3), table.log(-1), table.log(0))

# Output:
# 4 6 -1
