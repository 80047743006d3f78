title: How far the name of a lexical type or term reaches
section: S02/Scope declarators
source: 'Language/variables#The my declarator'
cases:
  - name: a lexical enum key hides a class of its name only inside its block
    each:
      - { code: '{ my enum E <A Key>; print Key.value }' }
      - { code: 'sub f { my enum E <A Key>; -> { print Key.value } }; f()()' }
      - { code: 'for 1 { my enum E <A Key>; print +Key }' }
    eval: class Key { method value { "class" } }; {{code}}; print Key.value
    stdout: 1class

  - name: a routine keeps the lexical name where it was written though its caller has another
    each:
      - { outer: 'constant K = 1', inner: 'constant K = 2', use: K }
      - { outer: 'class K { method m { 1 } }', inner: 'class K { method m { 2 } }', use: K.m }
      - { outer: 'enum E <J K>', inner: 'enum F <H I K>', use: '+K' }
      - { outer: subset K where 1, inner: subset K where 2, use: '(1, 2).first(K)' }
    eval: my {{outer}}; sub f { {{use}} }; sub g { my {{inner}}; f(), {{use}} }; g(), {{use}}
    is: 1 2 1

  - name: a lexical type cannot constrain a parameter after its block
    each:
      - { type: 'class T { }' }
      - { type: 'role T { }' }
      - { type: subset T of Int }
    eval: '{ my {{type}} }; sub f(T $x) { }'
    throws: { type: X::Parameter::InvalidType, phase: compile }

  - name: a type without my is still a term after its block
    section: S10/Packages
    source: 'Language/variables#The our declarator'
    eval: '{ class A { }; role R { }; subset S of Int }; (1 ?? A !! 0).^name, (1 ?? R !! 0).^name, (1 ?? S !! 0).^name'
    is: A R S

