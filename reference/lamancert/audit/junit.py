"""An audit's result as JUnit XML: one test for each part of the suite."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from lamancert.audit.summary import Data, described, headline

NAME = "lamancert.audit"


def junit(report: Data) -> str:
    """Return the document. Its text is printable, since XML has no way to hold control codes."""
    # CI services merge reports by these names, so each question has its own.
    name = f"{NAME}.{report['question']}" if "question" in report else NAME
    root = Element("testsuites")
    suite = SubElement(root, "testsuite", name=name)
    for part, counts in report["parts"].items():
        test = SubElement(suite, "testcase", classname=name, name=part)
        findings = [finding for finding in report["findings"] if part in finding["parts"]]
        if findings:
            # Many readers show only a test's first failure, so one holds them all.
            failure = SubElement(
                test,
                "failure",
                type=" ".join(dict.fromkeys(finding["kind"] for finding in findings)),
                message="; ".join(map(headline, findings)),
            )
            failure.text = "\n\n".join(map(described, findings))
        elif counts["skipped"]:
            SubElement(test, "skipped", message=f"stopped after {report['stopped']}")
    for element in root, suite:
        element.set("tests", str(len(suite)))
        element.set("failures", str(len(suite.findall("*/failure"))))
        element.set("errors", "0")
    suite.set("skipped", str(len(suite.findall("*/skipped"))))
    indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, encoding="unicode")}\n'
