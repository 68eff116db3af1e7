description: The default theme.
