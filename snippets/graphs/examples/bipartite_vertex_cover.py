from snippets import bipartite_vertex_cover

marks = [(0, 0), (0, 1), (1, 2), (2, 2)]  # (row, column): cross all out with the fewest lines
rows, columns = bipartite_vertex_cover(3, marks)
print("row", rows[0], "and column", columns[0])

# Output:
# row 0 and column 2
