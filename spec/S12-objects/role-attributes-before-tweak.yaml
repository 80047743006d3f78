title: Attributes of a role that no constructor argument reaches
section: S12/Construction and Initialization
cases:
  - name: the TWEAK of a class finds the private attributes of its role empty and can fill them
    source: roast/S12-construction/TWEAK.t
    eval: 'role R { has $!s; has @!a; has %!h; method go { $!s++; @!a.push(2); %!h<k> += 3 }; method all { $!s, @!a, %!h<k> } }; class C does R { submethod TWEAK { self.go } }; C.new.all, C.new.all'
    is: 1 2 3 1 2 3
