"""The sources of cases: problem folders, test directories and generators."""
