"""Designs and a rulebook in, results out. Pure: no files and no clock.

There is one evaluator. It works on a batch of designs as arrays, and one design is a batch of one.
"""
