" :Colortemplate and :ColortemplateAll

function! s:files_below(folder) abort
  let files = []
  for name in isdirectory(a:folder) ? readdir(a:folder) : []
    let path = a:folder .. '/' .. name
    let files += isdirectory(path) ? map(s:files_below(path), {_, below -> name .. '/' .. below}) : [name]
  endfor
  return files
endfunction

" An error for each file that building the source would replace. Only a trial build can tell which files it makes.
function! s:refusals(source, folder) abort
  let trial = tempname()
  try
    call vimcolorscheme#sources#run(['build', '--out', trial], [a:source])
    let paths = map(s:files_below(trial), {_, file -> a:folder .. '/' .. file})
  finally
    call delete(trial, 'rf')
  endtry
  call filter(paths, {_, path -> !empty(getftype(path))})
  return map(paths, {_, path -> {'type': 'E', 'text': fnamemodify(path, ':~:.') .. ' exists (add ! to replace it)'}})
endfunction

function! s:summary(written, folder) abort
  if len(a:written) == 1
    return substitute(a:written[0], '^w', 'W', '')
  endif
  return printf('Wrote %d files in %s', len(a:written), fnamemodify(a:folder, ':~'))
endfunction

function! s:build(sources, folder, replace) abort
  if !vimcolorscheme#command#require()
    return
  endif
  let [allowed, entries] = [[], []]
  for source in a:sources
    let refusals = a:replace ? [] : s:refusals(source, a:folder)
    let entries += refusals
    let allowed += empty(refusals) ? [source] : []
  endfor
  if !empty(allowed)
    let result = vimcolorscheme#sources#run(['build', '--out', a:folder] + (a:replace ? ['--force'] : []), allowed)
    let entries = vimcolorscheme#quickfix#without_notes(result.diagnostics) + entries
  endif
  if !empty(vimcolorscheme#quickfix#of_type(entries, 'E'))
    return vimcolorscheme#quickfix#fail(entries)
  endif
  call vimcolorscheme#quickfix#show(entries)
  call vimcolorscheme#message#say(s:summary(result.output, a:folder))
endfunction

function! vimcolorscheme#build#one(argument, replace) abort
  call s:build([bufnr()], vimcolorscheme#outdir#of(a:argument), a:replace)
endfunction

function! vimcolorscheme#build#all(argument, replace) abort
  let [folder, path] = [vimcolorscheme#template#folder(), vimcolorscheme#template#path()]
  let sources = vimcolorscheme#template#all_in(folder)
  " A new template is not in the folder yet.
  if vimcolorscheme#template#is_whole(path) && index(sources, path) < 0
    call add(sources, bufnr())
  endif
  if empty(sources)
    return vimcolorscheme#message#error('There is no template in ' .. folder)
  endif
  call s:build(sources, vimcolorscheme#outdir#of(a:argument), a:replace)
endfunction
