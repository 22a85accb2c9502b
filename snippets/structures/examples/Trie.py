from snippets import Trie

words = Trie(["car", "cart", "cat"])
words.add("car")
print(words.count("car"), words.count_prefix("ca"))
node, found = 0, 0
for letter in "carton":  # count the words that it starts with
    node = words.child(node, letter)
    found += words.count_at(node)
print(found)

# Output:
# 2 4
# 3
