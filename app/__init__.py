"""The window and the command line. Private: only the `vectorm` command is an interface."""
