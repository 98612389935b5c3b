"""Turns the API table into headers and source. api/README.md describes the table."""
