"""Primes and factors."""
