from snippets import SlidingWindow

window = SlidingWindow(max)
for value in [5, 1, 2, 4, 3]:
    window.push(value)
    if len(window) == 3:  # the greatest of every three in a row
        print(window.total())
        window.pop()

# Output:
# 5
# 4
# 4
