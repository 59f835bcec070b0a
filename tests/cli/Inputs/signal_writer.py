"""signal_writer.py SIGNAL COMMAND...: signals the command while its output is half written."""

import os
import signal
import stat
import subprocess
import sys
import time
from pathlib import Path


def has_written(pid):
    """The unfinished file may have no name, so it is found through the process's descriptors."""
    return any(os.readlink(link).startswith(os.getcwd())
               and link.lstat().st_mode & stat.S_IWUSR and link.stat().st_size
               for link in Path(f"/proc/{pid}/fd").iterdir())


process = subprocess.Popen(sys.argv[2:])
while True:
    # The command runs only in short steps, so that a busy machine cannot let it finish unseen.
    os.kill(process.pid, signal.SIGSTOP)
    _, status = os.waitpid(process.pid, os.WUNTRACED)
    assert os.WIFSTOPPED(status), "the command ended before it could be signalled"
    if has_written(process.pid):
        break
    os.kill(process.pid, signal.SIGCONT)
    time.sleep(0.001)
os.kill(process.pid, signal.Signals[sys.argv[1]])
os.kill(process.pid, signal.SIGCONT)
print("exit status", process.wait())
