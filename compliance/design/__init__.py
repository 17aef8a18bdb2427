"""A design file to a validated, frozen design, with every problem named by line and field."""
