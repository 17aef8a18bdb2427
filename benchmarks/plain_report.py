"""The audit's yardstick: WeasyPrint alone, on six pages of text and tables with four SVG charts."""

import sys

from weasyprint import HTML

_TEXT = (
    "<p>" + "The wall is checked in each zone at its worst point, under every rule. " * 4 + "</p>"
)


def chart() -> str:
    grid = "".join(
        f'<path d="M30 {20 * at + 10}H390" stroke="#ccc"/><text y="{20 * at + 14}">{at}</text>'
        for at in range(8)
    )
    points = [
        " ".join(f"{30 + x * 9},{10 + x**1.3 * k / 4:.1f}" for x in range(40)) for k in range(1, 5)
    ]
    lines = "".join(f'<polyline points="{each}" fill="none" stroke="black"/>' for each in points)
    return f'<svg viewBox="0 0 400 160" width="400" height="160" font-size="9">{grid}{lines}</svg>'


def page(number: int) -> str:
    rows = "".join(
        f"<tr>{''.join(f'<td>{row * column * 1.37:.2f} kPa</td>' for column in range(7))}</tr>"
        for row in range(28 if number < 4 else 36)
    )
    figure = chart() * (number < 4)
    return f"<section><h2>Part {number}</h2>{_TEXT}{figure}<table>{rows}</table></section>"


if __name__ == "__main__":
    style = (
        "body { font: 9pt sans-serif } section + section { break-before: page }"
        "table { width: 100%; border-collapse: collapse }"
        "td { border: 1px solid #999; padding: 2px }"
    )
    document = HTML(string=f"<style>{style}</style>{''.join(map(page, range(6)))}").render()
    if len(document.pages) != 6:
        sys.exit(3)
    document.write_pdf(sys.argv[1])
