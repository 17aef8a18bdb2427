"""Rule files: read, validated, dimension-checked and linked into one graph of quantities."""
