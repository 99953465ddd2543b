"""One file of benchmark rows a subject."""
