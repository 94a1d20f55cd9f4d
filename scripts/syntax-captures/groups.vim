" Writes to $REPLY the syntax group of each character of the files in $FILES, and what each group links to.
syntax on
let s:files = []
for s:path in json_decode($FILES)
  execute 'noautocmd edit' fnameescape(s:path)
  let &filetype = $FILETYPE
  syntax sync fromstart
  call add(s:files, map(getline(1, '$'), {row, text -> map(range(len(text)), {column -> synIDattr(synID(row + 1, column + 1, 1), 'name')})}))
endfor

" A group with attributes of its own is left out.
let s:links = {}
for s:group in hlget()
  if has_key(s:group, 'linksto') || get(s:group, 'cleared')
    let s:links[s:group.name] = get(s:group, 'linksto', 'NONE')
  endif
endfor
call writefile([json_encode({'files': s:files, 'links': s:links})], $REPLY)
qall!
