"""Arithmetic modulo a number."""
