title: The directives of sprintf
section: S32::Str/Str
source: Type/independent-routines#routine sprintf
cases:
  - name: a doubled percent sign is literal and takes no argument
    eval: sprintf('%d%%%d', 1, 2)
    raku: '"1\%2"'
  - name: the integer directives write in their base
    each:
      - { code: "sprintf('%i %u', -7, 7)", is: '-7 7' }
      - { code: "sprintf('%b %o', 10, 10)", is: 1010 12 }
      - { code: "sprintf('%x %X', 250, 250)", is: fa FA }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the integer directives lose no digit of a big number
    source: roast/S32-str/sprintf.t
    each:
      - { code: "sprintf('%d', 10 ** 25 + 1)", is: 10000000000000000000000001 }
      - { code: "sprintf('%x', 2 ** 72 + 10)", is: 100000000000000000a }
      - { code: "sprintf('%o', 2 ** 66)", is: 10000000000000000000000 }
      - { code: "sprintf('%b', 2 ** 70).chars", is: 71 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a negative number has a sign in every base
    source: roast/S32-str/sprintf.t
    each:
      - { code: "sprintf('%x', -255)", is: '-ff' }
      - { code: "sprintf('%b', -5)", is: '-101' }
      - { code: "sprintf('%o', -8)", is: '-10' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an integer directive truncates whatever number it gets
    source: roast/S32-str/sprintf.t
    each:
      - { code: "sprintf('%d', 2.9)", is: 2 }
      - { code: "sprintf('%d', -2.9e0)", is: '-2' }
      - { code: "sprintf('%x', '31')", is: 1f }
      - { code: "sprintf('%d', True)", is: 1 }
      - { code: "sprintf('%d', <0x10>)", is: 16 }
      - { code: "sprintf('%d', FatRat.new(7, 2))", is: 3 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a width pads on the left, or on the right after a minus, and never cuts
    each:
      - { code: "sprintf('[%4d]', -7)", is: '[  -7]' }
      - { code: "sprintf('[%2d]', 1234)", is: '[1234]' }
      - { code: "sprintf('[%-4s]', 'ab')", is: '[ab  ]' }
      - { code: "sprintf('[%-6.1f]', 2.5)", is: '[2.5   ]' }
      - { code: "sprintf('[%3c]', 65)", is: '[  A]' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: zeros pad between the sign and the digits
    each:
      - { code: "sprintf('%05d', -42)", is: '-0042' }
      - { code: "sprintf('%+05d', 42)", is: +0042 }
      - { code: "sprintf('%07.2f', -1.5)", is: '-001.50' }
      - { code: "sprintf('%08b', 5)", is: 00000101 }
      - { code: "sprintf('%04X', 171)", is: 00AB }
      - { code: "sprintf('%+011.2e', 31.5)", is: '+003.15e+01' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: left justification overrides zero padding for integers
    source: roast/S32-str/sprintf-d.t
    eval: sprintf('[%-05d]', 42)
    is: '[42   ]'
  - name: a plus or a space marks a number that is not negative, and the plus wins
    each:
      - { code: "sprintf('[%+d][%+d][%+d]', 1, 0, -1)", is: '[+1][+0][-1]' }
      - { code: "sprintf('[% d][% d]', 1, -1)", is: '[ 1][-1]' }
      - { code: "sprintf('[% +d][%+ d]', 1, 1)", is: '[+1][+1]' }
      - { code: "sprintf('[%+.1f][% .1f]', 1, 1)", is: '[+1.0][ 1.0]' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a hash adds the prefix of the base, except to zero
    each:
      - { code: "sprintf('%#x %#X', 171, 171)", is: 0xab 0XAB }
      - { code: "sprintf('%#b %#B', 5, 5)", is: 0b101 0B101 }
      - { code: "sprintf('%#o', 9)", is: 011 }
      - { code: "sprintf('%#x %#b', 0, 0)", is: 0 0 }
      - { code: "sprintf('%#.4x', 10)", is: 0x000a }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a precision on an integer is its least number of digits
    each:
      - { code: "sprintf('[%.3d]', 7)", is: '[007]' }
      - { code: "sprintf('[%5.3d]', 7)", is: '[  007]' }
      - { code: "sprintf('[%.1d]', 123)", is: '[123]' }
      - { code: "sprintf('[%06.3x]', 10)", is: '[   00a]' }
      - { code: "sprintf('[%.0d]', 0)", is: '[]' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a precision on a string cuts it
    each:
      - { code: "sprintf('[%.2s]', 'cedar')", is: '[ce]' }
      - { code: "sprintf('[%4.2s]', 'cedar')", is: '[  ce]' }
      - { code: "sprintf('[%.0s]', 'cedar')", is: '[]' }
      - { code: "sprintf('[%.2s]', 12345)", is: '[12]' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a string can be padded with zeros
    eval: sprintf('%04s', 'ab')
    is: 00ab
  - name: widths and precisions count graphemes
    source: S15/NFG
    each:
      - { code: "sprintf('[%3s]', 'é😀')", is: '[ é😀]' }
      - code: sprintf('%3s', "q\x[301]").ords
        is: 32 32 113 769
      - code: sprintf('%.1s', "q\x[301]z").ords
        is: 113 769
    eval: '{{code}}'
    is: '{{is}}'
  - name: the string directive uses Str, not gist
    each:
      - { code: "sprintf('%s', 1/4)", is: 0.25 }
      - { code: "sprintf('%s', <007>)", is: 007 }
      - { code: "sprintf('%s', my class C { method Str { 'str' }; method gist { 'gist' } }.new)", is: str }
      - code: sprintf('%s', 'k7' ~~ /\d/)
        is: 7
    eval: '{{code}}'
    is: '{{is}}'
  - name: a percent sign in an argument is only text
    eval: sprintf('%s|%s', '%d', '%%')
    is: '%d|%%'
  - name: the character directive takes any codepoint
    eval: sprintf('%c%c%c', 97, 233, 0x1F600)
    is: aé😀
  - name: the fixed directive gives six decimals unless told otherwise
    each:
      - { code: "sprintf('%f', 2)", is: 2.000000 }
      - { code: "sprintf('%f', 2/3)", is: 0.666667 }
      - { code: "sprintf('%F', -0.25)", is: '-0.250000' }
      - { code: "sprintf('%.0f', 7.2)", is: 7 }
      - { code: "sprintf('%.3f', '1.5')", is: 1.500 }
      - { code: "sprintf('%.1f', 1e15)", is: 1000000000000000.0 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: rounding to a precision carries into the whole part
    each:
      - { code: "sprintf('%.2f', 9.999)", is: 10.00 }
      - { code: "sprintf('%.1f', -0.96)", is: '-1.0' }
      - { code: "sprintf('%.3f', 0.0004)", is: 0.000 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the scientific directive has a signed exponent of at least two digits
    each:
      - { code: "sprintf('%e', 1234.5)", is: 1.234500e+03 }
      - { code: "sprintf('%.2E', 0.00123)", is: 1.23E-03 }
      - { code: "sprintf('%.1e', -2e100)", is: '-2.0e+100' }
      - { code: "sprintf('%.0e', 42)", is: 4e+01 }
      - { code: "sprintf('%e', 0)", is: 0.000000e+00 }
      - { code: "sprintf('[%10.1e]', 25)", is: '[   2.5e+01]' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the general directive counts significant digits and drops trailing zeros
    each:
      - { code: "sprintf('%g', 2.5)", is: 2.5 }
      - { code: "sprintf('%g', 1000)", is: 1000 }
      - { code: "sprintf('%.3g', 3.14159)", is: 3.14 }
      - { code: "sprintf('%.4g', 200.01)", is: 200 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the general directive turns scientific for large and small numbers
    each:
      - { code: "sprintf('%g', 1234567)", is: 1.23457e+06 }
      - { code: "sprintf('%.2g', 300)", is: 3e+02 }
      - { code: "sprintf('%G', 0.000025)", is: 2.5E-05 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: infinities and NaN are written by name
    source: roast/S32-str/sprintf.t
    each:
      - { code: "sprintf('%f %f %f', Inf, -Inf, NaN)", is: Inf -Inf NaN }
      - { code: "sprintf('%e %g', -Inf, NaN)", is: '-Inf NaN' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a star takes a width or a precision from the arguments, before the value
    each:
      - { code: "sprintf('[%*d]', 4, 7)", is: '[   7]' }
      - { code: "sprintf('[%.*f]', 1, 2.46)", is: '[2.5]' }
      - { code: "sprintf('[%*.*s]%s', 4, 2, 'cedar', '!')", is: '[  ce]!' }
      - { code: "sprintf('[%0*d]', 3, 7)", is: '[007]' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a negative width from a star justifies to the left
    eval: sprintf('[%*s]', -3, 'a')
    is: '[a  ]'
  - name: a negative precision from a star counts as none
    eval: sprintf('[%.*s]', -2, 'cedar')
    is: '[cedar]'
  - name: an index picks an argument out of order
    source: Type/independent-routines#routine sprintf
    each:
      - { code: "sprintf('%2$s %1$s', 'a', 'b')", is: b a }
      - { code: "sprintf('%2$03d %1$.1f', 5, 6)", is: 006 5.0 }
      - { code: "sprintf('%1$d %1$x', 255)", is: 255 ff }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an index does not move the next unindexed directive on
    eval: sprintf('%2$s %s %s', 'a', 'b')
    is: b a b
  - name: a list among the arguments is spread over the directives
    each:
      - { code: "my @a = 1, 2; sprintf('%d-%d', @a)", is: 1-2 }
      - { code: "sprintf('%d-%d-%d', 1, 2..3)", is: 1-2-3 }
      - { code: "sprintf('%d-%d', (1, 2).map(* + 1))", is: 2-3 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: too few or too many arguments are refused
    source: roast/S32-str/sprintf.t
    each:
      - code: sprintf('%s %s', 1)
      - code: sprintf('%s', 1, 2)
      - code: sprintf('%*d', 1)
    eval: '{{code}}'
    throws: { type: X::Str::Sprintf::Directives::Count, phase: run }
  - name: an unknown directive is refused
    source: roast/S32-str/sprintf.t
    each:
      - code: sprintf('%y', 1)
      - code: sprintf('%n', 1)
    eval: '{{code}}'
    throws: { type: X::Str::Sprintf::Directives::Unsupported, phase: run }
  - name: the method sprintf takes its invocant as the format and spreads a list
    source: Type/Cool#method sprintf
    features: [Cool.sprintf]
    each:
      - { code: "'%s:%03d'.sprintf('a', 5)", raku: '"a:005"' }
      - { code: "'%s-%s'.sprintf([1, 2])", raku: '"1-2"' }
      - { code: 12.sprintf, raku: '"12"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: the method printf prints its formatted invocant and no newline
    source: Type/Cool#method printf
    features: [Cool.printf]
    eval: "'%s=%.1f'.printf('k', 2)"
    stdout: k=2.0
  - name: fmt formats its invocant, by default as a string
    source: Type/Cool#method fmt
    features: [Cool.fmt]
    each:
      - { code: 255.fmt('%04x'), raku: '"00ff"' }
      - { code: "'ab'.fmt('<%3s>')", raku: '"< ab>"' }
      - { code: (1/8).fmt, raku: '"0.125"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a Format is text that formats its arguments when called
    source: Type/Format#method new
    features: [Format.new]
    language: 6.e
    eval: my $f = Format.new('%03d:%s'); $f(7, 'a'), $f.Str
    is: 007:a %03d:%s
  - name: a Format describes its directives
    source: Type/Format
    features: ['{{routine}}']
    language: 6.e
    setup: my $f = Format.new('%3s=%x');
    each:
      - { routine: Format.directives, code: $f.directives, is: s x }
      - { routine: Format.arity, code: $f.arity, is: 2 }
      - { routine: Format.count, code: $f.count, is: 2 }
      - { routine: Format.Callable, code: "$f.Callable.('abc', 255)", is: abc=ff }
    eval: '{{code}}'
    is: '{{is}}'
