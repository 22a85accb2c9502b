extends: boj/6064  # the kit's limits and cases; keys added here go on top
