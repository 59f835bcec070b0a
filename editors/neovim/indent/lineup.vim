" Indents one level inside braces and brackets.
if exists('b:did_indent')
  finish
endif
let b:did_indent = 1

setlocal indentexpr=LineupIndent(v:lnum) indentkeys=0},0),!^F,o,O
let b:undo_indent = 'setlocal indentexpr< indentkeys<'

function! LineupIndent(line) abort
  let previous = prevnonblank(a:line - 1)
  let opens = getline(previous) =~# '^\%(\s*//\)\@!.*[{(]\s*\%(//.*\)\=$'
  let closes = getline(a:line) =~# '^\s*[})]'
  " A reason on a line of its own hangs below its rule.
  let hangs = (getline(a:line) =~# '^\s*because\>') - (getline(previous) =~# '^\s*because\>')
  return max([0, indent(previous) + (opens - closes + hangs) * shiftwidth()])
endfunction
