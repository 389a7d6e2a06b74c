"""Runs the command-line tests whose file names hold the given word, or all of them."""

import sys
import unittest
from pathlib import Path

word = sys.argv[1] if len(sys.argv) > 1 else ""
suite = unittest.defaultTestLoader.discover(str(Path(__file__).parent), f"test_*{word}*.py")
result = unittest.TextTestRunner(stream=sys.stdout).run(suite)
for test, reason in result.skipped:
    print(f"skipped {test.id()}: {reason}")
faults = result.failures + result.errors
failed = len({getattr(test, "test_case", test).id() for test, _ in faults})
skipped = len(result.skipped)
print(f"{result.testsRun - failed - skipped} passed, {failed} failed, {skipped} skipped")
sys.exit(0 if result.wasSuccessful() and result.testsRun else 1)
