"""Build variants: the solution built with sanitizers, for 32 bits, or with a judge's flags."""
