"""Greatest common divisors and linear equations."""
