"""Points, polygons, lines and circles in the plane. Decisions on integers are exact."""
