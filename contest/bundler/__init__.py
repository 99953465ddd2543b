"""Joins headers into one file. It needs Python 3.9, and nothing else."""
