"""The ways from a rendered file to a site's submit page. Bezout itself contacts no site."""
