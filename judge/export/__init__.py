"""The kit in the forms that people paste from: editor snippets, a notebook, the reference."""
