title: The methods of an allomorph
section: S02/Allomorphic value semantics
source: Type/Allomorph
cases:
  - name: the case methods of an allomorph use its text and give a plain string
    features: ['{{routine}}']
    setup: my $n = IntStr.new(7, 'séVen UP');
    each:
      - { routine: Allomorph.uc, code: $n.uc, raku: '"SÉVEN UP"' }
      - { routine: Allomorph.lc, code: $n.lc, raku: '"séven up"' }
      - { routine: Allomorph.fc, code: $n.fc, raku: '"séven up"' }
      - { routine: Allomorph.tc, code: $n.tc, raku: '"SéVen UP"' }
      - { routine: Allomorph.tclc, code: $n.tclc, raku: '"Séven up"' }
      - { routine: Allomorph.samecase, code: $n.samecase('aA'), raku: '"sÉVEN UP"' }
      - { routine: Allomorph.samemark, code: $n.samemark('a'), raku: '"seVen UP"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: trimming an allomorph gives a plain string
    features: ['{{routine}}']
    setup: my $n = IntStr.new(7, " 07\n");
    each:
      - { routine: Allomorph.trim, code: $n.trim, raku: '"07"' }
      - { routine: Allomorph.trim-leading, code: $n.trim-leading, raku: '"07\n"' }
      - { routine: Allomorph.trim-trailing, code: $n.trim-trailing, raku: '" 07"' }
      - { routine: Allomorph.chomp, code: $n.chomp, raku: '" 07"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a method that changes nothing in an allomorph's text still gives a plain string
    features: ['{{routine}}']
    each:
      - { routine: Allomorph.trim, code: <07>.trim }
      - { routine: Allomorph.chomp, code: <07>.chomp }
      - { routine: Allomorph.subst, code: "<07>.subst('x', 'y')" }
      - { routine: Allomorph.substr, code: <07>.substr(0) }
    eval: '{{code}}'
    raku: '"07"'
  - name: the pieces of an allomorph come from its text as written
    features: ['{{routine}}']
    each:
      - { routine: Allomorph.chop, code: <1.500>.chop, raku: '"1.50"' }
      - { routine: Allomorph.flip, code: <0x1F>.flip, raku: '"F1x0"' }
      - { routine: Allomorph.substr, code: '<007>.substr(1, 2)', raku: '"07"' }
      - { routine: Allomorph.comb, code: <1e1>.comb.List, raku: '("1", "e", "1")' }
      - { routine: Allomorph.split, code: <1_000>.split('_').List, raku: '("1", "000")' }
      - { routine: Allomorph.subst, code: '<007>.subst(0, 1, :g)', raku: '"117"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: changing the text of an allomorph in place leaves a plain string
    features: ['{{routine}}']
    each:
      - routine: Allomorph.subst-mutate
        code: my $n = <007>; my $m = $n.subst-mutate(/0/, '1'); "$m", $n.^name, "$n"
        is: 0 Str 107
      - { routine: Allomorph.substr-rw, code: "my $n = <007>; $n.substr-rw(1, 1) = '5'; $n.^name, $n", is: Str 057 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: succ and pred of an allomorph use its number
    features: ['{{routine}}']
    each:
      - { routine: Allomorph.succ, code: <007>.succ, raku: 8 }
      - { routine: Allomorph.succ, code: <-1.5>.succ, raku: '-0.5' }
      - { routine: Allomorph.pred, code: <00>.pred, raku: '-1' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: the truth of an allomorph is that of its number
    source: Type/Allomorph#method Bool
    features: [Allomorph.Bool]
    each:
      - code: <0>.Bool, <01>.Bool
      - code: <0e0>.Bool, IntStr.new(1, '').Bool
    eval: '{{code}}'
    is: False True
  - name: an allomorph accepts a number by value and a string by text
    source: Type/Allomorph#method ACCEPTS
    features: [Allomorph.ACCEPTS]
    each:
      - code: <05>.ACCEPTS(5e0), <05>.ACCEPTS(6)
      - code: <05>.ACCEPTS('05'), <05>.ACCEPTS('5')
      - code: <05>.ACCEPTS(<5.0>), <05>.ACCEPTS(IntStr.new(6, '05'))
    eval: '{{code}}'
    is: True False
  - name: raku shows both halves of an allomorph
    source: Type/Allomorph#method raku
    features: [Allomorph.raku]
    each:
      - { code: <007>.raku, is: 'IntStr.new(7, "007")' }
      - { code: <1.50>.raku, is: 'RatStr.new(1.5, "1.50")' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the identity of an allomorph depends on both halves
    source: Type/Allomorph#method WHICH
    features: [Allomorph.WHICH]
    eval: <7>.WHICH.^name, <7>.WHICH eq val('7').WHICH, <7>.WHICH eq <07>.WHICH, <7>.WHICH eq 7.WHICH
    is: ValueObjAt True False False
  - name: cmp orders allomorphs by number and then by text
    source: Type/Allomorph#infix cmp
    features: [Allomorph.infix:<cmp>]
    each:
      - { code: <9> cmp <10>, raku: Order::Less }
      - { code: <7> cmp <07>, raku: Order::More }
      - { code: <7> cmp <7>, raku: Order::Same }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: eqv needs the same type, number and text of two allomorphs
    source: Type/Allomorph#infix eqv
    features: [Allomorph.infix:<eqv>]
    eval: <7> eqv val('7'), <7> eqv <07>, IntStr.new(7, 'x') eqv RatStr.new(7.0, 'x')
    is: True False False
