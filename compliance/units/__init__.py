"""Units: the registry, the grammar of what people write, and printing."""
