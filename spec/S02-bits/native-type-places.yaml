title: Native types wherever a type stands
section: S02/Native types
source: Language/nativetypes
cases:
  - name: a native {{type}} keeps a value that fits, and gives it back boxed
    forms: typed.basic
    each:
      - { type: num, value: 0.5e0, box: Num }
      - { type: str, value: '"ab"', box: Str }
    eval: "{{through}}({{value}}).^name, {{through}}({{value}}).raku"
    is: "{{box}} {{value}}"
  - name: a small native integer keeps only its low bits
    source: Language/numerics#Overflow/Underflow
    forms: typed
    with:
      type: uint8
    eval: "{{through}}(258)"
    is: 2
    except:
      hash-value, hash-key: hashes cannot be native
      role-attribute, role-parameter: a native type cannot be a role's argument
      return: a return type checks the value and does not store it
  - name: a native integer refuses an integer of more than 64 bits
    source: roast/S02-types/int-uint.t
    forms: typed.basic
    with:
      type: int
    eval: "{{through}}(2 ** 64)"
    refused:
      unlike: "{{through}}(2 ** 62)"
      is: 4611686018427387904
      phase: run
    except:
      parameter: a rule of S02/Parameter types states it
      return: a return type checks the value and does not store it
  - name: a native integer refuses a type object
    source: roast/S02-types/native.t
    forms: typed.basic
    with:
      type: int
    eval: "{{through}}(Int)"
    refused:
      unlike: "{{through}}(1)"
      is: 1
      phase: run
    except:
      variable: a rule of S02/Variables Containing Undefined Values states it
      return: a return type checks the value and does not store it
  - name: a native integer takes an enum key, a Bool or an allomorph as a plain number
    basis: observed
    forms: typed.basic
    with:
      type: int
    eval: "{{through}}(More), {{through}}(True), {{through}}(<7>)"
    raku: (1, 1, 7)
    except:
      return: a return type checks the value and does not store it
  - name: a required native attribute accepts zero
    source: Type/Attribute#trait is required
    eval: |
      class C { has int $.n is required }
      print C.new(n => 0).n; C.new
    stdout: '0'
    throws: { type: X::Attribute::Required, phase: run }
  - name: a num32 rounds what it stores to single precision
    source: Language/nativetypes#Types with native representation and size
    forms: typed.basic
    with:
      type: num32
    eval: "{{through}}(16777217e0)"
    is: 16777216
    except:
      return, parameter: only storage is promised to have that size
