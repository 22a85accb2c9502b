from snippets import HashMap

counts = HashMap()  # HashMap(list) would hold lists
for key in [7, 10**18, 7]:
    counts[key] += 1
print(counts[7], len(counts), int(5 in counts))

# Output:
# 2 2 0
