"""Each format against its own specification, or against a parser of it."""

import json
import re
from xml.etree import ElementTree

import junitparser
import pytest
import xmlschema
from jsonschema import Draft4Validator, FormatChecker
from markdown_it import MarkdownIt

from tests.support import DATA, EXAMPLES, example, tower, write

AWKWARD = "<b>A & B</b> | [x](http://y) `z` 100% {0}\n::error::no\x1b[31m"


@pytest.fixture
def run(cli, tmp_path):
    """One design of each outcome. The failing zone is on line 14."""
    (tmp_path / "d").mkdir()
    (tmp_path / "d" / "a, weak.yaml").write_bytes(
        (EXAMPLES / "tower-concrete-failing.yaml").read_bytes()
    )
    write(
        tmp_path / "d" / "pass.yaml", example("bunker-rated", name=AWKWARD, importance_factor=0.9)
    )
    write(tmp_path / "d" / "scope.yaml", tower(rules=["cfbc-1977"]))
    write(tmp_path / "d" / "wrong.yaml", tower(silo__height="3"))

    def run(name, *options):
        ran = cli("check", "d", "--format", name, *options)
        assert ran.status == 2
        assert "\x1b" not in ran.out
        return ran

    return run


def test_junit(run):
    raw = run("junit").raw
    suites = list(junitparser.JUnitXml.fromstring(raw))
    outcomes = [{type(r).__name__ for case in suite for r in case.result} for suite in suites]
    assert outcomes == [{"Failure"}, set(), {"Error"}, {"Error"}]
    assert [(s.failures, s.errors, s.skipped) for s in suites] == [
        (1, 0, 0),
        (0, 0, 0),
        (0, 1, 0),
        (0, 1, 0),
    ]
    assert suites[1].tests == 2
    assert "<b>A & B</b>" in suites[1].name
    root = ElementTree.fromstring(raw)
    assert root.find(".//testcase[failure]").get("line") == "14"
    # GitLab and pytest use these two attributes, which the Jenkins schema lacks.
    for case in root.iter("testcase"):
        del case.attrib["file"], case.attrib["line"]
    xmlschema.XMLSchema(DATA / "specifications" / "junit-10.xsd").validate(root)


def test_sarif(run):
    log = run("sarif").json
    schema = json.loads((DATA / "specifications" / "sarif-2.1.0.json").read_bytes())
    Draft4Validator(schema, format_checker=FormatChecker()).validate(log)
    found = {}
    for each in log["runs"][0]["results"]:
        place = each["locations"][0]["physicalLocation"]
        found.setdefault(
            (place["artifactLocation"]["uri"], each["kind"], each["level"]),
            place["region"]["startLine"],
        )
    assert found["d/a%2C%20weak.yaml", "fail", "error"] == 14
    assert {
        ("d/pass.yaml", "pass", "none"),
        ("d/scope.yaml", "fail", "error"),
        ("d/wrong.yaml", "fail", "error"),
    } <= found.keys()


def test_github(run):
    *commands, totals = run("github").out.splitlines()
    parsed = [
        re.fullmatch(r"::(\w+) file=([^,:]*),line=(\d+),title=[^,:]*::(.*)", each)
        for each in commands
    ]
    assert [found.group(1, 2) for found in parsed] == [
        ("error", "d/wrong.yaml"),
        ("error", "d/a%2C weak.yaml"),
        ("warning", "d/pass.yaml"),
        ("notice", "d/pass.yaml"),
        ("error", "d/scope.yaml"),
    ]
    assert parsed[1][3] == "14"
    assert "100%25" in parsed[3][4]
    assert totals.startswith("3 designs: 1 pass, 1 fail, 1 incomplete")


def test_markdown(run):
    html = MarkdownIt("commonmark").enable("table").render(run("markdown").out)
    table = ElementTree.fromstring(f"<r>{html}</r>").find("table/tbody")
    cells = [["".join(cell.itertext()) for cell in row] for row in table]
    assert [row[0] for row in cells] == ["❌ fail", "✅ pass", "⛔ incomplete"]
    assert cells[1][1].startswith(AWKWARD.partition("\n")[0])
    assert cells[0][-1] == "d/a, weak.yaml:14"
    assert "<a " not in html


def test_strict_shows_a_warned_pass_as_a_failure(run):
    assert list(junitparser.JUnitXml.fromstring(run("junit", "--strict").raw))[1].failures == 1
    assert "::warning" not in run("github", "--strict").out
    assert "✅" not in run("markdown", "--strict").out


def test_text_and_json(run):
    assert run("json").json["designs"][1]["name"] == AWKWARD
    quiet = run("text", "--quiet")
    assert re.findall("^[A-Z]+", quiet.out, re.M) == ["FAIL", "INCOMPLETE"]
    assert "d/wrong.yaml:" in quiet.err
