"""silocheck: check a farm silo wall against building codes and published methods."""

from compliance.api import check, check_many, load, open_rulebook, parse
from compliance.design.model import Design
from compliance.problems import InvalidInput, Problem
from compliance.result import Check, Result, RuleResult, Verdict
from compliance.version import VERSION

__version__ = VERSION

__all__ = [
    "Check",
    "Design",
    "InvalidInput",
    "Problem",
    "Result",
    "RuleResult",
    "Verdict",
    "check",
    "check_many",
    "load",
    "open_rulebook",
    "parse",
]
