from snippets import ImplicitTreap

items = ImplicitTreap([1, 2, 3, 4, 5], lambda a, b: a + b, 0)
items.reverse(1, 4)  # 1 4 3 2 5
items.insert(2, 10)  # 1 4 10 3 2 5
items.rotate(0, 1, 6)  # the first item goes to the end
print(items.query(0, 3))
print(*items.values())

# Output:
# 17
# 4 10 3 2 5 1
