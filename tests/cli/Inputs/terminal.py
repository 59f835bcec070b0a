"""terminal.py [--interrupt-at TEXT] COMMAND...: runs on a terminal and prints what it showed."""

import os
import pty
import sys

arguments = sys.argv[1:]
trigger = None
if arguments[0] == "--interrupt-at":
    trigger, arguments = arguments[1].encode(), arguments[2:]

child, terminal = pty.fork()
if child == 0:
    os.execvp(arguments[0], arguments)

shown = b""
try:
    while piece := os.read(terminal, 4096):
        shown += piece
        if trigger and trigger in shown:
            os.write(terminal, b"\x03")
            trigger = None
except OSError:
    pass  # Linux reports the end of a terminal as an error.
status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
sys.stdout.buffer.write(shown + f"\nexit status {status}\n".encode())
