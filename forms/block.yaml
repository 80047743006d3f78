title: Which kind of block holds some statements
# body: statements. {{block}} is one statement that runs them once. It may follow do.
takes: [body]
plain: bare
groups:
  usual: [bare, if, given, when, for, repeat, do, closure, sub, method]
  basic: [bare, if, for, sub]
  # Those whose value is that of the body, unlike a loop.
  valued: [bare, if, else, given, when, closure, sub, method]
  # Those that are part of the routine around them.
  inline: [bare, if, given, when, for, repeat, try, closure]
  # Those that leave $_ as it is outside.
  topicless: [bare, if, else, repeat, do, try, closure]
forms:
  bare:
    gives: { block: '{ {{body}} }' }
  if:
    gives: { block: 'if 1 { {{body}} }' }
  else:
    gives: { block: 'if 0 { } else { {{body}} }' }
  given:
    gives: { block: 'given 1 { {{body}} }' }
  when:
    gives: { block: 'given 1 { when 1 { {{body}} } }' }
  for:
    gives: { block: 'for 1 { {{body}} }' }
  repeat:
    gives: { block: 'repeat { {{body}} } while 0' }
  do:
    gives: { block: 'do { {{body}} }' }
  try:
    gives: { block: 'try { {{body}} }' }
  closure:
    gives: { block: '(-> { {{body}} })()' }
  sub:
    gives: { block: '(sub () { {{body}} })()' }
  method:
    gives: { block: '(class { method go() { {{body}} } }).go' }
