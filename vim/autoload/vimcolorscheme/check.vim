" :ColortemplateCheck

function! vimcolorscheme#check#run(with_notes) abort
  if !vimcolorscheme#command#require()
    return
  endif
  let result = vimcolorscheme#sources#run(['check', '--notes'], [bufnr()])
  let entries = a:with_notes ? result.diagnostics : vimcolorscheme#quickfix#without_notes(result.diagnostics)
  if result.status != 0 && empty(result.output)
    return vimcolorscheme#quickfix#fail(entries)
  endif
  call vimcolorscheme#quickfix#show(entries)
  let counts = []
  for [type, noun] in [['E', 'error'], ['W', 'warning'], ['N', 'note']]
    let number = len(vimcolorscheme#quickfix#of_type(result.diagnostics, type))
    call add(counts, number .. ' ' .. noun .. (number == 1 ? '' : 's'))
  endfor
  let offer = len(entries) < len(result.diagnostics) ? ' (add ! to list the notes)' : ''
  call vimcolorscheme#message#say(join(counts, ', ') .. offer)
endfunction
