"""Waits on making, trying and shrinking inputs."""

WORK = []
