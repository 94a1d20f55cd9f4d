" Runs the command on templates as the editor has them, saved or not. A source is a buffer's number or a path.

function! s:buffer_of(source) abort
  if type(a:source) == v:t_number
    return getbufinfo(a:source)[0]
  endif
  " bufnr() would take the path for a pattern.
  return get(filter(getbufinfo({'bufloaded': 1}), {_, buffer -> buffer.name ==# a:source}), 0, {})
endfunction

" The path to give to the command. A copy that had to be made is added to `copies`, with its buffer's number.
function! s:path_of(source, copies) abort
  let buffer = s:buffer_of(a:source)
  if empty(buffer)
    return a:source
  elseif !buffer.changed && buffer.name =~? '\.colortemplate$' && filereadable(buffer.name)
    return buffer.name
  endif
  " Only beside the template does the copy find what it includes.
  let folder = vimcolorscheme#template#folder()
  let name = printf('.unsaved-%d-%d.colortemplate', getpid(), buffer.bufnr)
  let copy = filewritable(folder) == 2 ? folder .. '/' .. name : tempname() .. name
  let a:copies[copy] = buffer.bufnr
  call writefile(map(getbufline(buffer.bufnr, 1, '$'), {_, line -> iconv(line, &encoding, 'utf-8')}), copy)
  return copy
endfunction

" Gives the exit `status`, the lines of `output`, and the `diagnostics` as quickfix entries.
function! vimcolorscheme#sources#run(arguments, sources) abort
  let copies = {}
  try
    let paths = map(copy(a:sources), {_, source -> s:path_of(source, copies)})
    let result = vimcolorscheme#command#run(a:arguments + paths)
    return extend(result, {'diagnostics': vimcolorscheme#diagnostics#read(result, copies)})
  finally
    call map(keys(copies), {_, path -> delete(path)})
  endtry
endfunction
