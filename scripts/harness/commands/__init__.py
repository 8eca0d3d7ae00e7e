"""The verbs. Each module here whose name has no leading underscore is one, and defines SUMMARY,
`add_arguments(parser)` and `main(args)`, which returns the exit status."""
