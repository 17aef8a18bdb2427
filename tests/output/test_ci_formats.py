"""Each format against its own specification, or against a parser of it."""

import json
import re
from xml.etree import ElementTree

import junitparser
import pytest
import xmlschema
from jsonschema import Draft4Validator, FormatChecker
from markdown_it import MarkdownIt

from compliance.output.formats import markdown, sarif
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
    assert sum("Verdict: PASS for the wall" in case.system_out for case in suites[1]) == 1
    assert "<b>A & B</b>" in suites[1].name
    root = ElementTree.fromstring(raw)
    assert root.find(".//testcase[failure]").get("line") == "14"
    # GitLab and pytest use these two attributes, which the Jenkins schema lacks.
    for case in root.iter("testcase"):
        del case.attrib["file"], case.attrib["line"]
    xmlschema.XMLSchema(DATA / "specifications" / "junit-10.xsd").validate(root)


def sarif_run(ran):
    """Valid by the standard, and with all that GitHub's documentation marks as required."""
    schema = json.loads((DATA / "specifications" / "sarif-2.1.0.json").read_bytes())
    Draft4Validator(schema, format_checker=FormatChecker()).validate(ran.json)
    (run,) = ran.json["runs"]
    rules = run["tool"]["driver"]["rules"]
    for rule in rules:
        assert all(rule[key]["text"] for key in ("shortDescription", "fullDescription", "help"))
    for each in run["results"]:
        (location,) = each["locations"]
        assert location["physicalLocation"]["artifactLocation"]["uri"]
        region = location["physicalLocation"]["region"]
        assert all(region[key] for key in ("startLine", "startColumn", "endLine", "endColumn"))
        assert each["partialFingerprints"]["primaryLocationLineHash"]
        assert rules[each["ruleIndex"]]["id"] == each["ruleId"]
    return run


def alerts(run):
    places = [each["locations"][0]["physicalLocation"] for each in run["results"]]
    return [
        (place["artifactLocation"]["uri"], place["region"]["startLine"], each["level"])
        for place, each in zip(places, run["results"], strict=True)
    ]


def test_sarif(run):
    log = sarif_run(run("sarif"))
    found = alerts(log)
    assert ("d/a%2C%20weak.yaml", 14, "error") in found
    assert sorted((file, level) for file, _, level in found) == [
        ("d/a%2C%20weak.yaml", "error"),
        ("d/pass.yaml", "warning"),
        ("d/scope.yaml", "error"),
        ("d/wrong.yaml", "error"),
    ]
    assert [each["verdict"] for each in log["properties"]["designs"]] == [
        "fail",
        "pass",
        "incomplete",
    ]


def test_sarif_has_no_alert_for_a_pass(cli):
    log = sarif_run(cli("check", EXAMPLES / "tower-concrete.yaml", "--format", "sarif"))
    assert (log["results"], log["invocations"][0]["executionSuccessful"]) == ([], True)


@pytest.mark.parametrize("arguments", ["a.yaml --rule nonesuch", "a.yaml --require roof", "."])
def test_in_sarif_an_error_with_no_place_fails_the_invocation(cli, arguments):
    log = sarif_run(cli("check", *arguments.split(), "--format", "sarif"))
    (invocation,) = log["invocations"]
    assert (log["results"], invocation["executionSuccessful"]) == ([], False)
    assert [each["level"] for each in invocation["toolExecutionNotifications"]] == ["error"]


def test_an_alert_keeps_its_identity_and_its_path_from_the_root(cli, tmp_path, monkeypatch):
    (tmp_path / ".git").mkdir()
    (tmp_path / "d").mkdir()
    weak, seen = (EXAMPLES / "tower-concrete-failing.yaml").read_text(), []
    (tmp_path / "link.yaml").symlink_to("d/weak.yaml")
    monkeypatch.chdir(tmp_path / "d")
    for moved, path in enumerate(("weak.yaml", tmp_path / "d" / "weak.yaml", "../link.yaml")):
        (tmp_path / "d" / "weak.yaml").write_text("\n" * moved + weak)
        log = sarif_run(cli("check", path, "--format", "sarif"))
        assert alerts(log) == [("d/weak.yaml", 14 + moved, "error")]
        assert "::error file=d/weak.yaml," in cli("check", path, "--format", "github").out
        seen.append(log["results"][0]["partialFingerprints"])
    assert seen == seen[:1] * 3


def test_over_githubs_limits_the_errors_are_kept(run, monkeypatch):
    monkeypatch.setattr(sarif, "_MOST_RESULTS", 3)
    log = sarif_run(run("sarif"))
    assert [level for *_, level in alerts(log)] == ["error"] * 3
    assert "1 more" in log["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"]
    monkeypatch.setattr(markdown, "_MOST_ROWS", 2)
    assert re.findall("[✅❌⛔]|1 more are left out", run("markdown").out) == [
        "❌",
        "⛔",
        "1 more are left out",
    ]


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
        ("error", "d/scope.yaml"),
        ("notice", "d/pass.yaml"),
    ]
    assert parsed[1][3] == "14"
    assert "100%25" in parsed[4][4]
    assert totals.startswith("3 designs: 1 pass, 1 fail, 1 incomplete")


def test_markdown(run):
    html = MarkdownIt("commonmark").enable("table").render(run("markdown").out)
    table = ElementTree.fromstring(f"<r>{html}</r>").find("table/tbody")
    cells = [["".join(cell.itertext()) for cell in row] for row in table]
    assert [row[0][:6] for row in cells] == ["❌ FAIL", "✅ PASS", "⛔ INCO"]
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
