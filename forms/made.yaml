title: How an object is made
# class: the name of a class that the setup declares. args: the named arguments. {{made}} is the object.
takes: [class]
defaults: { args: '' }
plain: new
groups:
  basic: [new, bless, clone, subclass]
forms:
  new:
    gives: { made: '{{class}}.new({{args}})' }
  bless:
    gives: { made: '{{class}}.bless({{args}})' }
  clone:
    gives: { made: '{{class}}.new({{args}}).clone' }
  subclass:
    setup: class Heir is {{class}} { }
    gives: { made: 'Heir.new({{args}})' }
  declaration:
    gives: { made: '(my {{class}} $ .= new({{args}}))' }
  flattened:
    gives: { made: '{{class}}.new(|%({{args}}))' }
