"""Runs a command whose standard output nobody reads."""

import os
import subprocess
import sys

reader, writer = os.pipe()
os.close(reader)
print("exit status", subprocess.run(sys.argv[1:], stdout=writer).returncode)
