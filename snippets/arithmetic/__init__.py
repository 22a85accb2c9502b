"""Integer roots and quotients, and tables and sums of multiplicative functions.

A divisor with no inverse stops `dirichlet_quotient` with a message.
"""
