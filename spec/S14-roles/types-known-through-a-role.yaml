title: Types that a role learns from its parent or its argument
section: S14/Roles
cases:
  - name: a role matches the distant ancestors of the parent that it carries
    source: roast/S14-roles/typecheck.t
    setup: role A { }; class G does A { }; class P is G { }
    each:
      - { id: plain, roles: 'role R is P { }', type: R }
      - { id: curried, roles: 'role R[::T] is P { }', type: 'R[Int]' }
    eval: '{{roles}}; {{type}} ~~ G, {{type}} ~~ A, {{type}} ~~ Int'
    is: True True False
  - name: the raku of a typed array in a role names the type argument
    section: S14/Parametric Roles
    source: Language/objects#Parameterized roles
    each:
      - { id: variable, body: 'method a { my T @a = 1; @a }' }
      - { id: attribute, body: 'has T @.a = 1' }
    eval: role R[::T] { {{body}} }; R[Int].new.a.raku, R[Real].new.a.raku
    is: Array[Int].new(1) Array[Real].new(1)
