title: Infixes with one operand or none
section: S03/Reduction operators
source: S03/Reduction operators
cases:
  - name: an infix with no operands gives its identity
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: '+', want: 0 }
      - { op: '-', want: 0 }
      - { op: '*', want: 1 }
      - { op: '**', want: 1 }
      - { op: lcm, want: 1 }
      - { op: '+&', want: '-1' }
      - { op: '+|', want: 0 }
      - { op: '+^', want: 0 }
      - { op: '~', want: '""' }
      - { op: '~|', want: '""' }
      - { op: '~^', want: '""' }
      - { op: '?&', want: 'Bool::True' }
      - { op: '?|', want: 'Bool::False' }
      - { op: '?^', want: 'Bool::False' }
      - { op: min, want: Inf }
      - { op: max, want: '-Inf' }
      - { op: ',', want: () }
    eval: infix:<{{op}}>()
    raku: '{{want}}'
  - name: an infix that has no identity fails with no operands
    features: ['operators.infix:{{quoted}}']
    each:
      - { op: '/', quoted: '</>' }
      - { op: '%', quoted: '<%>' }
      - { op: x, quoted: '<x>' }
      - { op: xx, quoted: '<xx>' }
      - { op: '+<', quoted: '«+<»' }
      - { op: '+>', quoted: '«+>»' }
      - { op: '~&', quoted: '<~&>' }
    eval: my $r = &[{{op}}](); $r.^name, $r.defined
    is: Failure False
  - name: a comparison of fewer than two operands is true
    features: ['operators.infix:{{quoted}}']
    each:
      - { op: '==', quoted: '<==>' }
      - { op: '!=', quoted: '<!=>' }
      - { op: '<', quoted: '«<»' }
      - { op: '<=', quoted: '«<=»' }
      - { op: '>', quoted: '«>»' }
      - { op: '>=', quoted: '«>=»' }
      - { op: eq, quoted: '<eq>' }
      - { op: ne, quoted: '<ne>' }
      - { op: lt, quoted: '<lt>' }
      - { op: le, quoted: '<le>' }
      - { op: gt, quoted: '<gt>' }
      - { op: ge, quoted: '<ge>' }
      - { op: before, quoted: '<before>' }
      - { op: after, quoted: '<after>' }
      - { op: eqv, quoted: '<eqv>' }
      - { op: '===', quoted: '<===>' }
      - { op: '=:=', quoted: '<=:=>' }
    eval: my &f = &[{{op}}]; f(), f(0), (f(0, 1) && f(1, 0) && f(0, 0))
    raku: (Bool::True, Bool::True, Bool::False)
  - name: a numeric infix with one operand gives it back
    features: ['operators.infix:{{quoted}}']
    each:
      - { op: '+', quoted: '<+>' }
      - { op: '*', quoted: '<*>' }
      - { op: '/', quoted: '</>' }
      - { op: '%', quoted: '<%>' }
      - { op: '**', quoted: '<**>' }
      - { op: '+&', quoted: '<+&>' }
      - { op: '+|', quoted: '<+|>' }
      - { op: '+^', quoted: '<+^>' }
      - { op: '+<', quoted: '«+<»' }
      - { op: '+>', quoted: '«+>»' }
    eval: '&[{{op}}](6)'
    raku: 6
  - name: minus with one operand does not subtract it from anything
    features: ['operators.infix:<->']
    eval: ([-] 6), ([-] 6, 1)
    raku: (6, 5)
  - name: gcd and lcm of one integer are that integer
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: gcd }
      - { op: lcm }
    eval: infix:<{{op}}>(6)
    raku: 6
  - name: a string infix with one operand stringifies it
    basis: observed
    source: roast/S03-operators/reduce-le1arg.t
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: '~' }
      - { op: x }
      - { op: '~&' }
      - { op: '~|' }
      - { op: '~^' }
    eval: infix:<{{op}}>(6)
    raku: '"6"'
  - name: a boolean infix with one operand gives its truth
    source: roast/S03-operators/boolean-bitwise.t
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: '?&' }
      - { op: '?|' }
      - { op: '?^' }
    eval: infix:<{{op}}>(6), infix:<{{op}}>("")
    raku: (Bool::True, Bool::False)
  - name: one value alone is divisible
    features: ['operators.infix:<%%>']
    eval: infix:<%%>(7), infix:<%%>(7, 2)
    raku: (Bool::True, Bool::False)
  - name: one value alone is approximately equal
    features: ['operators.infix:<=~=>']
    eval: infix:<=~=>(7), infix:<=~=>(7, 8)
    raku: (Bool::True, Bool::False)
  - name: xx with one operand gives it back
    features: ['operators.infix:<xx>']
    eval: infix:<xx>(6)
    raku: 6
  - name: reducing nothing with a short-circuit operator gives its identity
    each:
      - { op: '&&', want: 'Bool::True' }
      - { op: '||', want: 'Bool::False' }
      - { op: '^^', want: 'Bool::False' }
      - { op: '//', want: Any }
      - { op: and, want: 'Bool::True' }
      - { op: or, want: 'Bool::False' }
    eval: '[{{op}}] ()'
    raku: '{{want}}'
  - name: reducing nothing with a junctive operator gives an empty junction
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: '&', want: all() }
      - { op: '|', want: any() }
      - { op: '^', want: one() }
    eval: ([{{op}}] ()).raku
    is: '{{want}}'
