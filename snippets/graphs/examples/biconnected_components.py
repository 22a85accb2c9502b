from snippets import biconnected_components

edges = [(0, 1), (1, 2), (2, 0), (2, 3)]  # a triangle with a tail
blocks, edge_block = biconnected_components(4, edges)
print(len(blocks), "blocks")
print(*sorted(blocks[edge_block[0]]))  # the block of edge 0

# Output:
# 2 blocks
# 0 1 2
