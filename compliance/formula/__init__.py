"""Formulae: parsed once into a tree, which is then dimension-checked, evaluated and printed."""
