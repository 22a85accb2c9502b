from snippets import RollbackDisjointSets

sets = RollbackDisjointSets(5)
sets.merge(0, 1)
state = sets.snapshot()
sets.merge(1, 2)
sets.merge(3, 4)
print(sets.size(0), sets.count())
sets.rollback(state)
print(sets.size(0), sets.count())

# Output:
# 3 2
# 2 4
