title: Where a container lives that a routine may write to
# value: what it holds at first. {{place}} is a term that names the container.
takes: [value]
plain: variable
groups:
  basic: [variable, element, accessor]
forms:
  variable:
    setup: my $place = ({{value}});
    gives: { place: $place }
  element:
    setup: my @place = 0, ({{value}});
    gives: { place: '@place[1]' }
  last-element:
    setup: my @place = 0, ({{value}});
    gives: { place: '@place[*-1]' }
  hash-value:
    setup: my %place = key => ({{value}});
    gives: { place: '%place<key>' }
  nested:
    setup: my %place = key => [0, ({{value}})];
    gives: { place: '%place<key>[1]' }
  accessor:
    setup: |
      my class Place { has $.place is rw }
      my $place = Place.new(place => ({{value}}));
    gives: { place: $place.place }
  dynamic:
    setup: my $*place = ({{value}});
    gives: { place: $*place }
