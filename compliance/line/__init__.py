"""A manufacturer's product line: its file and its table, read into designs."""
