title: Grid
