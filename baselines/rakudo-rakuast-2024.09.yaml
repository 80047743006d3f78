# Known failures, by case id. --update-baseline rewrites the entries, and keeps reasons, links and comments.
format: 1
engine:
  name: rakudo-rakuast
  version: "2024.09"
cases:
  S02-bits/lexical/a-regex-may-not-contain-an-unspace:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S02-bits/lists/a-hash-variable-can-be-bound-only-to-something-associative:
    status: fail
    reason: "RakuAST lacks the check, and accepts code that must be refused."
  S02-bits/quoting/an-adverb-turns-one-kind-of-interpolation-on-or-off:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S02-bits/types/each-of-nests-the-element-type-one-level-deeper:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S02-bits/variables/an-array-variable-can-be-bound-only-to-something-positional:
    status: fail
    reason: "RakuAST lacks the check, and accepts code that must be refused."
  S02-bits/whatever/a-double-star-primes-a-closure-that-maps-over-all-its-arguments:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S04-control/exceptions/a-warning-goes-to-control-rather-than-catch:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S04-control/loops/a-loop-in-parentheses-gives-the-value-of-each-iteration:
    status: fail
    reason: "RakuAST does not implement the construct yet."
  S04-control/loops/goto-continues-at-a-labelled-statement:
    status: fail
    reason: "S04 and roast's S04-statements/goto.t (outside spectest.data) specify goto, and the docs' perl-func page says that it is not yet implemented."
  S05-regex/grammars/augmenting-the-regex-slang-adds-a-backslash-sequence:
    status: fail
    reason: "The Raku docs (Language/slangs, Language/variables) and roast S05-syntactic-categories/new-symbols.t promise augment slang, and roast skips it on Rakudo as not yet implemented."
  S05-regex/grammars/sym-matches-the-name-of-its-candidate:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S05-regex/matching/a-tie-between-tokens-of-one-length-goes-to-the-longer-literal-prefix:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S05-regex/substitution/tr-maps-a-range-of-characters-in-place:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S06-routines/arguments/a-required-parameter-cannot-follow-an-optional-one:
    status: fail
    reason: "RakuAST refuses the code, but not with the typed exception that the legacy front end throws."
  S06-routines/arguments/a-sigilless-parameter-does-not-make-an-item-of-a-list:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S06-routines/declarations/a-stubbed-sub-may-be-defined-later-in-the-same-scope:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S06-routines/introspection/default-is-a-closure-that-gives-the-default-value-and-undefined-without-one:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S06-routines/introspection/multi-invocant-is-false-after-a-double-semicolon:
    status: fail
    reason: "RakuAST does not honour the double semicolon in a signature."
  S06-routines/lvalues/binding-to-a-signature-matches-pairs-up-by-name:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S06-routines/modifiers/a-proto-refuses-arguments-that-a-candidate-would-have-taken:
    status: fail
    reason: "S06 (Routine modifiers) and the docs (Language/functions, proto) say that a proto validates the arguments, but Rakudo skips the type check of a {*} proto when the type is known only at run time."
  S06-routines/modifiers/an-only-sub-cannot-share-its-name-with-a-multi:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S06-routines/modifiers/candidates-that-differ-only-after-the-double-semicolon-are-ambiguous:
    status: fail
    reason: "RakuAST does not honour the double semicolon in a signature."
  S06-routines/modifiers/parameters-after-a-double-semicolon-do-not-make-a-candidate-narrower:
    status: fail
    reason: "RakuAST does not honour the double semicolon in a signature."
  S06-routines/operators/a-circumfix-operator-is-named-by-its-two-delimiters:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S06-routines/returning/leave-ends-the-innermost-block-with-a-value-and-the-routine-goes-on:
    status: fail
    reason: "S06 and roast S04-statements/leave.t promise leave, and roast marks it as not yet implemented on Rakudo."
  S06-routines/signatures/a-captured-type-constrains-a-variable-in-the-body-anew-for-each-call:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S06-routines/signatures/a-constant-after-the-arrow-is-returned-whatever-the-body-gives:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S06-routines/signatures/a-named-attributive-parameter-may-have-another-name-and-a-default:
    status: fail
    reason: "RakuAST does not store an attributive parameter in its attribute."
  S06-routines/signatures/a-parameter-with-the-twigil-stores-its-argument-in-the-attribute:
    status: fail
    reason: "RakuAST does not store an attributive parameter in its attribute."
  S06-routines/signatures/a-signature-after-an-parameter-constrains-the-code-passed:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S06-routines/signatures/an-attributive-parameter-needs-its-attribute-to-be-declared:
    status: fail
    reason: "RakuAST lacks the check, and accepts code that must be refused."
  S06-routines/signatures/an-invocant-can-be-a-type-capture-with-no-variable:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S06-routines/slurpies/a-required-parameter-cannot-follow-a-plus-slurpy:
    status: fail
    reason: "RakuAST refuses the code, but not with the typed exception that the legacy front end throws."
  S06-routines/slurpies/a-required-parameter-cannot-follow-a-slurpy-array:
    status: fail
    reason: "RakuAST refuses the code, but not with the typed exception that the legacy front end throws."
  S06-routines/slurpies/a-slurpy-block-parameter-refuses-an-argument-that-is-not-code:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S06-routines/slurpies/a-slurpy-block-parameter-takes-a-block-from-the-argument-list:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S06-routines/slurpies/a-slurpy-block-parameter-that-comes-first-leaves-the-rest-to-the-slurpy-array:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S06-routines/slurpies/a-slurpy-scalar-takes-no-second-argument:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S06-routines/slurpies/a-slurpy-scalar-takes-the-first-of-the-variadic-arguments:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S06-routines/slurpies/slurpy-scalars-fill-in-order-and-may-leave-the-slurpy-array-empty:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S06-routines/unpacking/a-block-that-takes-no-signature-cannot-have-a-placeholder:
    status: fail
    reason: "RakuAST refuses the code, but not with the typed exception that the legacy front end throws."
  S11-modules/modules/asking-for-6-c-keeps-the-rule-that-an-empty-is-the-match-s-payload:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S11-modules/modules/require-loads-a-file-at-run-time-and-imports-the-names-listed:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S12-objects/attributes-defaults/a-class-attribute-is-shared-by-the-type-its-instances-and-its-subclasses:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/attributes-defaults/a-default-cannot-use-the-dot-form-of-an-attribute:
    status: fail
    reason: "RakuAST lacks the check, and accepts code that must be refused."
  S12-objects/attributes/a-child-cannot-name-the-storage-of-a-parent-s-attribute:
    status: fail
    reason: "RakuAST refuses the code, but not with the typed exception that the legacy front end throws."
  S12-objects/attributes/a-native-str-attribute-starts-as-the-empty-string:
    status: fail
    reason: "The Raku docs (Language/nativetypes) say that natives always have a default, empty for str, but Rakudo leaves the attribute a null string that dies on use."
  S12-objects/attributes/an-attribute-cannot-be-declared-in-a-module:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S12-objects/classes-inheritance/a-class-that-is-not-trusted-may-not-call-a-private-method:
    status: fail
    reason: "RakuAST does not implement the construct yet."
  S12-objects/classes-inheritance/a-method-gathers-the-named-arguments-it-did-not-ask-for:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S12-objects/classes-inheritance/a-trusted-class-may-call-a-private-method-by-its-qualified-name:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S12-objects/classes-inheritance/the-methods-of-a-hidden-class-refuse-surplus-named-arguments:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/classes-inheritance/trust-does-not-pass-to-the-subclasses-of-the-trusted-class:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S12-objects/classes/a-stubbed-class-must-be-defined-later:
    status: fail
    reason: "RakuAST lacks the check, and accepts code that must be refused."
  S12-objects/construction-build-tweak/an-attribute-as-a-parameter-of-build-is-set-directly-whatever-its-sigil-or-privacy:
    status: fail
    reason: "RakuAST does not store an attributive parameter in its attribute."
  S12-objects/construction-build-tweak/an-attribute-parameter-of-build-defeats-the-default-even-with-no-argument:
    status: fail
    reason: "RakuAST does not store an attributive parameter in its attribute."
  S12-objects/construction-build-tweak/build-takes-the-place-of-setting-public-attributes-from-arguments:
    status: fail
    reason: "RakuAST does not store an attributive parameter in its attribute."
  S12-objects/construction-build-tweak/the-build-of-a-role-sets-the-role-s-attributes-in-the-composing-class:
    status: fail
    reason: "RakuAST does not store an attributive parameter in its attribute."
  S12-objects/construction-traits/an-attribute-that-is-required-must-be-given-to-new:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/construction-traits/an-undefined-argument-satisfies-is-required:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S12-objects/construction-traits/build-can-satisfy-is-required-without-any-argument:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/construction-traits/is-built-false-keeps-new-from-setting-a-public-attribute:
    status: fail
    reason: "RakuAST does not implement the construct yet."
  S12-objects/construction-traits/is-required-lets-a-definite-type-go-without-a-default-and-the-type-is-still-checked:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/construction-traits/the-exception-for-a-missing-required-attribute-carries-its-name-and-the-reason:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S12-objects/construction-traits/tweak-comes-too-late-to-satisfy-is-required:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/dispatch-constraints/a-subsignature-selects-by-the-shape-of-an-array:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/dispatch-constraints/a-type-capture-constrains-a-later-parameter:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S12-objects/dispatch-declarations/a-candidate-cannot-be-our-scoped-on-its-own:
    status: fail
    reason: "RakuAST lacks the check, and accepts code that must be refused."
  S12-objects/dispatch-declarations/a-multi-must-have-a-name:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S12-objects/dispatch-declarations/a-proto-may-not-follow-its-candidates:
    status: fail
    reason: "RakuAST refuses the code, but not with the typed exception that the legacy front end throws."
  S12-objects/dispatch-named/a-leading-double-semicolon-leaves-nothing-to-rank-but-the-arity:
    status: fail
    reason: "RakuAST does not honour the double semicolon in a signature."
  S12-objects/dispatch-named/role-parameters-after-a-double-semicolon-do-not-rank-the-variants-of-the-role:
    status: fail
    reason: "RakuAST does not honour the double semicolon in a signature."
  S12-objects/dispatch-parameters/a-definedness-constraint-does-not-outrank-its-bare-type:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/dispatch-ties/a-candidate-of-an-inner-scope-beats-the-same-signature-in-an-outer-scope:
    status: fail
    reason: "S12 makes the inner scope the first tiebreaker and roast S06-multi/lexical-multis.t tests it under a Rakudo todo; Rakudo calls it ambiguous."
  S12-objects/enums-roles/an-unknown-trait-on-an-enumeration-is-refused:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/enums/a-key-that-two-enumerations-share-must-be-qualified:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/enums/succ-and-pred-follow-the-order-of-declaration-and-stop-at-the-ends:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/meta-attributes/required-gives-1-or-the-reason-where-there-is-one:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S12-objects/meta-attributes/type-gives-the-constraint-of-an-attribute-which-includes-its-sigil:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/meta-classes/the-representation-cannot-be-chosen-after-the-class-was-stubbed:
    status: fail
    reason: "RakuAST lacks the check, and accepts code that must be refused."
  S12-objects/meta-custom/a-module-can-declare-a-new-package-keyword-through-exporthow:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S12-objects/methods-calls/the-indirect-object-form-puts-a-colon-after-the-invocant:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S12-objects/methods/a-private-call-from-outside-the-class-must-name-the-class:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S12-objects/mixin-types/set-is-mixin-marks-one-class-and-not-its-subclasses:
    status: fail
    reason: "The Raku docs (Type/Metamodel/Mixins) give set_is_mixin the type as its argument, as .^ passes it, but this Rakudo dropped the parameter and refuses the call."
  S12-objects/rebless-targets/a-mixin-of-an-unrelated-class-is-refused-when-neither-class-has-attributes:
    status: fail
    reason: "The Raku docs (Type/Metamodel/Primitives, rebless) say that the target must type-check against the current type, but Rakudo accepts any mixin type for an object without attributes."
  S12-objects/rebless-targets/marking-a-finished-class-with-set-is-mixin-does-not-make-it-a-legal-target:
    status: fail
    reason: "Its setup calls .^set_is_mixin as the Raku docs (Type/Metamodel/Mixins) give it, which this Rakudo refuses."
  S12-objects/roundtrip-limits/a-build-that-checks-a-range-refuses-the-copy-of-an-object-that-has-since-left-it:
    status: fail
    reason: "RakuAST does not store an attributive parameter in its attribute."
  S12-objects/roundtrip-limits/a-public-attribute-that-is-not-built-goes-back-to-its-default:
    status: fail
    reason: "RakuAST does not implement the construct yet."
  S12-objects/roundtrip-limits/a-required-private-attribute-set-by-build-makes-reading-back-throw:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S14-roles/parametric-types/a-class-inside-a-role-must-be-lexical:
    status: fail
    reason: "RakuAST lacks the check, and accepts code that must be refused."
  S14-roles/parametric-types/an-our-variable-cannot-be-declared-in-a-role:
    status: fail
    reason: "RakuAST lacks the check, and accepts code that must be refused."
  S14-roles/parametric-types/of-gives-a-parametric-type-its-single-argument:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S14-roles/parametric-types/of-is-refused-after-a-type-that-takes-no-parameter:
    status: fail
    reason: "RakuAST lacks the check, and accepts code that must be refused."
  S14-roles/parametric/a-role-can-pass-its-parameter-on-to-a-role-that-it-does:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S14-roles/parametric/a-role-can-take-named-parameters-and-use-them-as-attribute-defaults:
    status: fail
    reason: "RakuAST refuses at compile time code that the legacy front end accepts."
  S14-roles/parametric/one-class-can-compose-a-role-twice-with-different-types:
    status: fail
    reason: "RakuAST fails with an internal error of the compiler."
  S14-roles/roles/a-parameter-typed-with-class-refuses-another-class-that-does-the-role:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S14-roles/roles/a-role-cannot-name-an-attribute-that-only-the-class-declares:
    status: fail
    reason: "RakuAST refuses the code, but not with the typed exception that the legacy front end throws."
  S14-roles/roles/the-conjectured-role-private-attribute-declared-with-my-is-refused:
    status: fail
    reason: "RakuAST lacks the check, and accepts code that must be refused."
  S17-concurrency/processes/a-proc-async-may-be-given-its-program-and-arguments-as-path-and-args:
    status: fail
    reason: "The Proc::Async docs list a new candidate with named path and args, which Rakudo lacks and roast does not test, so the docs may be the side at fault."
  S17-concurrency/processes/a-proc-that-has-spawned-nothing-reads-back-from-raku:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S26-documentation/formatting-codes/an-x-code-lists-its-index-entries-after-a-bar:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S29-functions/builtins/the-sort-function-takes-its-values-as-separate-arguments-after-an-ordering:
    status: fail
    reason: "The List docs give sort a routine followed by a slurpy list, but Rakudo reports that call as ambiguous."
  S31-pragmas/pragmas/no-fatal-lets-a-try-block-store-a-failure:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S32-library/callable-routine/yada-is-true-only-for-a-stub:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S32-library/compile-errors/a-name-shared-by-two-named-parameters-is-reported:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S32-library/compile-errors/a-phaser-that-may-occur-only-once-is-named-when-repeated:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S32-library/compile-errors/a-placeholder-in-a-block-that-takes-no-signature-is-named:
    status: fail
    reason: "RakuAST refuses the code, but not with the typed exception that the legacy front end throws."
  S32-library/compile-errors/a-required-parameter-after-an-optional-one-is-reported-with-both-kinds:
    status: fail
    reason: "RakuAST refuses the code, but not with the typed exception that the legacy front end throws."
  S32-library/compile-errors/an-accessor-call-outside-a-method-is-named:
    status: fail
    reason: "RakuAST refuses the code, but not with the typed exception that the legacy front end throws."
  S32-library/compile-errors/an-undeclared-attribute-is-reported-with-its-package:
    status: fail
    reason: "RakuAST refuses the code, but not with the typed exception that the legacy front end throws."
  S32-library/compile-errors/stubs-that-were-never-defined-are-listed:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S32-library/io-constructors/a-special-path-requires-its-stream-which-may-be-given-as-the-named-argument-what:
    status: fail
    reason: "The IO::Special docs give new a required named argument what, but Rakudo takes only the positional form that roast uses, so the docs may be the side at fault."
  S32-library/new-collections/an-unread-seq-survives-a-round-trip:
    status: fail
    reason: "RakuAST compiles the code to something that behaves differently from the legacy front end."
  S32-library/new-collections/seq-new-without-an-iterator-is-empty:
    status: fail
    reason: "The docs (Type/Seq, method new) promise an empty Seq, but Rakudo makes an already consumed one, which is how its .raku writes a consumed Seq."
  S32-library/new-numbers/a-rational-over-a-subset-is-reduced-to-its-lowest-terms-too:
    status: fail
    reason: "The docs (Type/Rational) allow Rational[UInt] and promise that new reduces, but Rakudo tries to instantiate the subset when it has to reduce."
