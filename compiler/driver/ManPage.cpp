// The man page, lineup(1).
#include "driver/Flags.h"
#include "driver/Help.h"
#include "support/Version.h"

namespace lineup {
namespace {

constexpr std::string_view kOpening = R"(.SH NAME
lineup \- check product models and write them as STEP AP214
.SH SYNOPSIS
.B lineup
.I command
.RI [ path ...]
.RI [ flags ]
.SH DESCRIPTION
Lineup is a text language for the product configuration data of ISO 10303-214:
what can be ordered, what goes together, which parts each variant takes, and what was built.
.PP
Each
.I path
is a file, a folder (every
.I .lineup
file beneath it) or
.B \-
for standard input; together they form one model.
With none, the nearest
.I lineup.json
names the sources.
.SH COMMANDS
)";

constexpr std::string_view kClosing = R"(.SH EXIT STATUS
.TP
.B 0
Success, warnings included.
.TP
.B 1
The input has errors, or the answer is no.
.TP
.B 2
A wrong call, or a file that cannot be read or written.
.TP
.B 3
A time limit left the answer undecided.
.TP
.B 70
An internal fault.
.SH ENVIRONMENT
.TP
.B NO_COLOR
Turns colour off, unless \fB\-\-color\fR asks for it.
.TP
.B SOURCE_DATE_EPOCH
The time, in seconds since 1970, to write in a STEP header.
.SH SEE ALSO
The manual is installed in
.IR share/doc/lineup .
)";

std::string roff(std::string_view text) {
  // A line that starts with a dot or an apostrophe would be a request.
  std::string out = "\\&";
  for (const char character : text) {
    if (character == '-')
      out += "\\-";
    else if (character == '\\')
      out += "\\e";
    else
      out += character;
  }
  return out;
}

void writeFlags(const Command& command, bool common, OutputStream& out) {
  for (const FlagInfo& info : flagsOf(command))
    if (info.isCommon() == common)
      out << ".TP\n\\fB" << roff(flagSynopsis(info)) << "\\fR\n"
          << roff(flagDescription(info, command)) << '\n';
}

} // namespace

void writeManPage(OutputStream& out) {
  out << R"(.TH LINEUP 1 "" "Lineup )" << version() << "\" \"User Commands\"\n" << kOpening;
  for (const Command& command : allCommands()) {
    out << ".SS " << command.name << "\n.na\n\\fBlineup " << command.name << "\\fR "
        << roff(command.usage) << "\n.PP\n"
        << roff(command.summary) << ". For example:\n.IP\n"
        << roff(command.example) << '\n';
    writeFlags(command, false, out);
  }
  out << ".SH FLAGS OF EVERY COMMAND\n";
  writeFlags(allCommands().front(), true, out);
  out << kClosing;
}

} // namespace lineup
