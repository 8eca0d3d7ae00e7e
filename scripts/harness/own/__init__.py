"""A problem with no folder: a user's own solution, brute force and generator."""
