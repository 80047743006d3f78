title: How a call is written
# invocant: a term. method: its name. args: the arguments, without parentheses. {{result}} is the whole call.
takes: [invocant, method]
defaults: { args: '' }
plain: method
groups:
  # .= puts the result in a Scalar, and a hyper descends into a list, so these two suit single values.
  usual: [method, indirect, quoted, flattened, mutating, hyper]
  lists: [method, indirect, quoted, flattened]
  # For a routine that is also a sub, with the invocant as its first argument.
  routine: [method, sub]
  all: [method, sub, indirect, quoted, flattened, mutating, hyper, topic, maybe]
forms:
  method:
    gives: { result: '({{invocant}}).{{method}}({{args}})' }
  sub:
    gives: { result: '{{method}}(({{invocant}}), {{args}})' }
  indirect:
    gives: { result: '{{method}}(({{invocant}}): {{args}})' }
  quoted:
    gives: { result: '({{invocant}})."{{method}}"({{args}})' }
  flattened:
    gives: { result: '({{invocant}}).{{method}}(|\({{args}}))' }
  mutating:
    gives: { result: '(do { my $invocant = ({{invocant}}); $invocant .= {{method}}({{args}}); $invocant })' }
  hyper:
    gives: { result: '((({{invocant}}),)>>.{{method}}({{args}}))[0]' }
  topic:
    gives: { result: '(do given ({{invocant}}) { .{{method}}({{args}}) })' }
  maybe:
    gives: { result: '({{invocant}}).?{{method}}({{args}})' }
