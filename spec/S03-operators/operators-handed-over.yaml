title: Operators that are passed to a routine, or stand in its arguments
section: S03/Turning an infix operator into a noun
cases:
  - name: a short-circuit operator can be the function of a fold
    source: roast/S32-list/reduce.t and Type/List#routine produce
    each:
      - { code: '(1, 0, 2).reduce(&[&&]), (0, 3, 2).reduce(&[||]), (Any, 0, 2).reduce(&[//]), (0, 4, 0).reduce(&[^^])', want: 0 3 0 4, id: reduce }
      - { code: 'reduce(&[and], 1, 2, 3), reduce(&[or], 0, 2, 3)', want: 3 2, id: loose }
      - { code: '(1, 0, 2).produce(&[&&]), produce(&[||], (0, 3, 2))', want: 1 0 0 0 3 3, id: produce }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a named argument keeps its name whichever operator makes its value
    section: S06/Named arguments
    source: roast/S03-metaops/reverse.t and Language/syntax#Adverbial pairs (colon pairs)
    each:
      - { id: meta, code: 'f(:k($n R- 7)), f(k => 1 R~ $n), f(:k([+] $n, 1)), f(:k(1 Z+ 3)), f(:k($n += 4))', want: 5 21 3 4 6 }
      - { id: plain, code: 'f(:k(1 ?? 3 !! 4)), f(:k(0 || $n)), f(:k(1 < $n < 3)), f(:k(2 * 3))', want: 3 2 True 6 }
      - { id: negated, code: 'f(:k($n !== 2))', want: 'False' }
      - { id: smartmatch, code: 'f(:k($n ~~ Str))', want: 'False' }
      - { id: native, code: 'my int $i = 3; f(:k($i++))', want: 3 }
    eval: 'sub f(:$k) { $k }; my $n = 2; {{code}}'
    is: '{{want}}'
