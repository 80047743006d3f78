title: How a value is held
# value: an expression. {{it}} is a term that gives it.
takes: [value]
plain: literal
groups:
  usual: [literal, scalar, bound, sigilless, attribute, returned]
  basic: [literal, scalar, returned]
  # Those that add no Scalar, and so leave a list flat; then those that do.
  bare: [literal, bound, sigilless, returned]
  item: [scalar, attribute, element, hash-value]
forms:
  literal:
    gives: { it: '({{value}})' }
  scalar:
    setup: my $held = ({{value}});
    gives: { it: $held }
  bound:
    setup: my $held := ({{value}});
    gives: { it: $held }
  sigilless:
    setup: my \held = ({{value}});
    gives: { it: held }
  attribute:
    setup: |
      my class Holder { has Mu $.held is rw }
      my $holder = Holder.new(held => ({{value}}));
    gives: { it: $holder.held }
  returned:
    setup: sub held() { return ({{value}}) }
    gives: { it: held() }
  element:
    setup: my @held; @held[0] = ({{value}});
    gives: { it: '@held[0]' }
  hash-value:
    setup: my %held; %held<key> = ({{value}});
    gives: { it: '%held<key>' }
