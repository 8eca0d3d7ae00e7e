"""Makes a failure small."""
