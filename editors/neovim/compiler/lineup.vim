" Makes :make check the project, and :make % the current file.
if exists('current_compiler')
  finish
endif
let current_compiler = 'lineup'

CompilerSet makeprg=lineup\ check
CompilerSet errorformat=%f:%l:%c:\ %trror:\ %m,%f:%l:%c:\ %tarning:\ %m,%f:%l:%c:\ %tote:\ %m,%-G%.%#
