"""signal_writer.py SIGNAL COMMAND...: signals the command while its output is half written."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

process = subprocess.Popen(sys.argv[2:])
while True:
    # The command runs only in short steps, so that a busy machine cannot let it finish unseen.
    os.kill(process.pid, signal.SIGSTOP)
    _, status = os.waitpid(process.pid, os.WUNTRACED)
    assert os.WIFSTOPPED(status), "the command ended before it could be signalled"
    if any(file.stat().st_size for file in Path().glob(".lineup-*.tmp")):
        break
    os.kill(process.pid, signal.SIGCONT)
    time.sleep(0.001)
os.kill(process.pid, signal.Signals[sys.argv[1]])
os.kill(process.pid, signal.SIGCONT)
print("exit status", process.wait())
