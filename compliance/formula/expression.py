"""A formula that has been parsed and dimension-checked, ready to evaluate and to print."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from compliance.formula.dimensions import Type, describe_type, same, type_of
from compliance.formula.evaluate import Evaluator, evaluator
from compliance.formula.parse import parse
from compliance.formula.tree import FormulaError, Tree, names
from compliance.units.registry import PURE, Unit, unit


@dataclass(frozen=True, eq=False)
class Formula:
    tree: Tree
    fitted: Mapping[str, Unit] = field(default_factory=dict)
    """For an empirical formula, the unit that it assumes for each name and for `result`."""

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names(self.tree)

    @cached_property
    def evaluate(self) -> Evaluator:
        plain = evaluator(self.tree, {name: each.factor for name, each in self.fitted.items()})
        if not self.fitted:
            return plain
        scale = self.fitted["result"].factor
        return lambda scope: plain(scope) * scale


def checked(
    text: str,
    wanted: Type,
    lookup: Callable[[str], Type],
    empirical: Mapping[str, str] | None = None,
) -> Formula:
    """Parse a formula, and refuse it unless it gives the wanted dimension."""
    tree = parse(text)
    fitted = _fitted_units(tree, empirical or {}, lookup)
    found = type_of(tree, lambda name: PURE if name in fitted else lookup(name))
    if fitted:
        if not same(found, PURE):
            raise FormulaError("List the unit of every dimensioned name under `empirical`.")
        found = fitted["result"].dimension
    if not same(found, wanted):
        raise FormulaError(
            f"The formula is {describe_type(found)}, but must be {describe_type(wanted)}. Give "
            "each constant its unit, or declare the units of a fitted formula under `empirical`."
        )
    return Formula(tree, fitted)


def _fitted_units(
    tree: Tree, empirical: Mapping[str, str], lookup: Callable[[str], Type]
) -> dict[str, Unit]:
    if empirical and "result" not in empirical:
        raise FormulaError("`empirical` must give the unit of the `result`.")
    try:
        fitted = {name: unit("" if each == "1" else each) for name, each in empirical.items()}
    except ValueError as error:
        raise FormulaError(str(error)) from None
    for name in (name for name in fitted if name != "result"):
        if name not in names(tree):
            raise FormulaError(f"`empirical` lists {name}, which the formula does not use.")
        if not same(lookup(name), fitted[name].dimension):
            raise FormulaError(
                f"{name} is {describe_type(lookup(name))}, so it cannot be in {fitted[name].name}."
            )
    return fitted
