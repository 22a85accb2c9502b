from snippets import SortedSet

numbers = SortedSet([30, 10, 40, 10])
numbers.add(30)  # it is there already
print(numbers.size(), numbers.floor(30), numbers.lower(30), numbers.ceiling(35))
if numbers.higher(40) is None:
    print("nothing is above 40")

# Output:
# 3 30 10 40
# nothing is above 40
