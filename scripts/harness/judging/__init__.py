"""Takes a case to its verdict, in the plain build and in the build variants."""
