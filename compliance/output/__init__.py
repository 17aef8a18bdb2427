"""A module for each format. They read results and compute nothing."""
