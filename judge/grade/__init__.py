"""Comparison, checkers, interactors and the one verdict order."""
