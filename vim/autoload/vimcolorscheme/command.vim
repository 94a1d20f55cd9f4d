" Finds and runs the vimcolorscheme command. No shell is involved, so every argument stays text.

let s:ENVIRONMENT = {'NO_COLOR': '1'}

function! s:in_project(folder) abort
  let program = exepath(a:folder .. '/node_modules/.bin/vimcolorscheme')
  let parent = fnamemodify(a:folder, ':h')
  return !empty(program) || parent ==# a:folder ? program : s:in_project(parent)
endfunction

" The words that start the command, or none if it is missing.
function! vimcolorscheme#command#find() abort
  let chosen = get(g:, 'vimcolorscheme_command', '')
  if empty(chosen)
    let local = s:in_project(vimcolorscheme#template#folder())
    let chosen = empty(local) ? 'vimcolorscheme' : local
  endif
  let [name; arguments] = type(chosen) == v:t_list ? chosen : [chosen]
  let program = exepath(name =~# '^\~' ? fnamemodify(name, ':p') : name)
  return empty(program) ? [] : [program] + arguments
endfunction

" Whether the command is there. If not, the user is told.
function! vimcolorscheme#command#require() abort
  if !empty(vimcolorscheme#command#find())
    return 1
  endif
  let reason = 'The vimcolorscheme command was not found in node_modules/.bin or on the PATH'
  if !empty(get(g:, 'vimcolorscheme_command', ''))
    let reason = 'The command in g:vimcolorscheme_command was not found: ' .. string(g:vimcolorscheme_command)
  endif
  call vimcolorscheme#message#error(reason .. '. To install it, see :help vimcolorscheme-install')
  return 0
endfunction

function! s:run_in_neovim(words) abort
  let job = {'env': s:ENVIRONMENT, 'stdin': 'null', 'stdout_buffered': 1, 'stderr_buffered': 1}
  let [status] = jobwait([jobstart(a:words, job)])
  let [output, errors] = [get(job, 'stdout', ['']), get(job, 'stderr', [''])]
  return {'status': status, 'output': empty(output[-1]) ? output[:-2] : output, 'errors': errors}
endfunction

function! s:run_in_vim(words) abort
  let [output, errors] = [tempname(), tempname()]
  let streams = {'in_io': 'null', 'out_io': 'file', 'out_name': output, 'err_io': 'file', 'err_name': errors}
  let job = job_start(a:words, extend({'env': s:ENVIRONMENT}, streams))
  try
    while job_status(job) ==# 'run'
      sleep 10m
    endwhile
    return {'status': job_info(job).exitval, 'output': readfile(output), 'errors': readfile(errors)}
  finally
    " It still runs after CTRL-C.
    if job_status(job) ==# 'run'
      call job_stop(job)
    endif
    call delete(output)
    call delete(errors)
  endtry
endfunction

" Gives the exit `status`, and the lines of `output` and of `errors`.
function! vimcolorscheme#command#run(arguments) abort
  let words = vimcolorscheme#command#find() + a:arguments
  return has('nvim') ? s:run_in_neovim(words) : s:run_in_vim(words)
endfunction
