title: Strings as numbers and other values
section: S32::Str/Str
source: Type/Str
cases:
  - name: Numeric reads an integer of any size exactly
    source: roast/S32-str/numeric.t
    features: [Str.Numeric]
    eval: "'123456789012345678901234567890'.Numeric"
    raku: '123456789012345678901234567890'
  - name: Numeric reads radix prefixes, but a leading zero is none
    source: roast/S32-str/numeric.t
    features: [Str.Numeric]
    each:
      - { code: "'0b101'", raku: 5 }
      - { code: "'-0o17'", raku: '-15' }
      - { code: "'0xfF'", raku: 255 }
      - { code: "'0d19'", raku: 19 }
      - { code: "'017'", raku: 17 }
      - { code: "':36<z>'", raku: 35 }
      - { code: "'0x1.8'", raku: 1.5 }
      - { code: "'-:2<10.1>'", raku: '-2.5' }
    eval: '{{code}}.Numeric'
    raku: '{{raku}}'
  - name: Numeric ignores surrounding whitespace, even around nothing
    source: Type/Str#method Numeric
    features: [Str.Numeric]
    each:
      - { code: '" \t+7\n"', raku: 7 }
      - code: "''"
        raku: 0
      - { code: "'  '", raku: 0 }
    eval: '{{code}}.Numeric'
    raku: '{{raku}}'
  - name: Numeric reads the digits of any script
    source: Type/Str#method Numeric
    features: [Str.Numeric]
    each:
      - { code: '''٤٢''', raku: 42 }
      - { code: '''１.５''', raku: 1.5 }
    eval: '{{code}}.Numeric'
    raku: '{{raku}}'
  - name: Numeric reads the Unicode minus
    source: Type/Str#method Numeric
    features: [Str.Numeric]
    eval: "'−1.5'.Numeric, '5e−1'.Numeric"
    raku: (-1.5, 0.5e0)
  - name: Numeric fails on numerals that are not plain decimal digits
    source: Type/Str#method Numeric
    each:
      - code: "'Ⅻ'"
      - code: "'²'"
      - code: '"7\x[308]"'
    eval: my $r = {{code}}.Numeric; $r.^name, $r.exception.^name
    is: Failure X::Str::Numeric
  - name: Int reads any number and truncates it
    source: Type/Str#method Int
    features: [Str.Int]
    each:
      - { code: "'-3.9'", raku: '-3' }
      - { code: "'1e3'", raku: 1000 }
      - { code: "'7/2'", raku: 3 }
      - { code: "' 0x10 '", raku: 16 }
      - { code: "'99999999999999999999.9'", raku: 99999999999999999999 }
      - { code: "'-18446744073709551617'", raku: '-18446744073709551617' }
      - { code: "'0x10000000000000001'", raku: '18446744073709551617' }
    eval: '{{code}}.Int'
    raku: '{{raku}}'
  - name: Num reads any number and keeps the sign of zero
    source: Type/Str#method Num
    features: [Str.Num]
    each:
      - { code: "'1/4'", raku: 0.25e0 }
      - { code: "'0b11'", raku: 3e0 }
      - { code: "'-0'", raku: '-0e0' }
      - { code: "'1e400'", raku: Inf }
    eval: '{{code}}.Num'
    raku: '{{raku}}'
  - name: Rat reads a decimal exactly
    source: Type/Str#method Rat
    features: [Str.Rat]
    each:
      - { code: "'0.1'", is: Rat 1 10 }
      - { code: "'3'", is: Rat 3 1 }
      - { code: "'-6/4'", is: Rat -3 2 }
    eval: my $r = {{code}}.Rat; $r.^name, $r.nude
    is: '{{is}}'
  - name: only the empty string is false
    source: Type/Str#method Bool
    features: [Str.Bool]
    eval: "''.Bool, '0'.Bool, ' '.Bool, 'False'.Bool"
    is: False True True True
  - name: parse-base reads signs, fractions and letters of either case
    source: Type/Str#routine parse-base
    features: [Str.parse-base]
    each:
      - { code: "'-fF'.parse-base(16)", raku: '-255' }
      - { code: "'+10.1'.parse-base(2)", raku: 2.5 }
      - { code: "'zzzzzzzzzzzzzz'.parse-base(36)", raku: 6140942214464815497215 }
      - { code: "parse-base('21', 3)", raku: 7 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: parse-base fails on a base outside 2 to 36
    source: roast/S32-str/parse-base.t
    each:
      - code: "'0'.parse-base(1)"
      - code: "'0'.parse-base(37)"
    eval: my $r = {{code}}; $r.^name, $r.exception.^name
    is: Failure X::Syntax::Number::RadixOutOfRange
  - name: val leaves what is not a number a plain string
    source: Type/Str#routine val
    features: [Str.val]
    each:
      - { text: 12kg }
      - { text: 1.2.3 }
    eval: val('{{text}}').raku, val('12').^name
    is: '"{{text}}" IntStr'
  - name: val can be told to fail instead
    source: Type/Str#routine val
    features: [Str.val]
    eval: my $r = val('12kg', :val-or-fail); $r.^name, $r.exception.^name
    is: Failure X::Str::Numeric
  - name: a string coerces to a Version
    source: Type/Str#method Version
    features: [Str.Version]
    eval: "'1.20.3'.Version"
    raku: v1.20.3
  - name: a string coerces to a Date
    source: Type/Str#method Date
    features: [Str.Date]
    eval: "'2020-02-29'.Date"
    raku: Date.new(2020,2,29)
  - name: a string coerces to a DateTime, at midnight if it has no time
    source: Type/Str#method DateTime
    features: [Str.DateTime]
    each:
      - { code: "'2020-02-29T01:02:03+01:00'.DateTime.posix", raku: 1582934523 }
      - { code: "'2020-02-29'.DateTime.posix", raku: 1582934400 }
    eval: '{{code}}'
    raku: '{{raku}}'
