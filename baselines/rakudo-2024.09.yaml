# Known failures, by case id. --update-baseline rewrites the entries, and keeps reasons, links and comments.
format: 1
engine:
  name: rakudo
  version: "2024.09"
cases:
  S02-bits/name-lookup/a-call-frame-gives-its-lexicals-after-its-routine-has-returned:
    status: fail
    reason: "The optimizer has removed the variable. Type/CallFrame (method my) shows this use."
  S02-bits/native-type-places/a-required-native-attribute-accepts-zero:
    status: fail
    reason: "A native attribute that was given 0 counts as not given. Type/Attribute (trait is required) asks only that a value be supplied."
  S02-bits/thunks-inside-primed-code/a-block-or-a-thunk-inside-a-primed-expression-sees-the-variables-of-the-present-call+n-n-aa2bc6:
    status: fail
    reason: "2022.12 and 2024.09 give an interpolated block in a primed expression the variable of the latest call. S04 (When is a closure not a closure) has each closure keep its own lexical scope."
  S03-operators/assignment-forms/read-only-binding-makes-an-alias-that-cannot-be-assigned-to:
    status: fail
    reason: "roast/S03-binding/ro.t requires ::= and skips it for Rakudo, which has not implemented it."
  S03-operators/hyper-operators/a-hypered-assignment-operator-changes-each-element-in-place+my-a-any-0-a-7-a-fbc8ab:
    status: fail
    reason: "S03/Nesting of metaoperators lets any assignment operator be hypered, but Rakudo's compiler crashes on //= there."
  S03-operators/hyper-result-storage/the-arrays-in-the-result-of-a-hyper-operator-are-new-and-writable+a-1-1-3ebaf4:
    status: fail
    reason: "2022.12 and 2024.09 give an Array whose elements have no containers. roast/S03-metaops/hyper.t has an array built by a hyper operator mutable."
  S03-operators/hyper-result-storage/the-arrays-in-the-result-of-a-hyper-operator-are-new-and-writable+a-a84d12:
    status: fail
    reason: "2022.12 and 2024.09 give an Array whose elements have no containers. roast/S03-metaops/hyper.t has an array built by a hyper operator mutable."
  S03-operators/hyper-result-storage/the-results-of-a-hyper-operator-need-not-have-the-element-type-of-its-operand+my-int-a-1-3-a-2-227669:
    status: fail
    reason: "2022.12 and 2024.09 store the results in an Array[Int] and fail its type check. roast/S03-metaops/hyper.t gives a List where the constraint does not allow the results."
  S03-operators/infix-bitwise/a-string-shift-by-eight-bits-adds-or-drops-one-character+a-eb2896:
    status: fail
    reason: "roast/S03-operators/assign.t requires the string shifts and skips them for Rakudo, which has not implemented them."
  S03-operators/infix-bitwise/a-string-shift-by-eight-bits-adds-or-drops-one-character+aa-071747:
    status: fail
    reason: "roast/S03-operators/assign.t requires the string shifts and skips them for Rakudo, which has not implemented them."
  S03-operators/junction-threading/defined-collapses-a-junction+one:
    status: fail
    reason: "Type/Junction says that a one junction with just one defined value is defined, but Rakudo says False."
  S03-operators/meta/a-sequential-junction-has-the-truth-of-its-plain-form:
    status: fail
    reason: "Rakudo's S metaoperator loses the meaning of the junction, which roast's S03-operators/also.t requires and marks as todo."
  S03-operators/metaoperator-bases/a-reversed-comparison-is-a-routine-that-sorts-downwards:
    status: fail
    reason: "S03 sorts with a reversed comparison, as Rakudo 2022.12 does, but this release calls it with one argument."
  S03-operators/operands-kept-in-order/a-negated-comparison-chains-with-a-plain-one-on-either-side:
    status: fail
    reason: "S03/Negated relational operators gives a negated operator the precedence of its base, and S03/Chaining binary precedence chains every operator of that level; Rakudo 2022.12 and 2024.09 do not chain these in a list (2022.12 does with --optimize=off)."
  S03-operators/operators-handed-over/a-named-argument-keeps-its-name-whichever-operator-makes-its-value+native:
    status: fail
    reason: "Language/syntax (Adverbial pairs) makes :k(...) a named argument whatever its value is; Rakudo passes this one as a positional. 2022.12 and 2024.09 are wrong."
  S03-operators/operators-handed-over/a-named-argument-keeps-its-name-whichever-operator-makes-its-value+negated:
    status: fail
    reason: "Language/syntax (Adverbial pairs) makes :k(...) a named argument whatever its value is; Rakudo passes this one as a positional. 2022.12 and 2024.09 are wrong."
  S03-operators/operators-handed-over/a-named-argument-keeps-its-name-whichever-operator-makes-its-value+smartmatch:
    status: fail
    reason: "Language/syntax (Adverbial pairs) makes :k(...) a named argument whatever its value is; Rakudo passes this one as a positional. 2022.12 and 2024.09 are wrong."
  S03-operators/sequences-and-ranges-in-use/a-geometric-sequence-of-negative-seeds-runs-down-to-its-limit:
    status: fail
    reason: "Language/operators (infix ...) ends a sequence at the element that matches its endpoint; Rakudo 2022.12 and 2024.09 give an empty list for -1, -2, -4 ... -8."
  S03-operators/set-comparisons/a-subset-may-be-equal-whatever-the-types-of-the-operands+list-hash-356597:
    status: fail
    reason: "Language/setbagmix coerces a list to a Set, where a pair stands for its key, but against a hash Rakudo looks for the pair itself."
  S03-operators/set-comparisons/set-equality-needs-the-same-elements-whatever-the-types-of-the-operands+list-hash-356597:
    status: fail
    reason: "Language/setbagmix coerces a list to a Set, where a pair stands for its key, but against a hash Rakudo dies on the pair."
  S03-operators/set-operand-types/the-difference-with-a-mix-is-a-mix-that-subtracts-the-weights+mix-hash-347112:
    status: fail
    reason: "Language/operators subtracts each element's weight, but Rakudo counts a hash's values as one when the left side is a Mix, though not when it is a Bag."
  S03-operators/set-operand-types/the-difference-with-a-mix-is-a-mix-that-subtracts-the-weights+mix-list-e09763:
    status: fail
    reason: "Language/operators subtracts each element's weight, but Rakudo counts a list's pairs as one when the left side is a Mix, though not when it is a Bag."
  S03-operators/set-operators/a-hash-operand-stands-for-its-keys-with-true-values+d97ca5:
    status: fail
    reason: "roast/S03-operators/set_intersection.t takes a hash as its keys with true values, but Rakudo's intersection of two hashes keeps a key whose value is false."
  S03-operators/subscript-operators/an-unknown-adverb-makes-a-subscript-fail+v-2-4b0d5d:
    status: fail
    reason: "roast/S32-array/adverbs.t gives X::Adverb for an unknown adverb, but beside :v on an Int index Rakudo finds no candidate."
  S03-operators/subscripts-of-native-arrays/the-kv-adverb-gives-index-and-value-in-a-native-array+int-4-5-6-4a0325:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-native-arrays/the-kv-adverb-gives-index-and-value-in-a-native-array+num-4e0-5e0-6e0-0eb22b:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-native-arrays/the-kv-adverb-gives-index-and-value-in-a-native-array+str-a-b-c-5cb140:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-native-arrays/the-kv-adverb-gives-index-and-value-in-a-native-array+uint-4-5-6-db0b21:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-native-arrays/the-v-adverb-gives-the-value-in-a-native-array+int-4-5-6-4a0325:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-native-arrays/the-v-adverb-gives-the-value-in-a-native-array+num-4e0-5e0-6e0-0eb22b:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-native-arrays/the-v-adverb-gives-the-value-in-a-native-array+str-a-b-c-5cb140:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-native-arrays/the-v-adverb-gives-the-value-in-a-native-array+uint-4-5-6-db0b21:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-shaped-native-arrays/the-kv-adverb-gives-index-and-value-in-a-shaped-native-array+int-4-5-6-4a0325:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-shaped-native-arrays/the-kv-adverb-gives-index-and-value-in-a-shaped-native-array+num-4e0-5e0-6e0-0eb22b:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-shaped-native-arrays/the-kv-adverb-gives-index-and-value-in-a-shaped-native-array+str-a-b-c-5cb140:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-shaped-native-arrays/the-kv-adverb-gives-index-and-value-in-a-shaped-native-array+uint-4-5-6-db0b21:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-shaped-native-arrays/the-v-adverb-gives-the-value-in-a-shaped-native-array+int-4-5-6-4a0325:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-shaped-native-arrays/the-v-adverb-gives-the-value-in-a-shaped-native-array+num-4e0-5e0-6e0-0eb22b:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-shaped-native-arrays/the-v-adverb-gives-the-value-in-a-shaped-native-array+str-a-b-c-5cb140:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/subscripts-of-shaped-native-arrays/the-v-adverb-gives-the-value-in-a-shaped-native-array+uint-4-5-6-db0b21:
    status: fail
    reason: "Language/subscripts gives the element for this adverb, but on a native array Rakudo returns an object of its virtual machine that has no methods."
  S03-operators/unusual-operands-of-plain-operators/mu-can-be-an-operand-of-value-identity:
    status: fail
    reason: "2022.12 and 2024.09 have no candidate for Mu. roast/S03-operators/value_equivalence.t compares Mu with ===."
  S03-operators/vacant-ranges/a-range-that-starts-at-infinity-has-no-element:
    status: fail
    reason: "roast/S02-types/range.t gives Nil for the elements of Inf..Inf; Rakudo gives -Inf. 2022.12 and 2024.09 are wrong."
  S04-control/block-phasers/keep-has-the-result-as-its-topic:
    status: fail
    reason: "KEEP sees the outer topic. Language/phasers (POST) gives it the block's result, and roast's S04-phasers/in-loop.t marks this as a Rakudo todo."
  S04-control/block-phasers/leave-runs-however-its-block-is-left+when-1-46fade:
    status: fail
    reason: "MoarVM dies with \"return_value + exit_handler case NYI\". Language/phasers (LEAVE) runs the phaser at every exit of its block, after which the program goes on."
  S04-control/caller-and-callee-names/a-routine-writes-to-its-outer-variable-though-its-caller-has-a-read-only-one-of-that-name+if-1-my-v-1-poke-6e6c86:
    status: fail
    reason: "Language/variables (The my declarator) limits a variable to its block, but the outer one is not left with the value that was written to it."
  S04-control/clones-and-their-state/an-inner-sub-starts-its-state-anew-for-each-call-of-any-kind-of-outer-code+sub-f-multi-g-int-state-n-n-g-0-g-fe8926:
    status: fail
    reason: "An inner multi keeps its state from one call of the outer routine to the next; by Language/variables#The state declarator each clone of a code object has its own, as an inner plain sub does."
  S04-control/collected-and-sunk-statements/a-round-of-a-while-loop-that-a-labelled-next-or-last-ends-adds-nothing-to-the-loop-s-values:
    status: fail
    reason: "2022.12 and 2024.09 put the Label among the values. S04 (Loop statements) has a labelled next pass the empty list."
  S04-control/hidden-variables/an-edit-in-place-changes-the-inner-collection-and-not-the-one-that-it-hides+v-1-delete-88f28f:
    status: fail
    reason: "roast/S32-array/delete-adverb.t has an array shrink when its last element is deleted; Rakudo leaves a hole here."
  S04-control/leaving-scopes/temp-is-undone-however-its-block-is-left+when-1-46fade:
    status: fail
    reason: "MoarVM dies with \"return_value + exit_handler case NYI\". Language/variables (The temp keyword) restores the value at the end of the scope."
  S04-control/loop-control/a-labelled-loop-keeps-the-values-of-its-finished-rounds:
    status: fail
    reason: "A labelled next puts the Label among the loop's values. S04/Loop statements says that it gives the round no value, as a plain next does."
  S04-control/loop-phasers/next-comes-before-leave:
    status: fail
    reason: "LEAVE runs first. Language/phasers (NEXT) says otherwise, and roast's S04-phasers/in-loop.t marks this as a Rakudo todo."
  S04-control/loop-phasers/several-last-blocks-run-in-reverse:
    status: fail
    reason: "They run in the order written. Language/phasers and roast's S04-phasers/in-loop.t (a Rakudo todo) want the reverse."
  S04-control/loops/goto-continues-at-a-labelled-statement:
    status: fail
    reason: "S04 and roast's S04-statements/goto.t (outside spectest.data) specify goto, and the docs' perl-func page says that it is not yet implemented."
  S04-control/namesakes/a-block-writes-to-an-outer-variable-though-a-block-inside-it-hides-that-name:
    status: fail
    reason: "The outer variable has been optimized away (LoweredAwayLexical). By S04 (The Relationship of Blocks and Declarations) the inner declaration hides it only in its own block."
  S04-control/statement-modifiers/a-with-modifier-inside-a-for-modifier-has-its-own-topic:
    status: fail
    reason: "The expression of the with does not see the loop's topic. roast's S04-statement-modifiers/with.t requires it."
  S05-regex/adverbs/ignorecase-folds-letters-of-any-script+strasse-m-i-stra-e-20963b:
    status: fail
    reason: "roast/S05-modifier/ignorecase.t lets ß match SS, but Rakudo ends the match one character early."
  S05-regex/assertions/a-backslash-makes-punctuation-literal+a-b-a-b-4af7e7:
    status: fail
    reason: "Language/regexes says that \\# matches a hash, but Rakudo reads it as the start of a comment."
  S05-regex/embedded-code/let-in-a-pattern-is-undone-when-the-match-fails:
    status: fail
    reason: "roast/S05-modifier/my.t says that a failed match leaves a :let variable as it was, and marks it todo for Rakudo."
  S05-regex/features-meeting/a-negative-lookahead-does-not-end-the-longest-token:
    status: fail
    reason: "roast/S05-metasyntax/longest-alternative.t has the longest token go on past a negative lookahead, and marks it todo for Rakudo."
  S05-regex/grammar-rules/a-proto-s-match-has-the-captures-of-its-candidate+g-parse-qa-t-keys-2a574b:
    status: fail
    reason: "S05/Subrule captures says that a leading dot suppresses a capture, but Rakudo captures <.sym>."
  S05-regex/grammars/augmenting-the-regex-slang-adds-a-backslash-sequence:
    status: fail
    reason: "The Raku docs (Language/slangs, Language/variables) and roast S05-syntactic-categories/new-symbols.t promise augment slang, and roast skips it on Rakudo as not yet implemented."
  S05-regex/interpolation/a-pattern-backtracks-into-the-shorter-elements-of-an-array:
    status: fail
    reason: "S05/Variable (non-)interpolation matches an array as an alternation, but Rakudo never tries a second element."
  S05-regex/occupied-match-variable/a-match-is-made-once-although-the-match-variable-holds-a-junction+subst:
    status: fail
    reason: "Type/Str (method subst) has a regex matcher set $/ anew; subst dies if $/ held a junction. 2022.12 and 2024.09 are wrong."
  S05-regex/stored-patterns/ignoremark-reaches-each-alternative-of-an-alternation:
    status: fail
    reason: "Language/regexes#Ignoremark compares base characters only; Rakudo misses a class or a word list that is an alternative."
  S06-routines/assuming-with-constraints/a-parameter-that-priming-leaves-open-binds-as-it-did-before+b-b-a-4-19c9c0:
    status: fail
    reason: "Type/Code#method assuming promises the behaviour of the original; Rakudo 2022.12 and 2024.09 lose a default that uses a primed parameter."
  S06-routines/binding-crossings/a-junction-threads-through-a-routine-that-unpacks-another-argument:
    status: fail
    reason: "The call dies inside MoarVM while flattening its arguments. Type/Junction promises that a routine is called once for each value, and 2022.12 does so."
  S06-routines/binding/a-parameter-with-the-twigil-stores-through-the-accessor:
    status: fail
    reason: "The call looks for a method named '$.n'. S06/Attributive parameters says that the argument goes to the attribute, and roast refuses the twigil only in submethods and subs."
  S06-routines/declared-names/the-default-of-a-coercing-parameter-is-coerced-like-an-argument+int-str-n-4-af480c@multi:
    status: fail
    reason: "The only candidate is reported as ambiguous with itself. Language/signatures (Coercion type) makes no exception for an optional parameter of a multi."
  S06-routines/defaults/a-default-may-return-from-the-routine:
    status: fail
    reason: "The default runs outside the routine. roast's S06-advanced/return.t asks for this, and skips it on Rakudo."
  S06-routines/generic-signatures/a-captured-type-constrains-the-elements-of-an-array-parameter:
    status: fail
    reason: "Dies with \"Internal error: inconsistent bind result\". Language/signatures (Type captures) lets a captured type constrain later parameters."
  S06-routines/leaving-routines/the-value-of-a-sub-is-its-last-statement-before-what+catch-7b4b83:
    status: fail
    reason: "Returns Nil. roast/S06-advanced/return.t expects the value before the CATCH, and marks Rakudo todo."
  S06-routines/macros/a-variable-that-a-quasi-declares-does-not-clash-with-the-caller-s:
    status: fail
    reason: "S06 (Quasiquoting) makes a quasi's declarations hygienic, but in Rakudo's experimental macros such a variable has no container."
  S06-routines/modifiers/a-proto-refuses-arguments-that-a-candidate-would-have-taken:
    status: fail
    reason: "S06 (Routine modifiers) and the docs (Language/functions, proto) say that a proto validates the arguments, but Rakudo skips the type check of a {*} proto when the type is known only at run time."
  S06-routines/modifiers/a-type-mismatch-after-the-double-semicolon-rules-a-candidate-out:
    status: fail
    reason: "S06 (Longname parameters) lets such a parameter veto by type and the docs (Language/signatures) exempt it only from narrowness, but Rakudo ignores its type in dispatch and reports an ambiguity."
  S06-routines/parameter-spellings/a-default-whose-name-is-the-parameter-s-own-does-not-see-an-outer-sub:
    status: fail
    reason: "The default fails its type check. roast/S06-signature/code.t expects an undefined parameter, and marks Rakudo todo."
  S06-routines/parameter-spellings/a-double-arrow-leaves-a-parameter-marked-readonly-alone:
    status: fail
    reason: "The parameter is writable. roast/S06-traits/misc.t expects the trait to win, and marks Rakudo todo."
  S06-routines/priming/a-primed-routine-keeps-the-defaults-of-the-other-parameters:
    status: fail
    reason: "A positional parameter that is left out is undefined. roast's S06-currying/positional.t keeps its default in the primed signature."
  S06-routines/returning/leave-ends-the-innermost-block-with-a-value-and-the-routine-goes-on:
    status: fail
    reason: "S06 and roast S04-statements/leave.t promise leave, and roast marks it as not yet implemented on Rakudo."
  S06-routines/returning/leave-in-a-loop-s-block-ends-only-that-round:
    status: fail
    reason: "S06 and roast S04-statements/leave.t promise leave, and roast marks it as not yet implemented on Rakudo."
  S06-routines/returning/the-leave-method-of-the-running-routine-returns-from-it:
    status: fail
    reason: "S06 and roast S04-statements/leave.t promise leave, and roast marks it as not yet implemented on Rakudo."
  S06-routines/scopes/an-our-sub-is-called-through-global-from-a-scope-that-hides-its-short-name:
    status: fail
    reason: "S06 (Globally scoped subroutines) calls a sub as GLOBAL::name(), but Rakudo finds it there only with an ampersand."
  S07-lists/kinds-of-iterable/the-ends-of-any-kind-of-iterable-can-be-taken-or-dropped+slip-1-2-3-2aa246:
    status: fail
    reason: "head(*-1) on a Slip is an ambiguous call. Type/List (method head) takes a Callable, and a Slip is a List."
  S07-lists/leftovers-of-a-seq/a-sequence-of-two-values-has-one-left-after-a-read-and-none-after-two+kv:
    status: fail
    reason: "Type/Iterator (method push-all) produces all the values that are left; kv loses the value whose key was already read. 2022.12 and 2024.09 are wrong."
  S07-lists/leftovers-of-a-seq/a-sequence-of-two-values-has-one-left-after-a-read-and-none-after-two+pair:
    status: fail
    reason: "Type/Iterator (method push-all) produces only the values that are left; the kv of a Pair yields IterationEnd as a value, and nothing after skip. 2022.12 and 2024.09 are wrong."
  S09-data/elements-as-targets/a-coercion-type-on-the-keys-of-a-set-converts-each-element:
    status: fail
    reason: "roast/S02-types/quanthash.t has Set[Int()] coerce its elements; Rakudo keeps them as given."
  S09-data/gaps-carried-over/a-hole-is-handed-on-as-the-default-by-a-routine-that-copies-combines-or-removes-elements+crossed:
    status: fail
    reason: "Type/Variable (trait is default) reads a missing element as the default; combinations and X get a null. 2022.12 and 2024.09 are wrong."
  S09-data/gaps-carried-over/a-hole-is-handed-on-as-the-default-by-a-routine-that-copies-combines-or-removes-elements+popped:
    status: [ fail, crash ]
    reason: "Type/Variable (trait is default) reads a missing element as the default; popping one and using it crashes with SIGSEGV. 2022.12 and 2024.09 are wrong."
  S09-data/gaps-carried-over/deepmap-of-a-typed-array-gives-an-untyped-list-when-the-results-do-not-fit:
    status: fail
    reason: "roast/S32-list/deepmap.t gives an untyped list when the results do not fit; Rakudo puts Rats in an Array[Int]. 2022.12 and 2024.09 are wrong."
  S09-data/indexing/a-clone-keeps-the-holes-of-an-array:
    status: fail
    reason: "The hole exists in the clone. roast's S02-types/array.t asks that it stay deleted."
  S09-data/native-and-shaped/the-gaps-in-a-native-array-are-zero-or-empty+my-str-a-a-1-x-a-list-7d9b89:
    status: fail
    reason: "A gap in a str array is a null string. roast's S09-typed-arrays/native-str.t asks for the empty string, and skips this on Rakudo."
  S09-data/sublists-and-open-slices/an-endless-range-is-cut-off-at-the-end-of-a-compact-collection+my-int-a-4-5-6-2d3ace:
    status: [ crash, timeout ]
    reason: "Language/subscripts#Truncating slices cuts off a lazy subscript; Rakudo 2022.12 and 2024.09 hang on a native array."
  S09-data/subscripts-held/a-hole-reads-as-the-declared-default-in-every-list-method+my-a-is-default-7-1-2-3-a-0-delet-dc8d23:
    status: fail
    reason: "head gives Nil for a hole. Type/Variable (trait is default) makes the default the value of an unset element."
  S09-data/subscripts-held/a-hole-reads-as-the-declared-default-in-every-list-method+my-a-is-default-7-a-2-1-a-sum-a-s-36dbff:
    status: fail
    reason: "sum skips a hole and sort dies on it. Type/Variable (trait is default) makes the default the value of an unset element."
  S09-data/subscripts-held/from-6-e-a-block-can-give-several-indices-for-a-dimension:
    status: fail
    reason: "The block's list is taken as one index. roast/S32-array/multislice-6e.t slices with it."
  S12-objects/attributes-declarations/a-scalar-attribute-holds-a-list-as-one-item-which-its-read-only-accessor-unwraps@mixin:
    status: fail
    reason: "The accessor of a role that is mixed in keeps the item, unlike that of a class or a composed role. Language/objects (self) makes no such difference."
  S12-objects/attributes/a-native-str-attribute-starts-as-the-empty-string:
    status: fail
    reason: "The Raku docs (Language/nativetypes) say that natives always have a default, empty for str, but Rakudo leaves the attribute a null string that dies on use."
  S12-objects/construction-patterns/samewith-in-a-constructor-starts-again-among-the-candidates-with-the-same-invocant+b-a1c69a:
    status: fail
    reason: "S12 (Calling sets of methods) has samewith redispatch the same method call with new arguments; Rakudo 2022.12 and 2024.09 replace an invocant that is a type object with the declaring class."
  S12-objects/construction-traits/is-built-bind-binds-an-array-argument-in-place-of-copying-its-elements:
    status: fail
    reason: "The Raku docs (Type/Attribute, is built) say that :bind binds the value, but Rakudo still copies the elements into an @ attribute."
  S12-objects/dispatch-selection/multis-that-two-calls-return-keep-their-own-variables:
    status: fail
    reason: "Both multis see the variable of the last call. Language/functions (Closures) makes every code object a closure."
  S12-objects/dispatch-ties/a-candidate-of-an-inner-scope-beats-the-same-signature-in-an-outer-scope:
    status: fail
    reason: "S12 makes the inner scope the first tiebreaker and roast S06-multi/lexical-multis.t tests it under a Rakudo todo; Rakudo calls it ambiguous."
  S12-objects/enums-builtin/export-callback-gives-the-callback-that-was-set:
    status: fail
    reason: "There is no such method. Type/Metamodel/EnumHOW documents it."
  S12-objects/enums-types/a-mixed-in-key-makes-the-value-match-that-key-and-no-other:
    status: fail
    reason: "The value matches neither the enumeration nor the key. roast's S12-enums/basic.t asks for both, and marks this as a Rakudo todo."
  S12-objects/enums-values/a-declared-base-type-lets-the-values-be-of-any-of-its-subtypes:
    status: fail
    reason: "It does not compile. roast's S12-enums/non-int.t asks for this, and marks it as a Rakudo todo."
  S12-objects/enums-values/and-step-a-variable-through-the-keys-in-their-order:
    status: fail
    reason: "It adds 1 to the number and gives a plain Int. Language/operators (prefix ++) says that it calls succ, which for an enumeration is the next key."
  S12-objects/meta-hooks/a-method-cache-serves-the-calls-on-a-type-whose-metaobject-has-no-methods:
    status: fail
    reason: "The cache is ignored and the metaobject is asked for find_method. Type/Metamodel/Primitives (install_method_cache) says that an authoritative cache decides the call."
  S12-objects/meta-hooks/composalizer-gives-the-routine-that-was-set:
    status: fail
    reason: "There is no such method. Type/Metamodel/EnumHOW documents it."
  S12-objects/meta-hooks/foreigncode-without-a-name-gives-anon-as-its-method+gist:
    status: fail
    reason: "It gives a notice that the class is an implementation detail. Type/ForeignCode says that gist gives the name."
  S12-objects/meta-hooks/foreigncode-without-a-name-gives-anon-as-its-method+str:
    status: fail
    reason: "It gives a notice that the class is an implementation detail. Type/ForeignCode says that Str gives the name."
  S12-objects/mixin-types/set-is-mixin-marks-one-class-and-not-its-subclasses:
    status: fail
    reason: "The Raku docs (Type/Metamodel/Mixins) give set_is_mixin the type as its argument, as .^ passes it, but this Rakudo dropped the parameter and refuses the call."
  S12-objects/parents-built-together/the-clone-of-a-built-in-type-object-is-that-type-object+hash-map-79526f:
    status: fail
    reason: "2022.12 and 2024.09 die for want of an instance. Type/Mu (method clone) clones type objects."
  S12-objects/parents-built-together/the-clone-of-a-built-in-type-object-is-that-type-object+sethash-baghash-da2f74:
    status: fail
    reason: "2022.12 and 2024.09 die for want of an instance. Type/Mu (method clone) clones type objects."
  S12-objects/rebless-afterwards/generate-mixin-makes-a-mixin-type-and-leaves-the-object-alone:
    status: fail
    reason: "It cannot read a Raku list of roles. Type/Metamodel/Mixins (generate_mixin) gives it the parameter @roles."
  S12-objects/rebless-afterwards/set-mixin-attribute-chooses-what-mixin-attribute-gives:
    status: fail
    reason: "The method no longer takes the object. Type/Metamodel/Mixins (set_mixin_attribute) gives it $obj and $attr, as Rakudo 2022.12 does."
  S12-objects/rebless-targets/a-mixin-of-an-unrelated-class-is-refused-when-neither-class-has-attributes:
    status: fail
    reason: "The Raku docs (Type/Metamodel/Primitives, rebless) say that the target must type-check against the current type, but Rakudo accepts any mixin type for an object without attributes."
  S12-objects/rebless-targets/marking-a-finished-class-with-set-is-mixin-does-not-make-it-a-legal-target:
    status: fail
    reason: "Its setup calls .^set_is_mixin as the Raku docs (Type/Metamodel/Mixins) give it, which this Rakudo refuses."
  S12-objects/subclasses-scalars/a-date-subclass-steps-through-the-calendar-like-a-date+truncated-to-month-f46914:
    status: fail
    reason: "It dies on a missing attribute $!daycount. Type/Date (truncated-to) promises the first day of the month, and a subclass inherits the method."
  S12-objects/types-definite/a-smiley-can-follow-what+mu-mu-new-27b89b:
    status: fail
    reason: "An instance of Mu matches Mu:U. Language/signatures (Constraining argument definiteness) lets :U accept type objects only."
  S12-objects/types-refinements/an-array-of-a-subset-binds-to-a-parameter-of-that-subset:
    status: fail
    reason: "The array is refused. roast/S12-subset/subtypes.t expects it to bind, and marks Rakudo todo."
  S14-roles/mixins-builtin/a-mixin-keeps-the-behaviour-of-the-built-in-value-and-adds-the-role-s+x-decode-buf-new-65-6855a8:
    status: fail
    reason: "Language/operators (infix but) mixes a role into a copy of any object; Rakudo cannot change the type of a Buf."
  S14-roles/mixins-through-copies/a-clone-of-a-built-in-s-subclass-keeps-the-attributes-that-the-subclass-adds+1-2-hash-36dac6:
    status: fail
    reason: "Type/Mu#method clone copies the attributes; Rakudo 2022.12 and 2024.09 drop those of a subclass of Array or Hash."
  S14-roles/mixins-through-copies/a-clone-of-a-built-in-s-subclass-keeps-the-attributes-that-the-subclass-adds+1-array-9e960a:
    status: fail
    reason: "Type/Mu#method clone copies the attributes; Rakudo 2022.12 and 2024.09 drop those of a subclass of Array or Hash."
  S14-roles/mixins-through-copies/a-second-but-keeps-the-attribute-of-the-first-on-a-built-in-value+1-k-2-338b2a:
    status: fail
    reason: "Language/operators (infix but) mixes into a copy, and roast/S12-class/extending-arrays.t and S32-temporal/Date.t keep the first mixin; Rakudo 2022.12 and 2024.09 lose it when they copy these types."
  S14-roles/mixins-through-copies/a-second-but-keeps-the-attribute-of-the-first-on-a-built-in-value+date-new-2001-2-3-datetime-new-0-c1dc51:
    status: fail
    reason: "Language/operators (infix but) mixes into a copy, and roast/S12-class/extending-arrays.t and S32-temporal/Date.t keep the first mixin; Rakudo 2022.12 and 2024.09 lose it when they copy these types."
  S14-roles/mixins-through-copies/a-second-but-keeps-the-attribute-of-the-first-on-a-built-in-value+sethash-new-baghash-new-mixhash-n-0c035a:
    status: fail
    reason: "Language/operators (infix but) mixes into a copy, and roast/S12-class/extending-arrays.t and S32-temporal/Date.t keep the first mixin; Rakudo 2022.12 and 2024.09 lose it when they copy these types."
  S14-roles/parametric-arguments/a-role-can-pass-a-value-parameter-on-to-a-role-that-it-composes:
    status: fail
    reason: "The inner role gets Mu. S14/Parametric Roles lets any value stand where a type can, and roast's S14-roles/parameterized-basic.t passes a type parameter on."
  S14-roles/parametric-arguments/a-type-parameter-constrains-what+has-t-h-method-m-x-h-k-x-f6cab0:
    status: timeout
    reason: "Composing a role whose hash attribute has the parameter's type never ends. Language/objects (Parameterized roles) lets the parameter stand for a type, and Rakudo 2022.12 passes."
  S14-roles/parametric-arguments/an-attribute-of-a-parameter-s-type-can-be-built-with:
    status: fail
    reason: "The method is called on the unresolved type parameter. S14/Parametric Roles says that the argument takes its place."
  S14-roles/role-uses/a-smiley-on-a-role-tells-objects-from-the-classes-that-do-it+1-but-r-int-but-r-0d599a:
    status: fail
    reason: "An object with a role mixed in is a defined value of that role; Rakudo folds 1 but R to a constant and refuses the call while compiling."
  S14-roles/types-known-through-a-role/the-raku-of-a-typed-array-in-a-role-names-the-type-argument+variable:
    status: fail
    reason: "By Language/objects (Parameterized roles), a type parameter stands for its argument in the body of the role. 2022.12 and 2024.09 die on a lexical array of that type."
  S15-unicode/properties-across-scripts/a-simple-case-mapping-gives-one-character:
    status: fail
    reason: "roast S15-unicode-information/uniprop.t promises the simple case mappings, and marks them as not implemented in MoarVM."
  S15-unicode/properties-across-scripts/indic-syllabic-category-tells-the-parts-of-a-syllable-apart:
    status: fail
    reason: "roast S15-unicode-information/uniprop.t promises Indic_Syllabic_Category, and marks it as not implemented in MoarVM."
  S17-concurrency/asynchronous-processes/path-and-args-are-the-two-parts-of-the-command:
    status: fail
    reason: "The Proc::Async docs (method args) promise the arguments as passed to new, but Rakudo puts the name of the program before them."
  S17-concurrency/asynchronous-sockets/a-socket-may-listen-at-a-path-and-be-connected-to-there:
    status: crash
    reason: "The IO::Socket::Async docs describe listen-path and connect-path, but Rakudo 2024.09 dies of a segmentation fault in this case."
  S17-concurrency/processes/a-proc-async-may-be-given-its-program-and-arguments-as-path-and-args:
    status: fail
    reason: "The Proc::Async docs list a new candidate with named path and args, which Rakudo lacks and roast does not test, so the docs may be the side at fault."
  S17-concurrency/supply-scopes/a-close-phaser-sees-the-variables-of-its-own-tap:
    status: fail
    reason: "Both CLOSE phasers see the variable of the last tap. Language/concurrency runs the supply block anew for each tap, and Language/phasers (CLOSE) puts the phaser in that block."
  S21-foreign-code/c-library/an-unsigned-result-with-its-top-bit-set-is-positive:
    status: fail
    reason: "S21/Numeric types makes uint64 an unsigned eight-byte integer; Rakudo 2024.09 returns it as signed."
  S24-testing/test-assertions/exits-ok-compares-the-exit-code-and-lets-the-program-go-on:
    status: fail
    reason: "Type/Test documents exits-ok, which Rakudo 2024.09 predates."
  S26-documentation/pod-inline-codes/an-e-code-takes-a-number-in-any-base-a-unicode-name-or-an-html-name+left-pointing-double-angle-quotat-0b5ab2:
    status: fail
    reason: "Language/pod#Unicode gives this very name; Rakudo ends a name at its hyphen."
  S26-documentation/pod-inline-codes/an-s-code-keeps-its-spaces:
    status: fail
    reason: "S26/Space-preserving text keeps every space of an S code; Rakudo squeezes them."
  S26-documentation/pod-options/a-config-directive-can-name-a-formatting-code:
    status: fail
    reason: "S26/Pre-configuring formatting codes lets =config allow codes inside C<>; Rakudo does not apply it."
  S26-documentation/pod-options/an-option-s-value-has-the-type-of-its-literal+k-7-dd8b2e:
    status: fail
    reason: "Language/pod#Configuration information makes a quoted value a string; Rakudo turns it into a number."
  S26-documentation/pod-options/an-option-s-value-may-be-a-list-of-mixed-types+k-a-b-c-c681e0:
    status: fail
    reason: "Language/pod#Configuration information makes words in angles a list; Rakudo keeps one string."
  S26-documentation/pod-structure/a-named-block-is-in-a-variable-of-its-name:
    status: fail
    reason: "Language/variables#The = twigil gives each block a variable of its name; Rakudo has only $=pod and $=finish."
  S26-documentation/rakuast-block/a-block-is-delimited-unless-it-is-told-otherwise:
    status: fail
    reason: "Type/RakuAST/Doc/Block promises a Bool; Rakudo 2024.09 returns 1 or 0."
  S26-documentation/rakuast-block/abbreviated-tells-an-abbreviated-block:
    status: fail
    reason: "Type/RakuAST/Doc/Block promises a Bool; Rakudo 2024.09 returns 1 or 0."
  S26-documentation/rakuast-block/directive-tells-a-directive:
    status: fail
    reason: "Type/RakuAST/Doc/Block promises a Bool; Rakudo 2024.09 returns 1 or 0."
  S26-documentation/rakuast-block/for-tells-a-paragraph-block:
    status: fail
    reason: "Type/RakuAST/Doc/Block promises a Bool; Rakudo 2024.09 returns 1 or 0."
  S26-documentation/rakuast-declarator/set-leading-with-no-lines-clears-them:
    status: fail
    reason: "Type/RakuAST/Doc/Declarator resets on a call with no arguments; Rakudo 2024.09 requires one."
  S26-documentation/rakuast-declarator/set-trailing-with-no-lines-clears-them:
    status: fail
    reason: "Type/RakuAST/Doc/Declarator resets on a call with no arguments; Rakudo 2024.09 requires one."
  S29-functions/builtins/the-sort-function-takes-its-values-as-separate-arguments-after-an-ordering:
    status: fail
    reason: "The List docs give sort a routine followed by a slurpy list, but Rakudo reports that call as ambiguous."
  S29-functions/eval/eval-writes-to-the-variables-around-it+v-int-v-1-v-715fcb:
    status: fail
    reason: "Type/independent-routines#routine EVAL makes lexical variables visible to EVAL; Rakudo's compiler fails on incrementing a native one."
  S32-library/allomorphs/real-fails-for-a-complexstr-off-the-real-axis:
    status: fail
    reason: "Type/ComplexStr says that Real fails with X::Numeric::Real, but Rakudo throws it at once."
  S32-library/buf-writing/writing-bits-leaves-the-bits-around-them-alone+write-bits-6-4-8-8f4500:
    status: fail
    reason: "Type/Buf says that only the given number of bits is written, but Rakudo clears later bits of the last byte."
  S32-library/buf-writing/writing-bits-leaves-the-bits-around-them-alone+write-ubits-6-4-0b0100-9bcf02:
    status: fail
    reason: "Type/Buf says that only the given number of bits is written, but Rakudo clears later bits of the last byte."
  S32-library/clock-times/a-negative-posix-time-lies-before-1970+datetime-new-0-5-c7a7f1:
    status: fail
    reason: "Type/DateTime takes any Numeric as a POSIX time, but Rakudo puts -0.5 a minute too late."
  S32-library/date-arithmetic/cmp-compares-the-moments-not-the-clocks:
    status: fail
    reason: "Type/DateTime says that cmp compares the instants, but Rakudo 2024.09 orders them as their strings."
  S32-library/date-arithmetic/dates-compare-by-day-not-by-their-text:
    status: fail
    reason: "roast/S32-temporal/Date.t orders dates with cmp, but Rakudo 2024.09 orders them as their strings, which is wrong outside the years 0 to 9999."
  S32-library/date-arithmetic/later-drops-the-fraction-of-any-unit-but-seconds+date-new-1970-1-1-later-days-1-9-cd6390:
    status: fail
    reason: "Type/Dateish says that the amount is converted to an Int, but Rakudo's Date dies on a Rat."
  S32-library/date-arithmetic/sort-min-and-max-put-dates-in-the-order-of-time:
    status: fail
    reason: "roast/S32-temporal/Date.t orders dates with cmp, but Rakudo 2024.09 orders them as their strings, which is wrong outside the years 0 to 9999."
  S32-library/declaration-errors/a-parameter-with-two-types-is-named:
    status: fail
    reason: "Type/X/Parameter/MultipleTypeConstraints says that parameter gives the name, but Rakudo leaves it empty."
  S32-library/hash-building/a-hash-can-be-made-from-named-arguments-alone:
    status: fail
    reason: "roast/S02-types/hash.t makes a Hash from named arguments alone; Rakudo 2022.12 and 2024.09 ignore them."
  S32-library/hash-methods/a-clone-of-a-hash-has-entries-of-its-own+my-h-a-1-my-g-h-clone-g-a-2-h-gis-616e2b:
    status: fail
    reason: "The clone shares the containers of its values. roast's S02-types/hash.t asks that the original be unchanged."
  S32-library/heirs-and-type-objects/the-type-object-of-a-collection-counts-as-one-element+others:
    status: fail
    reason: "roast/S02-types/type.t gives 1 for elems of these type objects; Rakudo demands an instance. 2022.12 and 2024.09 are wrong."
  S32-library/integers/rat-of-a-bool-is-made-of-plain-integers:
    status: fail
    reason: "Type/Cool says that Rat goes through Numeric, but Rakudo keeps the Bool as the numerator and writes True.0."
  S32-library/io-cat-handles/a-cat-handle-opens-a-handle-that-is-not-open-yet:
    status: fail
    reason: "The IO::CatHandle docs (method new) say that unopened IO::Handle objects are opened like paths, but Rakudo dies assigning to an immutable value."
  S32-library/io-constructors/a-special-path-requires-its-stream-which-may-be-given-as-the-named-argument-what:
    status: fail
    reason: "The IO::Special docs give new a required named argument what, but Rakudo takes only the positional form that roast uses, so the docs may be the side at fault."
  S32-library/io-file-tests/a-device-has-a-device-type-and-a-plain-file-has-none:
    status: fail
    reason: "The IO::Path docs (method devtype) promise the st_rdev field, which is 0 for a plain file, but Rakudo 2024.09 returns another number."
  S32-library/kinds-of-number/a-weight-past-64-bits-is-exact-in-bag-arithmetic+a-n-bag-bag-a-a-a-div-n-748bbf:
    status: fail
    reason: "The baggy product unboxes a weight to a native integer. Type/Bag says that a weight is a positive integer, with no limit."
  S32-library/kinds-of-number/reversing-a-range-starts-at-its-last-element-and-not-at-its-end:
    status: fail
    reason: "It counts down from the fractional end. Type/Range (method reverse) gives the elements of the range, reversed."
  S32-library/list-call-corners/permutations-are-counted-without-being-made:
    status: fail
    reason: "roast/S32-list/permutations.t counts the permutations of 30 values; Rakudo refuses more than 20."
  S32-library/list-call-corners/shift-takes-a-hole-as-the-default-value:
    status: fail
    reason: "roast/S32-array/shift.t has shift give the default for a hole; Rakudo gives Nil."
  S32-library/list-ordering/code-with-two-parameters-is-the-comparator-of-a-sort+sort-a-abs-b-abs-3-2-1-c66343:
    status: fail
    reason: "The call is ambiguous when the values are separate arguments. Type/List (routine sort) gives the sub a slurpy list after the comparator."
  S32-library/needles-counts-and-cycles/substr-rw-takes-code-for-its-start-whatever-kind-of-length-follows+s-substr-rw-4-1-7a60f8:
    status: fail
    reason: "2022.12 and 2024.09 die when both arguments are code. S32::Str (substr-rw) has a candidate with code for both."
  S32-library/needles-counts-and-cycles/the-earliest-of-several-needles-wins-although-it-overlaps-another:
    status: fail
    reason: "2022.12 and 2024.09 miss a needle that overlaps one found before it. Type/Str (method index) gives the lowest index found."
  S32-library/new-collections/seq-new-without-an-iterator-is-empty:
    status: fail
    reason: "The docs (Type/Seq, method new) promise an empty Seq, but Rakudo makes an already consumed one, which is how its .raku writes a consumed Seq."
  S32-library/new-datetime/a-datetime-at-an-edge-survives-a-round-trip-as-the-same-moment+44-3-15-0-0-1-3-e643ff:
    status: fail
    reason: "Type/Mu says that raku reconstructs the value, but Rakudo rounds the second to six places."
  S32-library/new-numbers/a-rational-over-a-subset-is-reduced-to-its-lowest-terms-too:
    status: fail
    reason: "The docs (Type/Rational) allow Rational[UInt] and promise that new reduces, but Rakudo tries to instantiate the subset when it has to reduce."
  S32-library/numbers-past-the-limits/a-native-num-divided-by-zero-fails-softly+8068ee:
    status: fail
    reason: "roast/S02-types/num.t expects a Failure; Rakudo 2022.12 and 2024.09 die unboxing it."
  S32-library/numbers-past-the-limits/a-native-num-divided-by-zero-fails-softly+b5cb40:
    status: fail
    reason: "roast/S02-types/num.t expects a Failure; Rakudo 2022.12 and 2024.09 die unboxing it."
  S32-library/numbers-past-the-limits/negating-i-leaves-the-real-part-a-positive-zero:
    status: fail
    reason: "roast/S32-num/complex.t gives -i a real part of 0e0; Rakudo 2022.12 and 2024.09 give -0e0."
  S32-library/numbers-past-the-limits/rationals-with-a-zero-denominator-are-ordered-by-their-signs+fatrat-f0a4b3:
    status: fail
    reason: "roast/S03-operators/arith.t and spaceship.t order -1/0 before 1/0; Rakudo 2022.12 and 2024.09 take them as equal."
  S32-library/numbers-past-the-limits/rationals-with-a-zero-denominator-are-ordered-by-their-signs+rat-bbc632:
    status: fail
    reason: "roast/S03-operators/arith.t and spaceship.t order -1/0 before 1/0; Rakudo 2022.12 and 2024.09 take them as equal."
  S32-library/runtime-errors/an-element-of-something-immutable-cannot-be-bound-to+int-0-1-5ab2b1:
    status: fail
    reason: "roast/S32-exceptions/misc.t expects X::Bind, and marks it todo for Rakudo, which throws X::Multi::NoMatch."
  S32-library/seldom-given-values/a-julian-date-is-that-of-the-moment-in-utc:
    status: fail
    reason: "Type/DateTime (julian-date) gives the date for the UTC time. 2022.12 and 2024.09 ignore the time zone."
  S32-library/seldom-given-values/an-any-junction-in-a-regex-matches-any-of-its-strings:
    status: fail
    reason: "roast/S05-interpolation/regex-in-variable.t interpolates an any junction. 2022.12 and 2024.09 die."
  S32-library/set-methods/a-type-parameter-limits-the-elements+bag-str-new-1-78419e:
    status: fail
    reason: "A single argument is not checked. Type/Bag (Creating Bag objects) says that the parameter limits every element."
  S32-library/sprintf-directives/a-negative-precision-from-a-star-counts-as-none:
    status: fail
    reason: "Type/independent-routines says that a negative precision counts as none, but Rakudo throws."
  S32-library/sprintf-directives/the-general-directive-turns-scientific-for-large-and-small-numbers+sprintf-g-0-000025-2646e9:
    status: fail
    reason: "Type/independent-routines gives %G an upper-case E, but Rakudo writes this value with a lower-case one."
  S32-library/str-increment/succ-changes-the-last-run-of-letters-and-digits-that-no-dot-precedes+a-b-succ-36603a:
    status: fail
    reason: "Type/Str and S03/Autoincrement precedence increment the last alphanumeric run, but Rakudo misses one that punctuation follows."
  S32-library/syntax-errors/a-pod-block-needs-its-end:
    status: fail
    reason: "S32::Exception names X::Syntax::Pod::BeginWithoutEnd, but Rakudo reports an infix in term position."
  S32-library/temporal-crossings/datetimes-are-sorted-by-their-moments-not-by-their-texts:
    status: fail
    reason: "Type/DateTime has cmp compare the instants, as Rakudo 2022.12 does, but this release puts the later one first."
  S32-library/thrown-values/the-return-method-obeys-a-fixed-return-value:
    status: fail
    reason: "roast/S32-exceptions/misc2.t has the return method throw in a routine with a literal return value; Rakudo 2022.12 and 2024.09 return the invocant."
  S32-library/type-errors/the-errors-of-dates-share-the-role-x-temporal+datetime-new-1987-06-23t00-00-00z-7a122f:
    status: fail
    reason: "Type/X/DateTime/TimezoneClash says that it does X::Temporal, but Rakudo's class does not."
  S32-library/unusual-list-invocants/a-collection-that-holds-itself-can-be-shown+my-h-is-sethash-oak-h-h-fd6d06:
    status: [ crash, timeout ]
    reason: "roast/S02-types/sethash.t shows a SetHash that holds itself; Rakudo 2022.12 and 2024.09 hang."
  S32-library/unusual-list-invocants/a-lazy-array-and-its-clone-do-not-share-a-write-even-where-nothing-was-computed-yet+to-the-original:
    status: fail
    reason: "Type/Array#method clone says that changes are not propagated either way; Rakudo 2022.12 and 2024.09 show the clone a write to an element that it had not yet read."
  S32-library/unusual-list-invocants/a-native-array-binds-to-a-coercion-from-cool:
    status: fail
    reason: "roast/S09-typed-arrays/native.t binds a native array to a coercion from Cool; Rakudo 2022.12 and 2024.09 refuse it."
  S32-library/unusual-list-invocants/flat-makes-a-list-of-one-from-the-type-object-of-a-list-or-a-range:
    status: fail
    reason: "roast/S02-types/flattening.t expects a list of the type object; Rakudo 2022.12 and 2024.09 die."
  S32-library/unusual-list-invocants/sort-takes-the-k-adverb-on-a-seq+method:
    status: fail
    reason: "roast/S32-list/seq.t has :k on a Seq; Rakudo 2022.12 and 2024.09 ignore it."
# What each file held and showed when it was recorded. Written by --update-baseline.
seen:
  S02-bits/arguments-without-parentheses:
    in: roastery
    cases: 0fm3a9 0spmnj 0xy7du 14hanu 1i82kk 1xl5dj 339xei 3ipqpo 4kiif5 577kap 5l6y8z 651i7l 68nyxq 6fka5s 8vs7sp 9wvvz5 9y0w1r abmco3 bioyrm d0v3fu ddx7q1 dqrpnt e7ysgo eaz3mc el593e eqk1uw f8od4j fmiirj g0bowd hfe6y8 hmftpi hpp3tn iayrxx ickdx9 ik19la iobf8i ip9hvm j3meqn j69zay jg4qz6 klsfd9 l42o67 l5flkf ltp9nx m4ixtl m69cjy m8xkkp ma65kk mtmpa5 mtvez8 ni885q nrnrqd ojzrq9 p40fb5 pe1uwm pot3fs qaobvg qkcfm8 r1hgj8 sfi0gq tvheru vv8073 w3ahu3 x9miy8 xp3ph2 yx4br3 z8t518 zrzx4h
  S02-bits/bare-names:
    in: roastery
    cases: 1jippq 1phgz2 2x36y4 57qn1e 5nz95b 7zn1tj asbuy1 bfrz14 bw6kw2 bys4rt dh2t48 foz6dd ftq6h3 fui7ch haawgi hvu8n1 kx6t6n ny4t5e ou9gtc oyf7jm pb446y rpw7s8 sqqrat t2ju77 tldirt u099nf u0uois u520hl uf9r0r vkphsf whs4zk xoq3up yueg31
  S02-bits/calls-and-their-ends:
    in: roastery
    cases: 0ckh0g 0ql6uc 0xvrr3 5bhtm1 5rhyfa 5voy89 74ol44 7p9yus 9hjsom fnmw2i j2ffy6 mhdfmk nvbisl o5289i olpo16 rymkfs scwfis swgnho u415g2 ws4bof xcsff5 yi9ze7 yqtouc
  S02-bits/coercion-types:
    in: roastery
    cases: 0jfvlv 11c57c 16k9zj 2a37la 31chj3 3ayghr 3neukg 42vcb7 4da1v1 55zu02 5ozpq8 62edha 6ojy1o 7hou7x 8rxps5 947ajy a1kujm arrfm4 asuimy beyrja bj1rir bo3o6c bwaacl cn3wqw crufyn czm7lo dmabiz e31ggn ffnqhz he1vcc hjdws6 jfa9yn jfmdpm jxcnzh kdtfx9 kdwdnc kvxmv5 kw3xa1 m6dmw0 moq5mp mot5xr mzcfo1 ojtdw0 ok7dni pg8cdp qmynhz qpmgwv r47eyn rc4vfs rj0doe s10shr sjevzk skln72 syyol5 vr879k vvbfq9 w7x2yi wa0527 wf28ah z33ubv z99s59 zczine
  S02-bits/core-at-compile-time:
    in: roastery
    cases: o8wnop
  S02-bits/declarations-and-scope:
    in: roastery
    cases: 05b7cu 0f9ul8 0mkbok 0qmlgm 0ykbvj 14v2os 1kb9q2 1ssldw 2b3wjt 2nuxzi 31bjla 4f6lwc 4ui2nj 4v4bic 5cc8d5 74qiwn 787rge 7ke1et 7lxt3p 83gtfr 872m46 8wos8d 94xwv9 a0kheo amgtl9 ceij7h d3abpt d3einl dwj3bu e5mct1 ei71oe ff4sq8 fzbeeg hyxark i0ibvj ivq4b1 j8u3b9 jd8sgw jfr8u8 jqf394 k35czp kf9ge4 ksp7wn mdhpph n2eob9 n886cr nz1qik odg8ou orw465 oxfv5w p18hdm p4stxv pkgk7k s9sbjk su04fk t55st5 ubv5c7 uxwaww v4u2d4 vl76j8 w36c7e w3v2xw wmbwlo wuln6g wuv8wt xfm293 yz52c9 yzs046 zopbfm
  S02-bits/declarations-as-values:
    in: roastery
    cases: 0sqoy2 2g0q0w 7cch2x 7shemb 8go45z b27jep djvrj0 lctx55 lg2akc magvwb mw4m2t nunv3h pj470p t38dyd wk0yv1 wn4cml z1q8od z6v9my zuk3fg
  S02-bits/declarations-in-expressions:
    in: roastery
    cases: 277mhw 2n9mbb 4ie9z6 4kn7f8 5vukwj 615o9c 9tqxrk b4umxq b66s9f b6ckh7 dk4adq el5tac hj2l0b iep50f ir1jx3 jwf0bd k3r2lk m1rswo mf6l1e mge67v n5t3zw nafv5o p9324n qqzxsi t4pj4o t4umk6 tharyr tr2u9z tvarne ujefgh vzbrnb yda0w4 z38chu
  S02-bits/dynamic-and-special:
    in: roastery
    cases: 0io2iw 0qstkf 0vw8dz 16dhwi 230534 36em14 3h0f2f 3j4095 3kpmq2 3qfp1f 48nhpb 52wbkz 54rqop 6hmv72 7wb3uc 7yl4zs 838m6u 8dc2xu 8dgpm7 8pg3zt 8qzcah 8s7aox 97xrem a0g376 aebgkt apa7jk bks6gj bp7x6x bzvebi c12sfe cfmadu cmyozc d88ie2 dxzz6r ezhi1p f2gtiv fjko6u g1ql41 gbiggj gcstse h8xhec htsxzn iicl2q ij2ay7 jgnsu1 jmz58g kvmpi2 la794h lia56t mroo7h n3anjp oewwl5 oggeu5 p2zt00 p8l39o pe8f6t q1czdz qu2jg3 qwd93b r4t2i8 sm5ch2 sozwah szl8l1 t0edmn t7tfpk tie66e tudsny u99c84 ukwmci v3i0xb vzfsnc w2kyd8 w3nlwl wf0rr8 wgim8m wka2rr xby51j xk9xo8 z7l7jq zhhl3d zngaz2 zuehqr zyiu02 zz6w88
  S02-bits/heredocs:
    in: roastery
    cases: 26azws 2b15dn 4f1fxl 5dpnv5 5minz0 6y28t5 7movg3 9kvwze cbisyj d9pn20 e79ilj f1qfl2 g6lxnw gzgdh8 i4cuby j22oa7 ja5xcs jpb9gp kiu1i6 lrmkx6 ssigkg sujvzw tdx20i y9zwek zunhnz
  S02-bits/interpolation:
    in: roastery
    cases: 11tsny 29aa0r 2awi40 5a82ri 608wl5 a5btqk bu2ijk f9zevn fh6xg0 p4ad1g qzv2b0 xm3eej zkt16h zkyx2p
  S02-bits/interpolation-boundaries:
    in: roastery
    cases: 31gflt 3vwd7x 4o0gzs 4skr8p 51mzrd 8bw4qs 93fxj4 a1iw3i aaya93 d3v2vv e0mzjq fthz84 ftual3 iqcczc lhqrq1 o3cr1m pqo12x q3svee trpzos u6qxbo uxup41 v83hq9 vosymc xs1ed8 yzs59r
  S02-bits/interpolation-edges:
    in: roastery
    cases: 01i07w 1tmr8y 27ky5g 4heuh0 5ayrlc 5eag78 64wtf6 69edkb 6f4k7o 79i53a 7p3bd0 816kgh 8qbhcp 94trdk 9kfota 9wxlfy 9xgdt2 a3otv2 a4txis a89d8x ajd6zz b00kti bgrs7l c2ypoi c4ml0m dpa2qi e7dl5z ehyzek f4e6cu f9qq6j g8gtuj hv022q j1ibt0 jajqxx jd4vun kusyb9 m1nzks ndb9cq nfumts nhhah2 nm26ls oh6jgb ontldc qg3zcd qkehm8 rcr892 retz4c sfau23 sfvlz8 szpcei taf0eo tg0t48 tr4vs3 vz1d8u wi0hy7 wlpcot wm0mlv wposeq x4wkzf xe24e3 zqz5ho zyj8jr
  S02-bits/lexical:
    in: roastery
    cases: 0jukxq 3j3uu8 4n9g7i 57z5zs blpfko cx3y2r dxtnm8 emmemq grpvz1 gxt96r iat6f5 knzqwn lciwxy m0bses m6iqqn nhhazq vzirk1
  S02-bits/lexical-type-names:
    in: roastery
    cases: 4k5crh al2b0k c30co7 flt7rm jmch7l kxmwfc ocxk4w si0agz u7wz9x x6w0k8 zzikwq
  S02-bits/lists:
    in: roastery
    cases: 4jd69w 4lvhoi 5jnujr g2vu0x jbhqrp lszwqn pk5rbd qbdcr1 r8y0fj yq8qmt
  S02-bits/literals:
    in: roastery
    cases: 4573m9 79dhd2 7qj3ov 7ufeex 93ymg1 9vijbd dy139y eomj7f f47otg f4qfv0 f95ck6 iil5nh sps7ks vkb8wj w66trt xaolws xgmqla xxgez1 y5sycc z34oj2
  S02-bits/lookups-and-quotes:
    in: roastery
    cases: nlt4wz opqk77 t8kv1c vtq64x
  S02-bits/name-lookup:
    in: roastery
    cases: 0xomz1 12kwmk 19c9f1 1s0fe1 27t9gv 3okp2q 4lglpg 4vw3a0 5k8u8n 63zgry 6ojvjk 6xk11o 839s2g 98txe0 bcpaz0 bqs0y0 cilch8 cykot5 d9rckk ebjsfm fa98rr fhxu90 fqqyn8 ftc1sd g75u1f gu5fil hw181r j1h9h3 jf4tol ktonw9 kwz419 kxl9oj ky20pe l50kbn l93h5t lt4ym7 ndgp4i ndh0qc nmayab ntj6qg o3wlcd p72836 piu0cd qd1ocu qxpcl3 rfg9qi rqwb8c scxkfb sdl8tt snpio7 t11sjj t7crfn tgw5jc tqmrty u0mkak uiiej0 uipasf vltjxl wo8egg wu2s6b x0jshi z37m7v zma43x zoyci5
  S02-bits/names:
    in: roastery
    cases: 34vp7m 6h10e5 94yw9c ah85dv ca708c dfup5o g6x04z hoc331 lgqdjt oe0hu6 p3nyif ss06oy t4us9f vdzrjq z9pwle
  S02-bits/native-type-places:
    in: roastery
    cases: 2y3d5i 3m3p2d 5t6s1q 68pytw 93lqsu 9bvsa3 alljdj bgte03 c4nglr d2e53o dptxmu dri9l7 gcpen8 gmvdym gnx4vi h48a6k ib28o4 jjxx7z llkpwl m8xrof nz4cii qlpuaf r5oend sdgwzi st8ema ur8brk vdkiol wdd346 wj7b1c ww3pzw xcie1t xeduug yzw8fz
  S02-bits/nested-rendering:
    in: roastery
    cases: 0rd8m9 5o4qp9 72xnis 9enir8 9tqdzj bf2pvi cx01hj gsgve9 h7p81c lu4y4l n531v3 n5mjij n6yfvy r43rsv u9bpqo xnxk6s z8yvey zrjn2k
  S02-bits/nil-and-constants:
    in: roastery
    cases: 074l9h 2357kd 5aifl6 5wxl1i 8rfmz1 bh3goa d9djcx dj8isi ggygey iuy21e kwpkep qe7fkz slm8yf st9iy3 yqvjjj
  S02-bits/number-and-pair-literals:
    in: roastery
    cases: 01kp7z 0d3msw 0n13af 16qehl 2932hd 2947ez 2ghfzi 3z5dga 56yrnb 5hqzzh 5kpaww 87xpdq 8h7s88 8zmtuh 9ngwh7 9xhiwh ae7clo auo3km b0zg6j bpl1zq bpoe6j br5vfd bt48la bxe4u9 bydl2q ckb879 cn1hy3 cr5t8x cw48sg d27uzh dll01s dt32t6 dvyxo3 ed0k50 eveis4 fradp2 fsjvhk fso2yo gawbx8 gb3lo8 gnpqcu h5vq1u h7gf8d hujhls i27qd1 ihf13m j9xu13 kcxhhk kexoj6 kf0xi2 kjklzi l8ftty loqc9w m00rbq mdcywk mq3ms5 nerrg1 o14vr0 o180wk ocuefh olz52n oo1qxf os8yt9 p2ldw6 p2lpt2 pjcf7s rhz9q7 rr7lj6 s4p2w2 tel09a tg81nd twsqns uekt9t uohpfu uzj4ff vhss2w vjads6 vlg00c wvj5i3 wwthim xbe1xr xhkbg9 zt3k9a
  S02-bits/priming-details:
    in: roastery
    cases: 0cy39v 1pprpe 1yqmb2 2yfa2x 33czkb 3ddqkn 3vunyg 4amuvk 4ve44m 7jxdk8 bdn3i3 bupi8q cvlqsd cw9qsp d3mnii dgear6 fayme1 fgnpwz gl6ogh hvt9mw jb30zo k2zd4c kif31j kvx3ht lu1tlk nmm16d pbgpud pysbid s5kydz sq17i6 t4ma4x uzk0km ve2i80 w418o3 wmwyv3 wn191g z1tr4i
  S02-bits/priming-in-context:
    in: roastery
    cases: 02et7u 0bx520 0jesko 2jmeli 2m2ciu 4ijkf6 82gpup 89k25c 8wfagg 91y40r ddsb8n dwacq2 f7c7c0 fntqb5 gawu9z hrglsb l6soa2 nzr0gv ox153r qjd80p s1dp8u trd9lk vjynk1 wjzvvb yuan08 yug1cs
  S02-bits/process-package:
    in: roastery
    cases: bw3zvm swmown
  S02-bits/process-symbols:
    in: roastery
    cases: 868t23 8qlcyu fbiauy gqlwrb l7hg00
  S02-bits/pseudo-packages:
    in: roastery
    cases: 1d0lph 28ula0 3nvdlu 518ry4 9ccvq3 acdir1 dx543w dz5agv emql25 fowaew fs51io gbdcpq h8ts78 i219ur iqoy9b ja2g92 jxb8n7 ngk14d o5hvsy o9qtof p2b8tz rls2ug rnto8o vwckqu xxkyxv
  S02-bits/quote-forms:
    in: roastery
    cases: 06odcg 0fhd9v 0um3r0 11p500 21dkuq 2hx6mv 2rz4l5 33ztjg 3j3may 48f8cw 7h9lek 7mt1no 83ov9i 8fdjgi 8fpz2r a73bse a75iqy awyrij bubf1z cc7sud ceg02v crpet6 dmf9ej dp1hn2 e28jeh e2a2gs efc6x0 erwvch fjwugg g4sukn gxdnm1 he7sxk htn6pr i04gn4 j5ykqq jdjvp0 jfuc81 jnh42i jtsml1 june4c k7wnj5 knp1ti l70ur7 lmi39y lohtt2 lqb5tq nky0t2 noll6x o6hxws ovvz85 oy26ss pbw1xr qchq1i qgakkn qw9pti qwkkjm qy45pk r1zjqi rpp4yy sb4p8o sn4ph0 t0midv t2fbey to379u tw0l5t u1g3i1 ujrqgl v704w7 wcse84 wdlmil wn4vl5 x1t51w xt98eh ylgwdi yzvl6k z73aw0
  S02-bits/quotes-in-context:
    in: roastery
    cases: 0o5jwi 1y89hn 25zjww 34t3ag 36izqi 4eks4k 4lg2h6 4zscin 5unfnf 7hg1rc 8nheu0 8skjbx ahku06 boqub7 cdewuo dyylwf fukch3 gr5o4h h68zny h8037u kdj2yp l78cwi l8589q lplixt orrme1 qd0wk5 qz3k12 rg5xuk roa882 tbz8by umdwer vrkheo vsevup w7cp65 y0zq6o z6vkhr zjb0wa zohyzw
  S02-bits/quoting:
    in: roastery
    cases: fvo6jk gg466o h2z1k1 jfa1eq m1xkdk n4orb8 nvle91 o76o9w uavoe0 v0kn7k
  S02-bits/scalar-and-variable:
    in: roastery
    cases: 0qnzdf 0x9x0g 3lhr66 48oe1q 5qhlab 5rfsqj 5u568o 8orxee 9euc7c bcy9ya c5ipjp ge5lbw gfaek0 hc4w7z j7919i mneg4m obc6n4 od8wpf owtugo pqhkxc qc2esd t94wmb v3yuxb ws0qn0 x5i42r z0v4n0 zkdvpf zoa93k
  S02-bits/state-and-constant:
    in: roastery
    cases: 0juljl 1euv4d 22n0s7 2jy97i 2r28x6 2tbxls 6dgq1r 7i73fq 7z2g6c 80whlp 8i539d 913du0 98q8bv 9jz2cs 9pu3u9 ary815 b76mhx bessrh bmvh0t cbdofd cin9wl d0ui3t d3vf9x db3953 e16biu eqk5r2 fl7pjg fr84y0 g98ggn gku6jk govmci i9nmae ijxwzr k8i7gm kbg4yb ksxvdo lh33pu mnz2xf mvh3z0 n4n7a7 op0xfm p6detk pm3w8r putyve q1jiht q7ldyw qbqzu9 r2w32n rmx4yi rsm9kk snuivh t5rnrq tedx23 th1kd7 ts1g5i tyhrti uiolk9 w16op1 w3nbu3 xbw8hs xfn8ym xfnyni yg3idf z8geyt zdh2cb
  S02-bits/thunks-inside-primed-code:
    in: roastery
    cases: 9y7rk9 cimogm cruddk gjb97f igb81j
  S02-bits/types:
    in: roastery
    cases: 0285hu 0hbv4o 0ilt3f 10qj89 307rgp 3prjhg 48pwrr 493tn4 4elich 61pviu 67yua2 6yxx84 8o62ex 9ykujl ajwqa9 bmpdqz bokn9g d268zb e3idwl epqjak i7h0a1 jh8zm2 jj6ox8 kti3s6 msz19k om49cx osg7fy p2z2t9 png0lc pxoewa t5gs7u tcyw47 wcjpn7 xg1wh0 xkzpgd xn0li5
  S02-bits/variables:
    in: roastery
    cases: 0skh3x 4rduxv 4sn0ny 4yc375 5yw8b5 88w1y3 99bhta 9d1oyk bs0tm1 cj28zh dau603 eyw6h1 k70u8j lu9l3x n1g44c ntzfv4 opbpvd or4l7r pg9det pkqp02 sbo2fc teue5w vqjo0e wueq99
  S02-bits/whatever:
    in: roastery
    cases: 1ipyrb adu9i9 cozoi4 lp2sz8 mc5cgw p1x4d8
  S02-bits/words-and-layout:
    in: roastery
    cases: 028r97 0gs1xg 2kvi1o 35c01p 46o30t 5b6f3e 5o6r5x 5ppml4 7u6l3g 8qee9h 8s0hze aoi3w1 b719oy bl1prr d0s5q0 e584wg fh0qef h43xt0 itklmk jh97em jjaims jmlarq kt44yq mlxhe4 mmoh9n mrrzew mucyjl n7pkp2 nk1jb7 nmzd2i os1kea p7d2vx pqhq9q ubma9c w01hhz wui25a yez7k1
  S03-operators/assignment-forms:
    in: roastery
    cases: 07hgpt 0r717p 2rqozb 371eo0 3csfta 3ixasf 3o5bpf 3r2t65 495i04 4ig9qg 5n106z 672giu 79c8i6 87xjl4 8lv56o 8mtnvv 8orzy8 8ox99a 9qbhg1 aubkui bhanty bw8ea2 coul8v criqku cvrjyh dd79o8 dlffr6 dqmpg2 dxz8ac fgy9ow fp81f0 ft7y0a gkdcvy h4keze ie1ui6 ijixfm iq5lf2 jf98fg jgcgtk jxz7w9 l8pg50 lju68z m1piia mha5sm miwyd9 ndcdm9 o2a1h7 p8dvuc qgue8n r0gikv r4qtms ruu204 sa35h6 tj9o0a u1cjri ubuy6s ur0jj7 w64iud xroljy y833el y8tqy5 yb38tk z15aud zdrkku zisv4v zoi9is zr5yy2 zu76c8 zx9maj zzfnkk
  S03-operators/assignment-targets:
    in: roastery
    cases: 0dql8j 0n8oyk 2warkr 3ga1br 44l10r 4su2a4 5aku3f 6653vy 6e4ia0 704nqg 74chy7 78k137 7co7bt 7ehd1j 7vgy91 8tneyk 94kqkq 95lt91 9qcclb 9strzj acdu90 c2lghy e556sc f3gqqg gekse3 gvus86 h0dtp1 hok3gl hz6sw2 i1nzsv j5p9a0 jdm4dd jx2jug k4f7sl keako4 kissjy lqzicu migq7o mz9heg n6zdrl nr0b6f o25kmc qnbdjk qplson qtjqvy r7npsr rn71n1 rrvaow s4rmjs s5ph1a sb4rvl sq8uxf swlsil t35lvh tgjomg tt6tgv tx6gfl u3jbwv u6m8y3 ue5dg7 uii3kw v5m1oq w4n8kq w5bgv2 wgdhnf ww9yyk x07qaq xiqed3 xt84yf xwyvhv y60kew y7rz37 yc1y64 z6zk5e zbrvj4 zora90
  S03-operators/comparison:
    in: roastery
    cases: 0jfvvj 1a7gbq c5kzdi jps7va pmsenx yml5tk zechgd
  S03-operators/cross-and-zip:
    in: roastery
    cases: 0bty1w 0nz20r 26s75g 2rzgvt 3jy4s7 3q0cds 3u3eqc 570t6i 57ye9f 5wi7sj 7u5p15 7uoefq 8gdrvb 8jpu3u 8m2ypt b0h781 bchssu bitqk2 cqyjwc d9yli9 dbzzw9 dqkps0 dqnsng e5r98z ecjfsq ekx29h elk1em ewg3f9 fiyml6 fpjo7c gnaf4v hkfaxo hp7enm hzhwmr ieiox5 ii194h il4okd imshrl imv9jw ismcld iwf6w1 j2ymow jcsrvv jlzzfy k0n7eo kbxhd8 kgs19h krp26h m3a86b m46sj6 m84o20 mq5dh8 nj3kk5 nj408t nvbtru o7wohq os4h7l ot3i8x oxsu2n pbgg2w q0rg45 qb1rgw rkig5m s2tjwc s3mtov s561jk sbkpce sc4k59 snmkqc swt81e txt0bl u043tq ugotl2 ukhuse ulbgw3 uy2ba8 vh6mmy vqnkbf wfii06 wyglsr wyi9n7 y9r2pe yacyb8 zaulea
  S03-operators/crosses-with-a-vacant-list:
    in: roastery
    cases: 03d529
  S03-operators/equivalence-and-identity:
    in: roastery
    cases: 0aablr 0h3aik 0r7zll 0xeu0i 1kkmpm 1uktjs 25hlyt 29sjfc 2dq1y6 2lmuqi 3045nw 3kvsyp 4b7bft 4iqbbj 4xwqh3 5n8da4 5wma26 6o4jr4 76mj2x 7su2ti 7xi5ry 7ydzre 86jvbs 8fo9tv 8hqurn 8slice 8y8wu9 97ig7n 9h0xh0 9l6fmm 9n6p16 9x20qh 9z1285 ag4tdi b32ghc bczyy4 bg27y8 c2qgtx caf19a cageko ccdo34 cgwbvc cgy19n cjqoq9 ck5pxw ctj5dx cumlz6 dfj5zm dkygsl dvz6yo f6mc3g fjih6g foizbt g07902 gt97wt hbcjrc hqhy2v hvd5rw hw3c0s i4gfku it5som iy4tdr j03z7g j8zv3s jec8tj jyqckk jzvwfj k87yap k88dsb kiq0m4 lageg0 lzsnra n3jeos nc94rl ndrb99 nwb3rf ny031d o2ua6w o8vb7i oau163 omuw2i on6s8m opmri0 oqobno p2jh6v po73cz poexuq poz5a2 ppimn8 pv3mrh pvvvw9 q4eag7 qdh8qf qg1oir qszrf7 rf23ul rmszmi rz8oc4 sobq6s swbkob ts2sdd ugmpax ujhcm6 uk0urg uukdxk v8a1cl ved6j9 w72qvj wkvs9d wso6hi x7l42z y56yi3 yczilg yjwvlg z5xodm zj8qq3 zmt7k0
  S03-operators/hyper-operators:
    in: roastery
    cases: 009q7j 0lo18p 16jmcu 1hgs2t 1nrzvq 1pz5pl 1sth91 2637ls 35r208 3omk6e 45t45u 4pf05f 4sur7r 53jutj 5k1xkb 5z5xtm 62albe 62hay3 6bdziq 6g4q0g 6lxl0a 6q6cxf 6rx0ld 7ausdx 7fkybu 7ylaoz 8i89x4 8iq4va a6q48c alquj7 ani2kv bja38b bkpfve bs1i8p cc9v14 d1ly4j d2dkv9 d53mzk dl9i43 dt861n e1sirf e7ma6r fpkd9s fr0b1c fs75gv fy5vv5 g3m8gt if6xpc jd47jl jf2drz jmlp7p jnuexu joax6t lwvoas m6uc5q mea08t mfehvq mo3ibt mqmns4 noczfd nol0h8 og4gt2 okx52a onseef pxn6wy qhp0xo r9vpqr rlgik7 rm7ubj s47zdp s9nfkh t5jb5s twhz4q udm3n4 vm5gii wtyjtz wxs4im x80ji2 xfkmt8 xjkmyk xq5x9a xqv30n xrl45q y186ac ye29bn yv3csf zepvol
  S03-operators/hyper-result-storage:
    in: roastery
    cases: 3rcovw 7kg2jx keqhxf mwrhy6 pvk1kv x7fwzl x86lww
  S03-operators/infix-additive:
    in: roastery
    cases: 1hm9p8 1l14wj 1q6obx 2so7d3 39npzk 3sxwzk 4gykmx 4ipewc 5j52hw 5qubhn 62yz6t 6xn5aw 7b8sjd 9ix2fe 9j8t7k 9mwi7z cnl3pd d7o2it dizjqv dthqdn eihgzq eovx29 fazby6 fmgk6g g51xt8 gdj8jt ghywma h5r6br hsyx3b hx7x6n hyv8jd jelpuy jqam8l jz9sml k1x0ob kio2hc lk6nwc mn0mj5 mqkupf muyqvo o1jn4j opzb3i ow3mpv pzdvho q5syfn qgbnmt qsly2o qtssgk rjlom3 sjhu2l smg2ko swzclg t2egky tw1kui up7rek vkwpnr w4hhsl wbaxlw xp6ldn y1ywb4 y7qlas zg5lxz
  S03-operators/infix-bitwise:
    in: roastery
    cases: 08kfmg 0aqpie 1ca5h0 1v2mc2 2mn6sd 43a9e5 49e27f 4a6x4g 4rb1fm 5518ra 5azz0g 5koj1b 64x45l 6g5sx2 6zb7g8 72180k 7snha2 7wbk97 84vuz2 8f8qdn 9yshb3 am8wjz au35yk b82026 b84kr6 beo33q brx6xu covcux cv7g0v cxuw5c d62ok0 dr9bcz f56adq gdw1j7 h29tvi ie3wgg irawvk jaevnt jhnd8c k52ezj kavrp3 km1xa3 lr7uda ls3083 nf40um nijjzv nji0xq noju62 ottsr1 p7l6ua p8lusk pgx7ha pjytpl plvdz1 ptyo0l q2rze4 rll91k s3pq1h tlln28 uqj675 uutp9l v8fn97 vgyurg x2ys2m x6trlw yoagv9 yrhi9w zfp3km
  S03-operators/infix-multiplicative:
    in: roastery
    cases: 05wx8w 0eig6s 1hv7p3 1or28z 2do05n 2fz0vf 2wl2rz 3mr4gg 3pcntf 40r9n8 44vfri 4iujdj 4yaggh 55pjd2 5isvtq 72kda8 79b1d8 8as8s8 8fu5k2 8iu8pl 8lrf7t 9n4mij 9pc3xw a04dsy aybebw b7e1vy d3gwyi f11idi ffssyg fk8sdu fkapbb gmu8yj gse2vp gt6p11 h25n6l hqyhq7 hri4kf i89mqf iorc7o ixmvec ixypb5 jx43f6 k1483b khnbqa lf0o92 lhlzmn lrw4fy meynks mfnmk2 mkfvz1 muzdda n14mwu n22yus nlb3iy o0utlp p9sosp po6925 q6qffn qvc2dm r0xjfo r2kawo r2rdf2 ry5271 rz26zg s02h8s sdh6dp srx8lo sv2f80 toqicp ue01ob ukj4os uu7hao v4mf34 vtfuk5 vwf1ky vzs0vj xaeel8 y06i1l ybxb6v yhxt62 yipiaj yjqvps yksxj4 yovk78 yoyfgz zdk2xu zsdq9d
  S03-operators/junction-threading:
    in: roastery
    cases: 0fzn0w 1h0v4f 333eln 4411xd 584cgd 5gf4ny 5m5tuy 6oyzn5 7fwgxd 7ua733 8evwx4 ajrvrd b134u0 clum81 csgye4 ctn35r deiqau doiuca dzsb8c er0s1k gphebw j420w0 jeoywf jn8crq jpc2j1 k3hyb8 k6eqpf kq6bzb milm4c mvficr n3h4nc nfn29n nt8jlb olferx oruae2 osnl8j oxstlb p4pgum p61ryy q13avt q9e74b qd1b24 qx5lth qy5t0i s1qapa tfwwbv tp7klb u7quzu v6gmxv vcpl48 w37zbl wuffpa xpry40 y5h9v7 z078ii
  S03-operators/junctions:
    in: roastery
    cases: dzwosm pyrybg xp7n7f
  S03-operators/junctions-in-use:
    in: roastery
    cases: 0dqqvg 0k3g8l 51nru6 6hywbv a2n39i b9i4k1 cx4kpd dkawgb ebr93g f5qnzm f64y0d mfdnej msk4xx odc36j p9qono pyuzs3 r3s7oj rjrn0q sj278e tzb1m2
  S03-operators/logical-operators:
    in: roastery
    cases: 00c65c 00wioi 2imbj9 2ksj5i 2zrt14 3kt52w 3l9okz 4hp79e 4mc8t9 58vvxp 5d5v30 5obz09 5xsldn 64uiep 6ka4kc 78k64d 7e9jur 7gzi6p 7ujgym 84qu39 921vn0 9or7j8 9pwi3k acz770 auv5kp ceittm cn0ul6 dhzu5c e20qbi eed41p ena1f8 f9ewyw fnbbjy fslj6c fwawrh g28fbc gc2ih9 gkx1mf h4rczf hzb1a1 ixo55m iy19x9 jrpvk0 k7fzlt kjfmpg l4l57z m9s5s2 mr28d3 msbzf9 mtccnf n0up01 n7y6pi ovcpx9 q0sja8 q4sy1c qapu4h qkeq94 qt4aks s82pyh sjo8n3 t3cr4m tcoioy tcpq3d u2y3af u6zv99 uudmnb v12phy vmv962 vqp9fg vr6rat vv7wfr w0gljz wgl625 wlonvr wrk36e y0klx9 yedgoj z0tmx7 zu5o77
  S03-operators/meta:
    in: roastery
    cases: 08dexj 0z2zuo 1mzqrn 38e2rg 48ge9n 9r2pkl bpstbg braf09 cibkck ftywki hafs3h jxn1fc lucr1f mof87p mtm4h1 nga98b or7trb rl0rc3
  S03-operators/metaoperator-bases:
    in: roastery
    cases: 0s7exg 0wlxb8 11sqw0 134r2t 1f0fkx 1ld076 25p0xv 2iqz0z 2ol64z 2rd349 3b2cnd 3htqmn 4f11ve 4gfmrw 5fv27o 5xj1pi 5xz7yi 6d8s9o 72x6wb 745tpb 7lwjob 7z5dka 89p50m 8nz73d 96ow2y 9q4uhx a5tc6z afmo2t bafhkr behbwn c2cye8 c8rwve ca2r1s cwbjvc d5zww2 dooqpg dwnl62 dyauz8 eh9by9 emcxtq ent7yp er1u9t exgn6j f8pdpw ff870q g4j2go gacak3 gttlpb hnmpjk hzhfsg i8440n iadt6i iz2750 j8su9q k3l4nw ls1buk m5wl9n mtf3wb n7ijnr nl3sds nr5e6d ojazl8 oti6sa paoe09 ppfgus prc516 pyx6if q180ei qf54c8 qpn76f qz7j77 r8dgvu t1kxmy t37vuo tftlsg unnxh3 w15qd0 wh15va xtrlc0 xx8ozy z155by z7e3ov zg0xvq zr4ftg
  S03-operators/non-numbers-against-numbers:
    in: roastery
    cases: kebqzs wq5o9m
  S03-operators/numeric-comparisons:
    in: roastery
    cases: 0jfvzf 0sqckd 103hcp 15eavh 1rzav2 24xdtv 25ic9q 264mvj 2qo9hk 34go47 3bhayl 3t42ry 3uc3pd 3w0i5u 40h092 43eutp 4efjgc 4ktfhm 5om2zc 5pw9gc 6vwfat 6w9w7i 79dhjb 7lne2q 80naux 86dtur 8lz9i6 8ow4wf 9r3vz3 a8cx8v aep3rs ak7x24 armeut av3t9d b9lyex bcs4xv bidtv1 bkaird bmhvth bq7m9c c1r4wj c5tbhp cq5ohz cuj9kc dfi9ot dlbbq7 e4kz3y e8xrgj eacxvh erk0qt fgwdrb fvhk8m g86494 ghbzdb gn333b gtgayl gv40db hlnqhj irvbjk iuy1vb jy4b7t jyxfg8 k0m92k kajj5w kk9faf kxyf27 l721al lb61o6 lhgd2k mhs3za mjm6yl mqq67t n260gd n28nh8 nc8jiw ndcrmj nn1ij0 ok9lnp opcyou p40ixo p4djbp pwmhs3 qdutkd qlqcnq qvhus5 rhuouq rjpifg rsmjvr rszek6 see1m0 stx1w7 sy4g62 szxemg taauqb tiezlm tjkp53 ua1oj1 uf7xpb uly5z2 urg2xm v69dxl vx1o75 wguyar wjeshm wtz0jj xmy6cl xn10kk ybme8w yxeqfa z53ukg z7huyu zw0oce
  S03-operators/one-site-many-types:
    in: roastery
    cases: 21razg bce0q5 rj8vxp xbz3jt
  S03-operators/operand-syntax:
    in: roastery
    cases: 0yatwy 11emyk 17ifcx 27lw5t 2a9xg3 2kmcnv 38u73j 3bquv8 3fwn04 4ntnnu 4nzy0l 4umhrg 56m2c3 5b34cg 5ub4vz 69nfea 8mrzgt 8u8xwv 94pta2 9a0eof 9gkx5f a24e6r aeu64q alonmu apszbk b5fhvl bqcz72 buy23f c2u6uz cps7sd ct3tej dfpuo2 dv7i9x dwa52i ecejc1 eepszh ef7ofu epn6jf f7fhnc f8ecn2 gwthis hxlohm hy7v0z i6mopq i8zneg iccub0 ig19st iieiop ipb8xk j6g49p kgh21a konn2d lhwh6r lxt4i2 lz95ot nagnq0 ngt88k nwvqvv nxrvu9 o3utsj o5vdm1 o70lu6 os4yns ov74hs pneuzt puzt3z qmxf9b sfk177 t2nbfa to6aek u3e21q uk5lkt w56k8j wi8jfz x6y1a9 xh5xwj xi9gbf zztoqa
  S03-operators/operands-held:
    in: roastery
    cases: 1oknoj 32u4z6 3pn66a 4xv0yw 5y8hyk 70n6kr ay6q65 b3ud67 cmxzrc grfkof hd6w8q ijis0g k13pyt mrf4qo oewmn0 okca1y rswiur tmafzf vhrt3l y7trv8 yeyu26 yvwnke z41tgb
  S03-operators/operands-kept-in-order:
    in: roastery
    cases: 7ovk77 89incm 9vgaok c7n4zn u9eu5x
  S03-operators/operands-off-the-fast-path:
    in: roastery
    cases: 0h5n9b 3kr1lj 4mxg4g 80vgny 9m3uqw u3tzvh w3efh8 yvg08q
  S03-operators/operator-errors:
    in: roastery
    cases: 02bquj 3q3mqs 3za9mj 88u4mg dc421b eyf6dp fhcjjl i5mktw jmar6n la13ld m9cyl9 nmubw8 t1bxdv ur4u9u vxx5e9 w5oize x8uy6l z2p8bw
  S03-operators/operator-identities:
    in: roastery
    cases: 0rlmvm 1o18dr 2nk0xl 3ohwmq 3xru73 42cy7n 4ahlbs 4ij9w0 4ui7dz 503bwb 51og6q 5u2ojd 7biymd 80utna 857fcp a43yro cho1mp cn5ybr dfcofq dkubwh dnxmxo dvxrs9 e2yoe9 e5siu5 epp0m3 f45q2t f5nb0k fbmdb0 ffvinf fy14zd gpukzp hgc3kq iok1ug ix86jg j1w5i9 j4cnqy j95ce5 jcimox jodti0 jt2mmn k8hkhm kg9kat klxjti lewi0s lxkbf2 mf5jh6 n3i2fh o6leh4 oz7why pco0kc pywtbs r2jd4l rkvd44 sge7td su0wnm sulzru swrrox t75yis ti7xhj u7khea ucam77 uivsr1 urfrtd utejy9 uv4ke5 vuo1ip vutiu5 x4fwj9 xnyypb y5hqu2 y5jsck ygl4qo ysnuff z8hx7l
  S03-operators/operator-parsing:
    in: roastery
    cases: 023qoj 0qaxta 0y2394 124xmx 132t61 3anx92 3j8ibq 3k3fcb 40rg10 4gijl5 54lmuo 59wqo6 5miaeh 5poajq 71qfxm 7eq0uu 7saldo 7swmfv 7ti5ic 7u8a65 8ffzbx a0rpcu b97065 b9krwq dgmgry e19gnj e3otsv e9fgsy elfu9d eo5jul ey2tcq g85wu5 gjrm3f gmno61 ik6uuu jexqn6 l1nvyf mqmun3 nh9zea no87ah o4cxj6 o5y7w6 oedmeb okx31i oooqos opivic otlxq3 otoqmn pckn35 q01pbq qujzff r6a0u5 tkq44s toxlwl u2an1d u4pg1i upimv0 utycoc vn6x5j wgbk8b xplq39 xqp5ub ykf2vo yro5v8 z6ui1i
  S03-operators/operators-handed-over:
    in: roastery
    cases: 0jzr1v 8sytkp 9waxhb d6dz77 gl8j7u kz21nu saqj92 v8xrwc
  S03-operators/operators-in-context:
    in: roastery
    cases: 0146sq 04173g 1ouxjt 2f04yx 2ny3x8 2rhjrm 2rxpa8 3ioqpv 3x8r6c 4r04ei 53q23x 6lboka 70pywq 716oq2 8en9zy 98bfuh a28l29 aa4vws akxoex bsk429 cs9n0d d2xmgo d87iqp e6zmny ffh85b ftmrxn fu2dpi gdzzh2 hhbety i990cu m9dk4r mqnbrh nuthsb o0rxjs ob0748 od8j02 p8n09m pmjje2 pz99h7 ql2tt7 qsbon3 s2r9ge sank62 szwg5k t5gsge tf67a6 tfgdkg tv2mjl udzkrm v24dua vpzc79 vyju2u wmt5jl xevzcz xzoh5k ynx2wp z5egwp z6pq4k zjcjlr zqnnx9 zwzy7h zzo1as
  S03-operators/ordering-operators:
    in: roastery
    cases: 0pii21 0s2zcg 18app1 1cfqpn 24ny9q 27ll95 2c1rby 2mzlaf 2wpjxw 35xnti 3d7u4s 3yfo99 42vspo 4cdaor 4n63qq 50iu5d 517nlq 55n33t 5pehoy 5u3i8b 5yid90 60b2hm 67a1mc 6jh6qs 6osh0c 6tennm 8g5ykx 91nmig 9rbfls acj7kw aqhtjp aqorl1 bqra0d cmz1vy dtgyl9 etvwjx ewb5ms g8c9xg gaosvm gf29kq gma2i8 h4qezk hdk3zn hork6u hpizrd hyf160 hzlubm ihjslm iohgpn ivbt3p jgo0en jmoqb7 jr4ooz kdsjtg km0sub kvxfkq kx5iln l0odzf l5qdf3 l829en l9bbih le2tbw mhkkvc o4lha1 opee60 pqe159 qy1uf8 r0aaos s5mq91 s6zack s7h8j3 sltsm5 st6evr th56nf v0os4u v8ya2s vevkvg vgirb9 whftwx wubh81 x0fgrc xludbk xmbig7 xqcm8z xtq21v y16qa6 z9q5jg zk8auw
  S03-operators/other-spellings:
    in: roastery
    cases: 0b35si 2z0pnn dx7dja jmxrza rhttfn sfx5cu tjk8u3 u41mu7 uusls0 z21qms
  S03-operators/precedence:
    in: roastery
    cases: 04uyiu 0n3khn 0owfw6 0v6jw2 28tb56 2h9fny 3gw16u 3qpfph 3v3nr8 4k8mzt 5v3jma 6g8o6e 7ysl9o 9e2an9 9w0cha 9y9k1r alihza b6shs5 e6fgyg ebfmsx exx444 fq7p9i gy4seh h3e6ra ifsxjh ilopzs kh6w4h ks182f ks490e n1gom9 nr26gj p52c4h pq2p14 s9qxqs sf6z9p su42t5 u1aotw u47m88 ul1cmh wa9xfe webov1 wu3o7r xtwojl y3ix8n yam4th
  S03-operators/prefix-and-postfix:
    in: roastery
    cases: 038qki 1ipuyw 1tt65b 24vf9r 27f4ja 2lbb68 2lpd68 2mkjnl 3aommy 3wuoum 3z8blc 40p46w 4d739j 4qxei0 50z5xf 6xbqs2 77wm2r 7u96tt 8ip8h6 8nzi22 9q2f77 9srrvd a2gb5b adrd8h amg9u0 ams3xx auc15s b9w62a baz3jf br8ah6 bzy8x9 dwla0j dwoi7z dzgx65 fipaq4 g19ns2 gpw4gk hegjw6 hi7vwx hj374w hoqovh hzm6tb i9ssz7 ittu8y iwe1dp jdoogq jtc813 k1wqt1 k3tchq kgu356 kxfnk3 kzbpeg lmvcnl lozsjw lplfft m7dsao m8sa08 mcd1xr mzmzmb n0oo9p nl9uza nmf7vc nqs8mm oe31bb oh3jp6 oi0jvu p70hbz pk02wr pk7zg8 pqdkn0 q2b1am q7bfbw q9c7ft qoadpg rqcbn9 rqtgzt rtadrj s7j4ab sya2o1 t0ert1 takvlm v2r96p wip1fs wovxqs wqj0ng x79lqv y69zzf ycix5o yifgcq ypgfmf yuosu2 yxnzih z0boku z4seoc zit1ju
  S03-operators/range-construction:
    in: roastery
    cases: 2fm5nn 3pgk2m 4chbq0 6931wi 9p1wrb ecx91b es3r8h g997yh j1cneu ox940v qlvrg7 xk05e7 zl5o8p
  S03-operators/range-elements:
    in: roastery
    cases: 0jo8m5 12ko4v 1nk6mf 1pamwt 1xipqb 26lr3s 2ttrfu 39l2pt 3jptgd 3pjx4j 3tq8by 43a02c 48iy8v 4bear2 5o6pl6 5zd8aj 64obbv 6b9s3n 6bpfro 70m273 75zpic 7zv7hj 81o80l 8kgbp4 8mkcvb 8rd5ac 94rluj 9e1xva a6wh23 aja3ec av5vos bt0qt4 btar8q c1b9tf clls9q cyybpu d5l3ai fbfwql fhkr7c h281tg h48u35 hr0k1u ievqfc ih8155 je3kt8 k5xy9f kav8d1 lp4jiq mhu91f mt54g2 nb5my3 o7prtf ovrec0 qxhqwr rj6ejo rx4has srqie8 tn0t4s tpahvv u3cdwm utvatk uyifrf uyzups vg09ez vio37a vq8smm vqomqb w5p3os wdvxx8 x1dar6 yuurf9 zoaj93 zq5kkp zwzp61
  S03-operators/range-intervals:
    in: roastery
    cases: 17956o 1cyj2f 1mbzox 3vfsio 52dmj5 58mod3 6sptnu 7jpf64 7njmgm 89lq21 9vcweu a4g9i2 cgungh dayme0 e22d7s et87h4 fcwjks glxiyh h1506h hbctmk j60ci6 jqqas1 k41n7v kduidd l5ayva liq2fy mz81pz no39kw obfhrp obtjc7 ox857p qg786b qjats3 qqa8qo qwfm95 rag2co t5d7l0 tmdkha us9dqz utgxqs v3q6zz wznwdw zo85wd zrxofy zwcy6l
  S03-operators/ranges:
    in: roastery
    cases: 0j27t4 43vx9t ckg15s i30hk1 ihbizo nin93r qp4yx5 qztrqk
  S03-operators/rarer-spellings:
    in: roastery
    cases: 0lamzq 6gbrf6 jw5wqu nzsu4l tm8jdd v9kse2
  S03-operators/reductions:
    in: roastery
    cases: 1f0irp 21n9ls 2rq7zp 308tuj 32a3gx 3diwgu 3ee8rq 3wjo47 6bzm5j 6zb9ln 8vxtb4 9bsfml 9qzpxc a6i7wn bj92ex dqsv05 elfsdq evx4xd f6ihmm fvbv8h gnmzks gx0uw1 hkpad2 i4c96n ii64hb jf8a5g k2jz2e kvqufj lw01av m78zoh mrma7v nrzamt phw2dx qdi55b r0589f r8q2s7 ro9s6x t0sohe u1wzko uihetf uprefo ux6cbw wlgm1d wnt56p x1c8nq x61d55 xlnko7 yrz3qj yy06hp zfxd81 zrsg56
  S03-operators/replication-and-concatenation:
    in: roastery
    cases: 0sijau 12tb74 29tire 2sr3wg 4ckq7w 4mbfxn 5nbj6o 66lmit 79e6kd 7q4844 83ob4w 8mp983 8uhvfs 8vrdfu 8z95s8 9n22rn afzsj4 av9s6o b56hjh bijeid d03l3u d081p6 dh39fv e6kbm4 ffkmbn gmwtug gz1na1 johzk8 jrut1s k0aumb kczexb klhbcf kr8678 lcakbe lseqvf mlyrql mqm052 n5d7ou n7aixb nya8u2 om1ehm ov8pud q5ykcf qi4fx9 qs32mv r91yt8 rhktrz su7aqg svwcuw tqg8wm tqlaeu ubbssl uy4tdb v14in7 v6of0r vzy672 xzct1d ybdhqg z5iiht zdfliv
  S03-operators/sequence-operator:
    in: roastery
    cases: 0bqxjz 0k4mqx 1mc6u0 2q412w 3iyklf 3jpkrq 3ohtot 3v1jyo 4f752r 4pvn4o 51o0mi 5s4xb6 5sc932 62x6e0 65g7jn 6tf846 77lgsi 89d1s4 8abjgp 9zymk1 aups0w bp6n4b btyqwv c6r0kn d50yuy ddndl3 exkybz f5pdif g4sshc ggja4t hijr2w hrx0ab hxztsw i3pztb j7oz8f jdifcz jfh91b ji77oz joonqk jz146t k4u1yz khlm5v ks1wyn lwga8y lxyu8r mwncu3 nwiei7 nzw3a8 ocwck7 onatag p3ukks q9qp7f qmkjv9 rh68ge ro6te5 s7tkh8 sc80fe sde6p7 sh7pjl tc8gi6 ud646g un6aoo vi239j x08150 ye4twv zqkcmf
  S03-operators/sequences-and-ranges-in-use:
    in: roastery
    cases: 118zig 180sl8 1wv5dt 3bonz8 5bdauz 5n9mzo 7mwivy 8z4yro amubbd bcol54 dqwgfu dv86ys et7gnn f7vdmk gb41lz gtgifz hbaoi6 hfo81w i3tsin ig7x82 jgeerm kpdxbw kqrfhi l1joai ll5h2c loc4ix n0nee8 ngb5p9 npyyzx o5obvt r94niw s990df t986dj v8nihx vypknu xh3bpj y8j3iy z9oljv
  S03-operators/set-comparisons:
    in: roastery
    cases: 02cs14 0a045t 0vf3ro 0xp9jw 12mqss 19wbpc 19xvba 1cy906 1spnlk 37sqf3 38abtp 3hcaeb 3hqopq 3lr2tp 3tcvls 42kja9 4irtvj 4qwxtd 4shj3l 5c3hwk 5dw5ls 5jg43a 5mr8ci 5t5lec 6gtlre 6m52ng 6md269 6ounk0 6x3dyn 778wky 79p8p8 7r8e5e 7uzthx 8gwbs8 8hd2ra 8rkto9 90xedi 966ich 9bps68 9oeuno 9v8hby a1t3cb afo9sh b4v40y b9mx35 bpphx6 bwzmo8 c1fw0s chzav7 cmhnmt ctl0z3 djoi69 dtirni e12icr eg8c2m ej8aao eufswf eujeru euy59z evjqls ezyapk fks4be fq0b8d gcfa11 gn4y8t gufocj hb1niy hmrff2 hrxqbh i4ewjl i88bat iao3fx juu8mh k4z0jd ki7j02 ktmlnp l4slri ld9p8a lqnj5f n51evi nda4yi ne0yhi nj5476 npib10 nxtk4o o2q2az oh34pu omaovp oqj5wp p26t3f p3gbbr p8dlrg pfk9ru pje03s pl12do popmvk pou4lu ptz5ze q4qxfd q82015 qq61bl qr1y31 qv5zqb qxesv3 rl7czb rxqvfn s6f6kq s8ts1b sjvx8e sv32cf t3nz18 t8yktc tdx3f5 ttpfk6 u1pgos v0ltjx vmn1z0 vnr23g vzhe7o wnp4jl wnrj5u wofqev wq6uka x6v7ym x9wlsq xl2u6b xsec58 xwdfnt xxa39w y2zwz3 y9w60s yd79a7 yiwedy yjop0g yk68b9 ynnvd4 yw8x21 ywvqoj yx4qig yzdzlv z2rpx5 zae6ci
  S03-operators/set-operand-types:
    in: roastery
    cases: 057cp3 0adif3 0dqn25 1v175f 2br6oo 2jp0xf 2z2ajf 30atq2 3r4c9j 415tdh 4smlvm 54ydto 6daol4 6eu5o5 6p99ol 6zno4b 83togv 8ncrzn 95mdcg 9xwe1a a5cfi1 aoffs3 b1dt73 bp8bag c6wigq ccrklx cz23mp day5lm dg96o8 ed01mr er3540 fbuksb fmusxk hmhj2v hqgl0s i3wwaj iay4lv jan8nj jgh63r jgk6ip jsg8rd k5a3q8 kmsh79 kqt6wa lf9419 llmukt llnnc1 lu94op lx983z lxmrsq m0jlka mv0tp0 nb3lxq ntue2r nxyzvw nz6kuj oordg4 ophf6p opo27k oxdzr8 ozlgvb p19sel phds8u pjaovr pltkby prp6p0 qggkrw qkeayn quzbs7 qxoasq r38xho r44j77 r9uoya rkby5h s6zm5a snssum sp8a74 sz7ug2 tmuou5 v71zov vh9334 vrm8we vvqugl vxrty8 w3gpl7 wd0hdb wddbkb wk3x81 wr42wl wrz6jk x04y0k x1oprt x82sha x8r55h x8ravy xbabhx xbj8ix ygyspw yqqiti z7yg1h zsmrd4 zv691k
  S03-operators/set-operators:
    in: roastery
    cases: 0r7dw9 0tispu 130piz 1kw1hz 1l2avg 2hc1ka 3hiiww 4d1ho0 4oitr0 4xf8du 5cgqes 6y4kwf 7decfh 7nzu7u 8ac648 8et0lh 8irsi7 8zqfk6 93xepe 9n9evk a0bznn b0egsb bfyjzr cmdfg4 ctck2f cxndnk drfttt eg18mr f27xzl fswxn4 fukst6 g7szj1 ggpmzh gtygz4 gv4ock hflmjp iqcjbb irotxp iybixa j8p8vv jnh4g2 jzom1r kqmpat l58p2x ldd6nc lm7vji lrljiy ls5dph lumvb5 m7wg3a m9tan3 ml3iq7 mu87w6 no4m3t nuxw5x ogkgj8 osucgf ot1y23 plk7b4 q174uk qfsvat qhxrgx rufjka sfvqen sx9o7v u2hvz9 uh5d62 uiuja8 umclga uqgdn1 uuzsip v7povk vtm7hf w0dsqj wiqpfv wkdes3 xugytm yj5kwi
  S03-operators/smartmatch-shortcuts:
    in: roastery
    cases: 3ec4md 79glss gxxzp8 hwqnkm jgei56 nep2sh nsozs1 y9d5hz
  S03-operators/smartmatching:
    in: roastery
    cases: 091ri8 0nxsj2 1ednzy 2rlanv 3gu0co 4gmla0 5wqb8n 69mcfi 8vp6ov 91np38 9t7m6e a1rj1f c6jzfs clmx8l epilhi fq2qb1 h86nh2 ishsos jxn6e3 jxq7vs kttthn ln1mix ltku0d m2l9cq nvy9jf oef3j0 oi7u8u pwfo5q t23v6o u6a54n ut1neh ved7fx vfmzsc vpa55v x0wxpx xckof8 ydzi1m ypk7po z9nyee zmnfvz zy8brd
  S03-operators/subscript-operators:
    in: roastery
    cases: 0b9iub 0jsfzc 0lzzof 0m6tuf 0xgi4p 1vz2i6 226sid 2bi9a1 2u388v 33atya 43t8l8 4kc1rw 4p4k9n 4ro5oo 57fblo 58fgag 5houdc 5tf7f7 5uc1zh 78w49c 7bycwt 7erbho 7fo9vi 7n7wxq 7pf99q 7wusxi 8dkzz4 8onn6i 8x5k42 9kcxzj 9s67x5 a081ps aopk60 ba621h blyhzn bmmxor bmyora bzvb8t c6grc3 cm6ukp cvlhzk d5bhuz dawqpy dvm8ug eaucvh ee2anl efl8uh f5jhat fbxzat ffcwkn fzh86x hae0gm hhaibd i7dr3u iaw3hr ifha2s ih3m3g j0d9oc j37p7g jbdpqu jydnia l9qmhs laj15v llbykf lpf6mm ltd65q lyako5 m8jqwo ma7dz7 mdonup ml4t4k mleunn mokb8e mrbg2o mzu560 nj3dpi nmy390 nsia3t ob8fx6 pb1tjn pfdvgj qpgu7o rj3qe6 rq7s0t rt9x6e s1v3dx seah9s snsvd0 syejro tbagg1 tdj1fn txah4x ubhy0i ufdyg0 ugss1u ura6jb vjfrn0 vx4tjm wmsgyv wqpj8n xfooco xngyk3 ydtnto z2ne4q z7k70w zfkfph zomw9p zq0wtt zw6q4b
  S03-operators/subscripts-of-native-arrays:
    in: roastery
    cases: 0deb3m 0mfygy 19e2jc 1djkft 1e6s44 1h7ba0 1z7a0o 3ka0m1 45b7d8 6a396u 6lyeov 7ihui1 7mb72x 7w20yv 9c1gkd 9l36dp a4kg48 a6znh5 a9icu3 adesny avz4pv bedenu bgg07j bzdnh3 ctamp5 d54x0x dwr3vi ee4e0v eqi0hz fd8a1e g1x4ci gblr26 h532z6 hanv6r hmoahi hniqnh hsqu91 htfh1e hyzkbs ibifx3 icm0pu iq58hl j81lv9 jqrs72 kczptv lf4bmv lio4cp lkfkq0 ln6q1j ltchcj m43wxc n6s2qg nc28my orlr3d r0yjzb rcnpzx rnq5tm s6811p tov3oy tx0b41 uh8gv7 upqtm5 uzbmqx vhvusg vtlo1c xywq2m y3h8j3 ymwzp3 ytiueh zgsio0 zjch9u zkv4kw zrmx54
  S03-operators/subscripts-of-shaped-native-arrays:
    in: roastery
    cases: 01tb7x 0t28ri 1a9vk0 1n2tuu 262hf7 35evjs 61eraa 6q6m5w 76aawn 7906ao 7kurx1 8dkg05 8etqjk 8potjq 8ueafm 918c0p af3z1f ah0n1d atymr5 ba5rze bsaw7r cayvph e0raki e4g246 euiz2l fae3wt ft8h3j g9qle7 gku4iz hfzksq hmjo76 i00ws1 iq6mh3 it5can j00h65 jjarz8 jv777y kcgboa kw994x ld9bjq lmu9v3 myx9en n8dwat ops9eb r6pwtc rbzgke rv9lgc s3sldk sqbqrp vvknbm x7ugvz xa572d ylui15 ywivif z5mmae zcaldp
  S03-operators/syntax:
    in: roastery
    cases: 18g7hn 3gr80j 4r2pgr ba9xke e0wyad kc4ko6 t7glql w77iup wmedvg zoktei
  S03-operators/topic-operators:
    in: roastery
    cases: 0h05pn 0s0kwr 1f33i7 4slt03 52b7e8 52o658 5skan3 6wpr80 8oxcnp 957hks 9xy8z4 b97io2 ca4tm1 cb2hgf dqyuc4 f087nb gqu6g6 grhqr3 gt7egr gvc5os gzcyyc h7o4bp icv6pc ifxmwt iu9utx jhqfk8 jq4e5e kkqome mxwwsw rippy5 tcc4wl tk0o5q x7jti3
  S03-operators/unusual-operands-of-plain-operators:
    in: roastery
    cases: 32t2tz 7gz4ta jjldi7 lks6xe lt56of nwpaja
  S03-operators/vacant-ranges:
    in: roastery
    cases: 2n0njb 941qre ppytv7 pzolt7
  S04-control/asynchronous-statements:
    in: roastery
    cases: gwe3ds l40z78 o4vkky p9rfv2 vh4db1
  S04-control/block-phasers:
    in: roastery
    cases: 235mno 26irsd 2amta4 2t0i37 3flx5f 3pgm21 4v6ud1 4xy92n 4ydgdd 5urpcf 707g95 7b2711 7n3uur 95h6lf 996ypi 9e5j2l 9hqfn5 9n3tug afbijw b8px71 bn5obw bqosuy bumdzw by79fa cegqs5 d2vr3b e913b1 f9cdcq fbwlc4 fdm4ga fpdquy g1ilfm gbstse hho318 hylj0z i8xutz irxkjl ixys1l k37ez5 kgl51j knuwfn kseerc ltjcdt negmr1 nq1cs2 ofu2nx osu65p pne3kz pvra2a q2mu6t q6wziu qe9pj1 rjbkui snopx3 szusu9 t8axto tzuext ue661t v2jo9f v8c1m1 vgtkcu x2zstz x681t8 xdmsjz zgerr1 zuxva1
  S04-control/block-results:
    in: roastery
    cases: 0v11x3 1k4t9d 29wfn5 2hakq9 2mfshq 3ax3z7 3bugig 3l07so 3vl0q6 43goeq 4f9e26 63uimk 7gr2q4 8myipm 92mork aa2i2m az9sx5 btrxum dha8di dvlmeb ejur86 elu9d6 g29hxt gcuvki gldhlf gm5w1e hhaark i55qmr ird9r3 j36gdq j4o6jk ki4hgc kx59gd lsrr0u mamjn3 nxxjg2 p27hfd qe2cen t7cdxv u9u25q uu1n5q uv5137 v8gm2x y9g5uo z6j4e8 zosf7j
  S04-control/blocks:
    in: roastery
    cases: 0cua4r 0hz75y 0s11t3 51ypaz 5425g5 6mhl70 885yhw 9yashd mfd84x pckx58 q4vmxi sj9gvx wmk839
  S04-control/blocks-of-list-routines:
    in: roastery
    cases: 0lks59 37hnpk 4ga8gh 4nblde 6cayne arit2h b73j5w ckhznn e0t7ij hp1o6d hwbi0m iqrctr jtkg62 jyfchm k4qsk9 kzz0bx m53y4e md5ttz mhy1ip ptgnpu qdpllk r6cymo r8tbk6 tgi9r2 tpo1vc v4yhle wufomn y3n2yl
  S04-control/callbacks-and-scopes:
    in: roastery
    cases: 19h5zs 1yczo1 4dwjs0 4jk7jb 77abir 7tfaof 7xz8zw 8dwuhp ahxhwh cel1fs emw99f f53hkc iksvrd km212a mimjeu pppaom qbvmx0 qnbdpx rdnb31 sqj3qu u23ocr uujyf0 v1ht8k
  S04-control/caller-and-callee-names:
    in: roastery
    cases: 03q7pz 0bg689 0x02t7 11uvuc 2umhbo 4hstff 4s4hgb 7s6m1x an7lmk avovs5 b744kb bnv6uf bqvvbd bv5s8m c9y4l9 e15w8u f2f84z fjtqp9 g1kyo7 ggwsly hsk5vo l91m0u libjvj mjxlgg mktcs8 nauedq ocoqoe pnbw0k q4cqui qf00yk sh8ns0 xzedi1 zuluhl
  S04-control/captured-variables:
    in: roastery
    cases: 05ikk9 103pya 19t5yl 1io774 1q05p3 22jil1 2zbkdf 3m9rf2 4aa4q7 4frof6 5gl0ko 5qu12c 6cvsay 6f7ftx 7mrsnf 97pssu a4097o a8cj5i a9g08k bp92mi c1pg5k dpzitm ej5m7p g2ephw g3v896 hdid9i ho56ov ih90a8 kqm9xj mr6wzq o41s60 oaapht obpxzx opea5f oqmqrb p7fy40 pk8qj4 q093i9 qour2j rsx4oa s7yzgy snwauh tc1cd9 u4tl3a ug9o4b v4kxw4 vgkrfc vz5dxg y3s18m yko7pk yss2v7 yxrvqt znhrcv
  S04-control/clones-and-their-state:
    in: roastery
    cases: 0woh24 3tszqt 418hk3 4b2rnc 5xycqs 8hh77a 9u8yvv bm8qo1 ldoyc3 qith7k vxr8ok x2k2tk
  S04-control/closures-in-modifiers:
    in: roastery
    cases: abdd03 icmp95 nnbzid pmk3xz upiikz
  S04-control/code-inside-thunks:
    in: roastery
    cases: 76x5tq 94mpua hlf9bb kmnumf ndaj2g pegi51 vldofv vyto4s whlqjs wypf1d yvxcip ziausl
  S04-control/collected-and-sunk-statements:
    in: roastery
    cases: 3a5lw9 8of8u8 aiy8u8 fs0r99 nin0wf rsmru2 x9rc79
  S04-control/conditional-branches:
    in: roastery
    cases: 0ji8pk 0wv3li 0yl1sk 1jzf9s 1p19ye 1w1wpx 28tdhw 2c27zm 302nlq 37oy92 3vvp8x 68aaoz 6d892r 6fsepi 74xlx0 7v1z5m 86gu81 8a0ai0 8dcceq 8ofbtg 8wxyi1 9r72fh 9urs6o abs7z3 aj4w4a ap42px brv4ex d8qawy dr7uop f1blc7 f42cla f8tdpk gvtczm h4m78w if8zn6 j9253j jhbwrb kl9nti kzybiw ljsfvs lkaorp lm9is2 m4piux mhxd7l ns94c5 o6fya7 p2qkmo pcsyxp pihw8n slq9is tdriwu tx6z4v u4ivpo wooob6 x9vcv2 xuo10s y9c8ea ybrow3 yi7kbi z2rl97 z5azur z8bd8e zodf9y
  S04-control/conditionals:
    in: roastery
    cases: 0nwfjz 6u35zq 8baco4 8r94rb 9dtkmf b50vcy bepzli xj1u4s
  S04-control/declared-topics:
    in: roastery
    cases: 3co465 42qxxm 93sh06 aeyp1v c2ow68 cj2mvi emdcca hj9l00 knj3p1 kvr4bn yy300h
  S04-control/distant-exits:
    in: roastery
    cases: 2c7bo3 3qn8gy f2vcov llgd4x
  S04-control/exceptions:
    in: roastery
    cases: 22go1u 2wk0ao 3zle4i 82pqlg f5evj0 fdfje3 h1i6fd jidpge q1qpga xjw34m
  S04-control/final-statements:
    in: roastery
    cases: 3lox7z 40ckvw 4xlr4g 7g185a dqngqh gwsw8n jog6xr jwwrl6 knki5u ltgwbi lzksxo nz2fwi pf7so0 ti9a3c vtzbj1 w9zul8
  S04-control/for-loops:
    in: roastery
    cases: 04y4ks 07101b 1kc8we 1mt6pt 24qbk2 2ldvtd 4oy6kk 53ik0j 5nayii 5xvw46 604aql 66zmij 6xewi4 79e487 7jxpng 8lz5v4 9qygmi banfnq bf65w4 bxdls1 d1sv0s dgef9n dnq6yy euxa9o febb4a fx85uc gh7f32 h8bxud hp1vu9 i5pzj4 ikliq4 insd7w kbylml ket9uk kjm32b kolrum l2owun ldi83m lpuitw lsg4h3 m57n6i mantrl n6g39t o7ivti okvw0y p2pxi5 ps580l pv34m9 sdxlyg svl332 ty1hsj uiekzi vn1vl6 vpux1j vxg8oh w1dfoc wbkihr wqdvwx wylryx wzfmnj xnc9f9 y5zkrx yksm0k yl4wdt yoa8su yqtzgc yvi6ta z8pmyf zfbrre zwdvcb
  S04-control/gather-take:
    in: roastery
    cases: 01e7pz 02iik6 0i9dpe 357dc2 3kiaji 4zc0kv 56jsjx 5kia10 5y20zy 62ejgy 78xsmx 9ul96n ae43s5 bnxazb cfyhk7 e6m8an fpltm1 fwgzyx g4dtsc gi687d gzf0kx hl3l50 hri0xj ii6bim iq07bf jg9r5h jtd4mj kwutzn m3xtah myov2z nrascj nrvsve nwx2u4 nzv3k0 px2i4x q737zc roy3jd rqjiaa s52gcw tgb9ki tjou78 uc6i4h wdovnr wflcta x2awzk xfx1bq y87kwe ybll7z za0ey4
  S04-control/handlers:
    in: roastery
    cases: 0mf3j9 1a7jdz 1dm48o 1y6wop 2gphf4 2y9wb7 33bbdn 3vnmho 488in3 4m31v4 4n0977 57v7hc 6mmw23 72tema 79sdp8 7q5yda 82scpa 8fpl8x 8hfbbe 8miqic 8soocs 9u60jn aiq0r9 apgia4 c49dsc cfx79r cn57ik d9o40a dfqk9l diuu5t fy12cu gmo2kd guvmov gyol5b h14exu hdwh5m hv060s ip99xr iv8432 jdzco1 jf515h jgvzdj k99mkl kb906c khnccq kqwh9k krdt88 l861b0 lcq4cv lcz2mt lsidtv lwg2kp m5t85g nbgeyu nh3bm6 nu15sv nvm023 o156ea ob5r8u pevz6k pnel5u qy58yc r0dxdh shbszr t8sqvx tddlab tkgveg u67cgj u8ugq2 up7qmn uz92wv v252m9 vjk840 vohkzx vtijrt w2vtvl w3aoke wfnl0p x8liuf xfgo69 xxe3bo y88h53 yrfe3w zfnx1i zllh73 zt3dg0
  S04-control/hidden-variables:
    in: roastery
    cases: 08ey6a 0mdj47 0w0ma5 129yox 1fqlpl 1pzvz5 4oiz56 50jru9 5ea63q 5p0k4w cplulp earfoo h2dipz jevx7x ju849n kwz05u l2ivs9 nkmdxk ny36h2 rmjf3p rsbk86 sfni6p tz0brf x46ty8 zgngws zxxb47
  S04-control/implicit-calls:
    in: roastery
    cases: 0oxzl3 10q609 1zzl7h 3w5auj 65ayzc abjf4o bewrpa hvukjb l70kq9 mdp7c0 qenh4z tggp2l zy2w36
  S04-control/jumps:
    in: roastery
    cases: 005tt8 04bvtd 30xy5x 5m6ly5 69yny1 8l3eq6 8wolrf 94bps5 95xwox 9dkmzy 9gih73 9ubihi a8ofje bj89yi cw8ijj d87inx dlb041 eq4u3i fdi0j5 glounj gqxykq gzy831 iptriw irwcd7 jpbufv kku6ww ksobfk l244v7 ltkn8w m0bw14 melkos mpm2ph mq4bv5 n1c4hc og5e5v p5qvwg pqzlhf ps4m8a qpxde3 qqregz rp03wf s7t2ap sayzv9 tbcnke tt5618 tt8ake udy87q wed5j2 xmatn8 xwi1qm y47vuv y86pia yy07b2
  S04-control/late-shadowing:
    in: roastery
    cases: 6xc2jf 9kkv1y k23nau
  S04-control/leaving-scopes:
    in: roastery
    cases: 05h08f 06yae9 1ge0t2 1joh7q 2tgoxo 32ucdm 38ntix 3e3whu 3jcoak 3kvh5o 4n6cy3 4sdrcc 54hact 5s5805 5v170f 65ncab 6jdhbt 7al70m 87wf2i 8i5pk8 90gxfy 9dkj9r b72v8c c2vzvk d4z845 dnv0n8 fw4hqf g30o13 h46x9g htc6cr j6qvu9 jdlt66 jzb228 k62q29 kxt70k l6bcxy lajpge lgv66x n0wvj1 rulm0f sfxf02 t303qq thrxns tl15l1 u70jea uekhgq uydwe7 v46xul v6chko vhho11 wcsdbo x51x8i x725dm xaeppl xrfego yaesh6 yfr004 yrn25g zaah7f zatt4j
  S04-control/loop-control:
    in: roastery
    cases: 0dvu22 0n21ti 0tc3n0 18fqr4 1dy3ht 1h3i0h 1uc3nb 227tl3 2hdpkn 2yt1m0 33qn10 39y0h7 3bnhju 4s8xsh 4z49bv 56f00r 5b614x 5utuqz 66kpyt 731tww 7c8wj2 7itxio 859wpu 8a2k5q 8ej0mw 8jcnj5 9jd4sz 9sqcnk a856bn aqxdlz b1jk0s bcd63e bcs1uq d57hje dpkrm7 dtdeh1 ei8doy eppcc8 fte2vj g0m0hl gh36my gmsk7n gr8p3i h1h86y h52ybd hmfskv hpoem9 j2rtsh jjlq8h jwp0pd k6h6bl kllosa l0nnun lj54ws lqq6pl lwiisi mmgj8h mmzxdh n1xaur n8o2xc nfg9a3 pr7kqs pwlkvh q2aqpz q6qx76 qlugd4 qq034j qslg6d qx7x5h r3h6x0 rhr6f8 rwrhg9 s0muq5 sqcduf sve7pm tdrd5b tz2pi7 u2k6q9 u7u6ap u9za21 vqx7ex vr2isl vurat8 vy03en vzrca6 w5f6cq w81syo wlvokb wvsvov wvzxqz wwvj8k wycthi xca8jm xshbp6 z0v73l
  S04-control/loop-phasers:
    in: roastery
    cases: 01h6rj 0bxv7j 0ltxz4 0tyb0o 1em4ia 2q30jn 50gc1k 5ffouw 5rjhr1 5uk0if 5zcgx9 6d3f9d 7b1kz8 7pnqcc 7qgti2 8hg6m2 8o4qso 99owdh bjahhu blzkh0 bm4gy7 byhvty c5skak cck4s1 ci7qj1 cj8q1y czr6lc dbtlsl dvp8cl e3ek1t eauadi ex8t90 ey7as9 fdwntg fkn2x0 fkuo0v fzwkw2 gmsqhb hoyynv ih8nt7 im2jbd it3ms2 jgvn0w kvnnbx kx31ui l7wsag lfrtu3 mng3i8 nc6sma o4xe4l oq74u8 p1zwns pgemk2 q7yhuc qpzai6 rpxo4u rrpxj7 s7hnvv saak5x t2046t t2t5ua t8mkpz tf0obd twsvkv tzsxz1 ubnquf ukpl0y uu1q2c v453e9 vct1nk vsvgl5 vuo0jl x2tkai zdue9g ziiezz
  S04-control/loop-values:
    in: roastery
    cases: 017e4a 0j8qdw 0kvxmb 0l6bnl 0zvesj 1dd8xd 30th6j 3oprrn 4981uf 4i8svm 4mvn82 5b2bdv 5j0zge 5j9hht 5kcykh 69zm3d 7fgahc 94shju 9llpd6 bry3lb c7vq7v cu6y3n d1hmsz dmn5hr egxxok g4tk9x gjud70 gkcnfk gkprlw h71lwy hgnpas hi61qb hjcudb ho8t43 hvrkd1 i6gx64 i9sncs iglv0l ix23kc iy3xu8 jva692 k7oiqe l9nwzc lkp6sm m7p1gd ms9o4r nlqo6n noinhi nzr7qb ra6b69 sfui5k u4epxu u9hfsh u9r1eb v3yxrx vbd4uy vpvgqy xfai1w xmdzbf yjhvso
  S04-control/loops:
    in: roastery
    cases: 29xeok 2vpbtq 42txe2 4rrq71 caafmo coba1l cyo7j1 et6cjd il1715 nz9z11 o62n6h so5hur uqbd54 zdgnef
  S04-control/mapper-phasers-by-reader:
    in: roastery
    cases: 66he7m cly9uu g1rscu hrx9o3
  S04-control/modified-statements:
    in: roastery
    cases: 1nad9s 3l8097 4y5tct 5edc2a 855zn7 9cij39 9mppa6 a0ox39 bjcjnl e0kpr9 f0dg6w jpygsd kyghpi lq0p30 m1wvt4 sd8kj0 vbnczk vm5q7b w1njxn x8vw99 y5kl52 zbslt4
  S04-control/namesakes:
    in: roastery
    cases: 0gx4as 0zt59n 1346w3 1o3o4d 1tbqs0 2vp02n 3ksta5 3yl0yw 4akaw1 4ex4pv 4wzw75 5fcq3k 6km40b 6q2dj5 8shzx6 8z1vnm 8zm1g8 9cpz1v al4l9j amcsnq amstaf bkkhej c9c0oy cjv248 dnmnpr dqcic6 f2anij f93mo6 fe29do fkaifj g750du g7s90r gi0llj inj65w jnl7bv jp30wm kpn180 l5u7qj lht7ix loq6nm mm7c3a mmxmdk nlxc5y ph34i6 qh32nj royp6d tayu0a tyfxii ws1inz wxk4pd yj7bmh
  S04-control/parsing-traps:
    in: roastery
    cases: 08evs6 14w3w7 181ni9 1oj5r5 2n6qp1 34lrem 4rpp3z 4s2e18 6audgd 6c64fq 6rbvbe 6yme7d 7cec6n 7ceefv 82elg1 8i1a99 9srre1 ae65l4 augo08 b4a603 blfjo1 c96num cgqsqu chjvi3 d52rip drwhsj es3i6p fsbq8o fv2aqf fw7btf gjx4ml icv591 j0066t kmp60k ktaemf lqqm40 mkwp00 mne944 nxbewa oi5wql p1c16d pwiz19 qd56zt qf8kdr qhfe6f qushwt rl3hms rp2ybb sm39ux sv5kdb ujkm79 ulam9n v5b9s7 w6ymvd w752gy w8jc6c wha2rb wxocl1 xs0ds0 yd30cw yksf6n yshzma zm5ql9 zr13vs
  S04-control/phasers:
    in: roastery
    cases: 1fkp18 3box4j 3huepk 40ptye 56m09y 9swrd6 cltzht gmxo6a ontfj6 oofu9j qexoyu rrs8td tlat8t yvldfv
  S04-control/phasers-in-bodies:
    in: roastery
    cases: 04gsxj 0ne739 0o72gv 293549 3u7cz2 48n5zv 4lwn69 58yks2 5b51j2 5zy065 72q0im 8bcqal 8r58bd bkjto3 ehrnmq fl0j90 fq0omv gqtaus h28ngw htcml1 i5qie9 iayh2f ihxleb j1wmqc kqb2x2 mqlulp n69yrc nogeda o799yj qkfbei rygbh0 sk4x1p syb2v0 tcmtta vxcz95 wejg4c yhi18h yu4lod z3jc3l
  S04-control/resumed-warnings:
    in: roastery
    cases: 11orn5 6ibbjs 6sqpmr 7i2kx2 7mijpy abeust avs1nj j7vfln ktrzfh lbc3mj oiesx2 thlmpn uwnrml uwwax6 vzjwxc yqxzxk
  S04-control/statement-heads:
    in: roastery
    cases: 31826i 31ll3v 35y4xz 6cx1yr 7fwfvw 96eth5 9pu4nj bmdstn bs1c98 ditkch e0shaa ea6vo7 eyctir f78klm g4c0py h4dv04 jhnmjr l4o9fj lf4ntw mrrsn4 mw4flk oo63xu pbfhdw qsgebl r7sdzx rsbdqc yl63tj
  S04-control/statement-modifiers:
    in: roastery
    cases: 0bi1bf 0jlg9e 0rk781 15gr9q 1gi9wp 2qnp7g 31k8vg 3tp3hn 4kmrqn 61ytxa 7fr064 7y6eht 9dkq73 9i8vcx cbkqry cgd0um cr7oze eqjul9 f7jtn9 fzgql7 gydc0n gyszr8 hgo9xm hhgptx jbzj5e jcvwjc jepyf1 ld8zhr n20pf4 o9m97m os1rae p87u1m pjh8q4 pua9bs qu85of r01w2a rtd68n s09odq s3brr3 udljn9 ui919c xyfp0w yi9prj zctrjm zln8dp
  S04-control/statement-prefixes:
    in: roastery
    cases: 0ti8z8 1e8bhi 20qf39 2c6p8i 3a0gyn 5s1ht6 5x597w 6wqm3h 8vw8i5 a5c7n1 a9nlhi af1pgl amiptd baw2a7 cconfd cr2tt3 cywk6y dlib6g eiz83z f59jez fdxeie fhecgd gwcxvy hclysc hfzwjb hnuyzk hti5z8 kxzw30 mli8lp n1s2qm n5e33i n6br4x oaokq2 ohbg6h oike30 opge65 optnkg oy49kd pfi2tj ptmlqw qyqa87 rgv54f rhojp9 rwro8u s59oj6 s7ajpw s9tt0u te1nzz tijrdn tysocu vgnfgk y88k7j yueidu zn1mou
  S04-control/switches:
    in: roastery
    cases: 0dr919 1xdm3n 38g6ix 3i0xx0 3krgof 4377ci 4j1z6v 7aosvz 95vxqy 9d0h8r ahsq3z beiplv bl8vyb bou1d2 bsxfj9 byzpja dzanik ec2ima flbmt8 fwax93 gr53wa hlldl2 hwg5x5 izlqdo kat4wi koghpn llp98i m7dhrw mv94nj ndq1ke ocloh6 ph7b6u plrf1e qc6l1v rg8yo9 s3vgph swisgg tjjgqe ts8r8b u1e5bw utnvmu utww3r v0birs vtesbz w7wtkx xdma7i xl6fmr xrvufn y59t3l ycozqy zsnlil
  S04-control/topic-aliases:
    in: roastery
    cases: 04he19 16v7m2 1b62v8 1zzio1 2up3q3 3ehpha 3mkakp 3vop3f 4nj1mx 6w5bu9 735vbd 7mfr7g 83wgkh 8ae7xq 9mv6ku abw8dm asvx1w b5nwut c5u34r cjov8x d2xq3w d3yqyg e913g6 ehryb8 f53ibr fe89p2 fvkxgq g7dvzt gbapck gshp5v h2tu74 hb226k i13t2q i90s6z ivjc8y j1uxk9 jqruzj juboh1 kjcu3n kla4lk lfr2ho m4n09w nh0x8r nngjs9 ohur78 ol6wed p9u2ho r9sf8v semjjg shqq22 spefmh sypyfv t4ym5q tao6xi tkcosw tl8bz5 u5aa9i ui80yp urj8qw v7baua wjxr1e xdqh08 yc2yyg yi7cwa yqdedp zrgi05 zx3wy0
  S04-control/useless-values:
    in: roastery
    cases: 2aqanv 6d8pwl bzy76o dfv1h1 hyd145 iyttmn sk0nsm vjlh81
  S05-regex/adverbs:
    in: roastery
    cases: 02v71f 0cbe1r 0ijajc 14myyd 1754s8 1a87no 1bdvbf 1lr3ez 1wqabi 2eo3kz 34he98 4gjyqh 5hzs79 5i14r3 5kzj45 5s50rx 6rx8nz 6xxqmo 74rcdw 8anrfp 99nio4 9k0p3b abbbvw aop2i2 ax8gqj axm0iw aygeoh b8v1ju bbuudg bi5mwx c66wab c68voa cguns7 cpcucd cxr5mx d0nlzj db2lig dehzgq e9p25s errkwf g27hro gq4sua hwg4xx iu1nym j1e173 jtu3kg lez54k ly308i n00vb4 n8etge nhhxzt ntn4i2 o97w5m ohq945 oozbbe ouoayq ouvw3i pujpbo pze4l2 qab0je r3zoqb r53x9d rm4iqh sksrh0 tpr6xj ttdv3e tvmsv8 u4ite6 uru6mj v6bzbs vltk9h vvvou7 w03kdo w1vbjm w2avm7 wirb63 wog4or wp7lpq wugc18 wxgntp xfz3kt xic3qu xqr6ts xu526o y6xghq z619te zhn7pa ztxyza
  S05-regex/alternation:
    in: roastery
    cases: 16iwoc 1ervni 1qrawc 2bgvzs 2hhbyw 327mdq 3k0scm 4wp5se 5ixu7f 5wjurg 68rp3h 7zpaqx 8efl2b 8ka944 9gutct 9q0thn 9syd8e akgcas b6hkro bovmdp boyhqs cracej dbdstl ebvowg eiuo90 eixd9w fl0vwr gb13au gcoite gtc7d3 h45aas h6gmdo i58ms1 j2z393 kwwjmh lgdw5s lxx2jh n6ie1q oaqm34 p7qqgz pivow1 pj858c poc2uh q2mwe8 qp03ki qtyl7o qv0egl sdcc95 tiogmb tlw0dl uli7ts vazxmd vmqghq vzap5u wpw0bp wt7xag yifycp z038l7 z2wqot zw101d
  S05-regex/assertions:
    in: roastery
    cases: 1hyjqf 1y661h 1z2nck 385rv6 3lcbsn 3rzzrg 3s8bwh 4a0lx9 4hi093 4kqkjz 4l8ec6 527twm 53wcqk 58qt3z 5wp9d9 5wxxsm 6q0od4 7bnzar 7pa6up 7q0i5t 8a0gl6 8nntjh 8py9up 9bhvb2 9kt6o9 ber1uq bvi5wm c0q8ue d7qh6c eojz1m fs9fa6 fwwv2q g3oa0g gh9sgh hq2ipm i96lrn iazmze ic2khn ijhq1u imijo0 iodc4q ixp2tk k4wute khfpc4 kpx5zb kxrwic lbbsoy mjhwaj n7dgdh o92paw ozqqp5 p972v8 paxouk rfeb36 s2d10f samie3 sdiuld sdn4b0 t14rlw t30uh7 t79wnu t8d37f teer61 tm0ter tpi25h trtxxc u356ia vfe4f0 wkwwaq xser6v xt75mt yfe6sm yfqyaz yru0eo yudag8 zev2kk
  S05-regex/blocks-and-the-outer-match:
    in: roastery
    cases: 194yvs du12z5 iqb7xa zn0mg6
  S05-regex/capture-shapes:
    in: roastery
    cases: 0fvkqr 0lnqvl 0rwxia 11af1i 16ioh1 1ao4ml 1hteqt 1ig1po 1jphpe 1mm8yl 1r9vi2 1rr5eb 1war6x 2gqi9m 2zf760 3y3yo4 4p2fh1 60g6jz 60uguy 6dnr6k 7a21fg 7cu51o 7jxhfu 83d0vo 8ftbls 8k4tqi 8s32is 8zs8i4 958aei 989576 9crfwc 9pjgck a1uy04 b4b4i2 b9p6kl bpwrp6 c2z02i c4wc0w cfn8o7 cidouw ckjwcd cpdnkn cvpcb0 d35urw dguh5y dkgj9d efrhft eyed6t f3avg8 fh5b21 fkksod fujtnq g68c5x gu1f6p h2cupo hn78fg hppk0b iow04s isf570 itr9hb ivng1w jj110b jnec14 jt1lf9 jvfapj k5slo5 kelo8r kobwvw lb5oqi nb1pf9 nhdodn oo9nc8 pxtmf5 qsoqr5 r1m4td r3bv6x rlislx rse7e1 sfdf12 t3otw4 ta5u0x tiyjf3 ulr43n uu4mh2 vic31c wltv0w xe7xry xejami xtcwuq yagsbe z0mk29 z7nv1l zd8fh1 zfvcby zm70qj
  S05-regex/captures:
    in: roastery
    cases: 0obhhi 19mttz 2d7yrt 52s2f9 5und9z 5vqrc9 69x8pn 6oqou2 a5zeh2 b7l3fd brf13m crocc7 eenvxi fwzqwp hrhwmi prmhjk ps0rkl pwiwgs q626ay qntvse r2u4wu s50hvj vkfmj5 yi3iwx ypzug1
  S05-regex/character-classes:
    in: roastery
    cases: 0c1j4a 0c9nep 0n5m7n 0oh2go 0ouhch 0ta7j3 0yx8zw 18045n 1p7jv9 1tajus 25fkrw 27lxwo 2g4fl3 2hucii 2i5axm 2tevxg 3tq0dj 45zb0a 4igx10 4s64xp 4xqwrj 5wwnhh 5x1enf 6182wu 70re0h 7fgacj 7jezry 7ldh8y 7qcr5m 7xgu0f 87idqt 8gtiey 8spfpb 97zvxn 990yi6 9tpm7l 9vj83y a4wr16 agkqxs aqrfe7 auyxl0 b3ic6c b46p5c bjuqm4 cvjru4 dtkbad e01u1l exqjrf fkjtw8 fnje07 funtfm fzm35h h119o7 h3ej8u he5bze hjdpv2 huujqy hw9bzo i440gf i8cha6 iiv1k0 iu5pe8 jzmnup khibh7 l5hd84 lwljkd m4skug m8cnhq mk08ld mlb5c8 mv8j90 mwtgli n3qb93 n8cr9b ntazq8 ocujnb odldtt op9h5x pgrpfl pr1g7l qbjglz r83bw1 r855hv rrk7aa rtynja sa52do spcv0l spy2ef sq1o4j st2ng6 twjjf5 txp6no u7y9k0 vouc0g vp9xdj vy1rbc wjogaj wsw0nh xabanc xezije xjsbqa xmddiw xqton8 y1jc3e y85xeh ym0lr4 ymwyd8 yp4sme znlp9t
  S05-regex/classes-in-context:
    in: roastery
    cases: 3kbzzx 3tuusn 5pe5qx 5zr3jy 715u1f a04vy5 atwvmw bgtqvg db4g3t dptnw7 eq2e16 h12u21 hz0zpk ne5wvq rubpuw srznjy sttgma t6t9ep v429rb vmqrkx wwhb8s zgj524
  S05-regex/embedded-code:
    in: roastery
    cases: 013z70 133d8m 17x8jb 1hdvzk 1o84uf 2xcg17 3jjgfw 3ra3o9 4ongpx 4w9de0 58acuu 5y1x7u 6gh3v2 78nq31 90y0ae 961czx a9ebh7 bcwb86 d82i6b djz6mm egfwdy ek0ay1 f7uhtc ff8nlu fg0s7y fn325v jh0xy6 ktk54j lsyhnz lzjflu m1ms0v m812um o5gwd2 p1nlev plaeip q5v93z rdojcj red4me sou2l2 t1cshy tslo8p ygja83 yksfx7 zatw0b zck0qb
  S05-regex/features-meeting:
    in: roastery
    cases: 099iy7 0g77ik 1azvj7 2phaot 3qpwya 4hcaiz 5avla3 5eqj8u 6n4glv 6tlhzi 6vrwr1 6xw8sm 70w8gc 740ghk 74e66z 7jcyx6 82v7ob 84r31l 9lc87w 9sbqi0 9uts63 9z64e3 a1n4mn amua60 bwavcb c5mpuq d67uqv d74k04 dbb4pq dyx7c8 ezevsj f8o8do hclku5 iwdvg6 iwkwbd jdedb6 jfwa4n kao4jv krkpqj kssx4c lj0ghg ll7s6n m615za n33t1a ocwf5e oo7ujm pklstc q2b34i qzewng rqjqa8 s9kz1x ss955c sumodb uiavcy up5cmv v5esr3 vb0ve6 w8sghj wdv62j wpmbk1 yiher0
  S05-regex/general-category-values:
    in: roastery
    cases: 8nxft8
  S05-regex/grammar-rules:
    in: roastery
    cases: 0yv5mw 1yqlva 2m0ojf 3otkwf 3v69po 523gj7 5omdq3 6anx4o 75sm64 9js2t2 9sqiqu 9xsmrn a2r3v6 aa36s7 aj5yye b7763y cs4mu6 e8u3mx gb18hh h1vsj3 i6850p i7qwkc ij3wfk itx0dx jf2334 jm5hw0 kshlkc kxts6s lqcldk n6vaux o2f4rg ojfevs pcsn56 ps9dlc qdzcpd rj5ltq rzhbq4 ssz2t2 t4bjzf te9gdk tj2lmw tnju5m trj1wk uhb65e umy3kl uvg3gb uz6k6m v3s7u5 v7alnp w99u35 wszzc9 x61290 xwycu4 xx9ifx y3zc31 ylo45i
  S05-regex/grammars:
    in: roastery
    cases: 0wzoke ajqf7c k2ktmf nx83po oiqk3c s3iq0q
  S05-regex/grammars-at-work:
    in: roastery
    cases: 068vsk 1ls5v1 3iw7o0 6feugx 6guoqe 7e8pg4 87lbrn 8i97c2 9kw9u5 axzpc5 b7gpgu beip7k c4zlwp cdf0ba cyzfrm dapdzz dp48k4 dzmhba eyzbc8 fqdmoa gbvqru gfdny8 gji3ol h05hos h0az7e h288wm hso9im iy4ji9 jclytt k3tt7w lrw865 n3vmua n5egd2 nhotdk nur6gy o3lv27 p09ymo pcil2k pgn9mq qb8zt2 qgefet qj20la rl7b9t s3emfg sevd88 x4cros y4tcri ygo680 zc3np3 zjdva1 zs9dii
  S05-regex/interpolation:
    in: roastery
    cases: 0728hu 16e828 1g4h4f 1yczfx 2aisjf 4o2uid 6leom5 6spw7s 6tmd00 6wfd0v 7wcmor 8jaowg 9gdida a20cez a75fvy agn79f ax9gs9 b2o2p6 cjcik1 cp17gk d38l33 e2pkts ecisl4 ef4x26 esxz74 f948n1 g57um4 gyv3vl h45dbg hi2yge hijal4 hmo6q1 hs2h9o ia8vot iffgf3 ine369 irs3k9 iyqolt j25pmy j5d47m jbbbv7 kiur7b kk317b kqwk5r kwc9qa kwrywp lt5s0h m53mtl mot5q5 mucyio n32vo2 n47cli o1b470 ohn30v oupz9x ovr9lr oy6rj8 p3s7fh q1n55r q2kqck rd7n0m rjfxtm t01a12 van1yg vh59tn w29nh9 wak4ue x4bo5m x9tht6 xq50xn yvkhzw zgod4j zklo04
  S05-regex/matches-as-data:
    in: roastery
    cases: 3zl12c 57k9hv 8egg3j b380qm cdanal cqt032 dgf732 finm56 g0fudq iaf6p3 kkgfe1 kxuddl l4fjx5 rz8ilp s7zvie t1ves2 vjlbcz vylonr vz5a91 w6qeoe
  S05-regex/matching:
    in: roastery
    cases: 0xj0vm 6lm5pr 74exm7 80mjh1 h1hc46 l8t680 lassna nmugbd sh7r3p shomwj tbpsam usr0ct utkods yikiwg zexbl5
  S05-regex/nested-punctuation:
    in: roastery
    cases: 0bwrwb 2sk92w 39gkiq 3yix01 57k75q 6ozx11 9f4nmr 9pmzc4 alhduc c1p802 dhcy13 eshuua ggnfhx gulk5a gx4rjg h4b8r7 h8husj hcz0cw htilon jhansa klqn55 l5lphc m1inf6 ojn8pl oqtps0 p2nf6o p7p24i ppb48x q61058 s993mm tye3y1 uz4hbq w43ame xs8ogj
  S05-regex/occupied-match-variable:
    in: roastery
    cases: cf0uyx ebjgal ze2gkb
  S05-regex/parsing:
    in: roastery
    cases: 0b024z 1eoldq 41wa4i 4lcvgq 4s1ukw 4zl3gz 66cdcj 69rdzw 7vs54q 9rv1j3 e7iyv7 enzddl f68kn0 g1n9hd g8ig9v glsei2 grgyy5 hh0llk ht0egn i0vm89 iag3x2 ihrvoe jrgzf4 jznxnp l4pv58 n6qtlb nqmfyf nzm5iu qo48q6 rm9ozr scvg8x uf104f xchxn5 y8kgam ymi05p z0cb39
  S05-regex/perl-syntax:
    in: roastery
    cases: 5gywo0 5k0ifl 9cfsvv ct4iw6 iek6ym lgm8eb um9iys wko3te yf52u2 zdbk2f zox3b7
  S05-regex/quantifiers:
    in: roastery
    cases: 08cxi5 0kvi9q 3c6l1z 3dtxl6 45hngo 4kak99 5g1mi7 5ur7vc 61k9rf 61vtnd 63b17p 6tttlv 7k5ts9 8s0t72 8tx7ml 8u4kdf 9navk4 a5yduo a6xgue a7b866 ao4bvm aqubxk awxp4f b9kxh8 blyih9 by9kj1 c0mz47 c42goq c5n6kv c6s6t8 cm1ak4 czzbyj d2dh7b dfy9yb dvod52 enl5n2 erri7x g21dvm gcpqk9 h0jz4z h0svgx hii36s hjzc8b i56wf7 ifbs41 ilzved j2u68t jlvnvm jzuix8 kauvrc koi66p lcs0yu lmqj02 mf6t0s mu8lkn mzky4z naio3w nukryu nvf4fn nwdqbe opml1v p89cld pw6yjr qa9tbb r3fn7z rgu3p5 sg5s7r sl79kq smqbnj u32uns ugju19 ugvpjc uh5p86 uuqmwv vxie3i w47u2i w8m0az wdm5r3 wtb04b wup36r xn18x0 xwnzzz y0xwwh zl7r29
  S05-regex/refusals:
    in: roastery
    cases: 0rh38m 3o6i7c 7kn661 89b8ji 9bt65p 9lhuvj d5nufi d88oy5 dq8hth dyy7if h9svyw hirmoj lyfxmm m4muqt m5retb o56ao4 o926u3 plzpau qjmi97 rro797 sn7ath sso7hu uxjk1k wuyvxq yqtx1k
  S05-regex/regex-as-a-term:
    in: roastery
    cases: 1xwxth 3trsy9 41piw3 5gyacs 6s9bnf 7a7acg a9dfu9 axba8z azfq0n cv6ntf d7z68p dn3r27 f143x0 ff2rc0 gly0gx gx477y hib9on j88ouy js3at0 lpkzv3 ownbld ph23qr s5e7qt scxzlf sywpqx thsqmc v2r5om x7j0qw y3koyv y9l25i zo944f
  S05-regex/replacement-text:
    in: roastery
    cases: 0o2pdx 1e3ssw 1v0nyl 2k1orh 2nmrzj 330nq0 3lsaiw 4e9ygn 5364lf 5jqk6c 5qvg7h 66r6kr 6ph1m6 8fxhlr 9bh0ue 9r5vwd a6nrm2 ab731m ah4rbd ceuacl d0n06e dxsxt3 e9go29 ezdanf h69309 i9zy75 johf5a l9erft la6s04 lg9oq8 lmxske lqrvs0 m1ssbh mggb8q n5ag77 obqu1m oe1rji q54ae8 qism9t sc54kr siwq28 t3otam tq73hb v3kfib vac0qs vbqj8j wdh8ej wecmay wrvdm5 wscey4 wthbpn xehg54 xonbha ywq8x3 zcc5vd
  S05-regex/replacing:
    in: roastery
    cases: 0jk5fy 0rc8tz 131ws3 1f8r5d 1xzi78 22i3i3 2la89t 2o4niv 40nnas 4m5lo1 5onns6 5scgr3 5zvu4t 6o6jg8 7jpqvr 82dhcl 83j558 8zpf9s 91i8ev 9hx4yg 9xccjw aakxog alb22v aubizt b6fv8k b7espm b9srsu bq5cmx bwe7yy c9ah90 ctydoa d0xyuv dhoj5i dmxedc drcpzr eh4i6j ekesrb fidhlh fyig6c h8oj1r hdbgy8 hhkm36 hrnabb i0511s ixjor8 iz1zh2 jcqxsq k78baj k8k79o kaglco kj2535 krkgvz kvr3i7 l8qeij ls4pmh mp8zvv mzl9o9 n4dnjf nfctmk niy8oe p6gkb8 pub6xj q71m2u qvccbj r2rs3v r6d5fu s0ydsc s80gv5 sfpty8 t4ozwn upomxf w9zpjt xmez18 xuw2um xwhqpt xz7f3o zsjmzs
  S05-regex/stored-patterns:
    in: roastery
    cases: 6whdho a8lmzi c3jmt3 hhufaz ilkj0o kmx7to mn6s0b n75zfq q00d1l rix11f
  S05-regex/substitution:
    in: roastery
    cases: 1olp70 4aj9wq 9k3iof wjv77o z1a4bv z1bvp3 z8lu2x
  S05-regex/surroundings:
    in: roastery
    cases: 0nz1mx 2691v9 302vtv 4dgxhu 4w9m2s 54ed3u 5bnjsa 5vnopp 66nlox 755xt8 7k3xl6 7ko7oh 7lwmwd 7mp3cv 7v4eez 8909ba 8da7fq 8hyxy2 8uf0pe 8upjny 98wnti avin8q chwlly djlfnb geg2v4 goxsyj guq5mf h72who j151de j6nlrk jt2umj k1fwt2 m290ik mb82vg mr4jqc o5dg4n o8rdwe ok9vo0 podn9i poe2nb q4zqfu qme680 rhuasu rjnymg tqsqde ucj0wq ujrrhl vj98yi vpnyof vq0cm9 yn56ho zp11so
  S05-regex/syntax:
    in: roastery
    cases: 0gssoo 175ytl 3256od 4l0qoq 5cr8zz 5wghj4 6nhf23 7va2uw 9w7bie az1ep5 dcaoo4 k256r9 k84y0z qa41nr rsixl9 sk3wh2 sl6fp4 t5cida ta07dk u3n4vj wnk1pn xe31hs zm93gd
  S05-regex/topics-that-are-no-strings:
    in: roastery
    cases: 6guc8r
  S05-regex/transliteration:
    in: roastery
    cases: 1kpwax 2ta80t 2ummg8 2w4epw 310vjx 3lh4pk 472vv6 4q3otd 5rmp8h 6tm9bo 7dw7up 7fbc7c 7midvv 8nidlz 98akgj 99333o b5qlmc bkwzhd bmtbck cstmir dkpvo5 fv279q gelrdm gm59kk grv7ik h2r823 hli9uk kpisge m0uq24 msc4b1 qvtia1 sbamsd sz6bp8 ujkd5y vvyrvc xqrlub yldbmf
  S06-routines/aliased-arguments:
    in: roastery
    cases: 0ytiwv 2m6q4t 39lcev 3r74ne 65f7al 8ahr2a 8zxwgm at35su bwywva c5s12u cds8im cewa1x e3331a e9whnw fulr2p go0oas gpjobb hbti3f hgxcb4 i9bpjz jrkdps m0bqrx n7uh1o nt2l70 ow9q3c paifdw phi7s2 pkci5c pug6a7 uajaby uh1yxs urhraa vjzpw6 x0u070 xsnyv5 yon2bj ywxg1v
  S06-routines/argument-lists:
    in: roastery
    cases: 01hz84 16y0ul 1jdp1a 1p0289 25yka0 27u3r1 31bz00 4ltceq 5d287d 72ezrv 7colqc 84x5r1 8sl47w 8twwe4 gem3k5 ki0t49 lca93z m7183r n5adtz nr83r6 q8cxak td9uwd usv7zl x4wcuu zdvd5e
  S06-routines/arguments:
    in: roastery
    cases: 1ngc5l 2axcv6 2xladl 3yzv8r 5k95g2 6sjy0z 88901t djujaz ghc7wf gsslyb hat79s hif2v1 hp64am i2kei9 ip41bk lft64d lkx8ww lsyisg mx8aij n06zst n3m5ik navcs7 oeu6em p813ga p8nnkv pk8bme pyomag q9nib0 r7que2 sx33gj tdafto v2sbw8 v5d8p6 wnxv32 xudpnl
  S06-routines/assuming-with-constraints:
    in: roastery
    cases: 1pv3u9 9qd6xd ba6gah blqsim kjf0mr zdhfii
  S06-routines/binding:
    in: roastery
    cases: 09l822 0f3fra 0hphgu 40qcfw 4l44q4 4qpnga 51gix2 650248 6q2b71 7h11s1 7lic22 81adru 9xlirb acc23d bhfhpo bj3qer c3qa19 diw6r9 do790d dwwe0m dylqzs eu4n1a fng81k fquphm fuzxe8 g13vop g96pbs gtixb5 gusvte hx6frh ii61dz iu81w7 j0ycqk j9tv24 jkdbaw jspj1o jtgu15 kwu5bk kxyi2w l34ihp lgg1z4 lksg8v m1p2fz mlwat6 noymh3 odq9sx pc3wsa pt9s8o ptum1h qgqwqn qjows6 qxge5w r0lcm9 r6war9 s05vri s1yyvg s4ugij s91ncr sczaab t0csts tmql2b tv0od7 u8nn68 ub5l2m udq5rv v2acoz vfowqq vmn5w8 x7nxp7 xlw5p8 xt4s4r yhymjl yvvnfp
  S06-routines/binding-crossings:
    in: roastery
    cases: 1g0236 2m5yvr 83zwmp a9xq96 fdtzx1 fe6g8e hlqtto hy8owy p078jg qo68tu yw3pd6
  S06-routines/block-signatures:
    in: roastery
    cases: 0gfi90 0q02bx 13pjdh 27vmvl 2p9i8o 73nzz7 81vabl ba4noy c4nuqw cok34y dcgyfm dlkter eftjo2 et1ndz fegtnl fp8a1e gl490f gq57uo j0as1d kg2rrq lxn4mq meeusw n5av7x pwfn0v q05p20 q4rd1o qn2u5g qq07ug tmpqf0 ve4558 xmct2x yaqv8t zddcpj
  S06-routines/call-endings:
    in: roastery
    cases: 1w57r2 6hx427 dyigq8 qq4vwc
  S06-routines/callbacks:
    in: roastery
    cases: 0feg65 0jzs23 162uus 1dmyzi 1g17v5 3m62ii 5j136b 6gutla 7fg6lh 8q8za3 8zyuvi 9d56uk a06j5g a6k9go a9vb17 acyeck aj8et0 asp4y0 auuk9i av84n6 avnoo4 b8rbyu bz2bja c2kad6 d8yinh gwy5jr iadchg iswssk jnbguo kk9w36 liz6t8 lxpnpr mbfnyk nrz58y obj9sk qk1uvo smsh4p sqrsj0 v3kdt2 vnf0qb w8x4jr xhwxg6 xlabdk xrablm y2jcsz ydibko yu3qk4 z6959a
  S06-routines/callee-scopes:
    in: roastery
    cases: 025kze 037hk9 0vpaui 0zui9w 416zn1 44x9ry 4kqtrg 526hol 5v77a2 a67rvt dlds0a dqvqv0 dsulry e2i2de f7ojnx hj7ri8 j1d2bv jkpcp5 kkc0my mtiuxk nc67w8 ngjmhm nosbwh nwle1m of3bxo rc03o1 t6k7f4 u2of8f v3rui7 vydbdn yeuipp ygbah6 ze0y95 zyosfy
  S06-routines/closure-uses:
    in: roastery
    cases: 1eygpg 2423t3 39cx9d 7v4t1m 9hppj6 aqyr4s bhvzge bzoedv hikz7n igfirp qr7x7v rhon6r vld9t6 zbieul
  S06-routines/closures:
    in: roastery
    cases: 0fauaq 2cowfj 3iajjs 4dtxh1 4l19z4 5u4htn 6mixt7 6xcklk 762key 8piyg7 8pwtue a6ayrz ab2at2 asf5g6 axl1ks bq1j8f bs42g9 ca32nq ceiiwi cr8id1 cw1yl6 ds4egt eqkc7p f9q6fa gg2unt ggzeww hkmc1w icwoyx ijt136 ixahj9 j9kehp kdxn18 kfalb8 ll2g7r lsmm96 lubwob n2f273 ncz9xs nszbst o1s0kv p3vd7t pdu1ao porip5 qce07u qsjxqk sttdps te0swf tkpc3w tkzbmo tsvkp1 uo404l uv1tc6 uybo0v vitmuf w4at61 w4bmh4 xarkgp xzjqpt yjvxg3 z2mmqf z3wah1
  S06-routines/code-names:
    in: roastery
    cases: 1l5uzb 1raip1 2ghlpj 3evvhq 3niv45 5hmgkd 6b2hkz 6ysgd3 8ejhvi 8h67fy a0z9a2 abbmj2 aqvys1 bjnjuq hdx5qy ies1gp lhdro2 n7eaez ntun5r o9xxts ohrb7e pfdl4e slnx4y tt9brd v5awjb wvjbvt xgr1ld xiragi yeuszu
  S06-routines/command-line:
    in: roastery
    cases: 1622er 19e0ps 2h37xz 2h5ynf 4293ww 8nh4vb 8s2p0q a1gs8g d8ile1 r4odu8 vgcwyq z9yfjg
  S06-routines/constraints:
    in: roastery
    cases: 08595j 0tjq92 11m8oq 1zn29x 2ekyp6 2t5ec7 453sc1 4enml2 4pkn4o 4xmoob 4xzfy0 5g2e9i 6cgh70 6dk50m 77bemt 87rcq0 8ocmpu 8oto5q 95z1k4 9c2hmx a0acv3 akw9bh b4lpjs b5fz5u b9pglc c1vxnt ejwpbi epi3jc f7rf2w flkn4h gxscwa h7d1ak hz23rk i0v2rv i9y6ze ieffzh kwrreo mlj99g mwact9 mz25g4 n1mgjf n9omn2 naaq8w q9q0n7 qtstbh r76ek2 re3zuc rhah5g s7z0ry s9jhzb t5fbgv u2k4c0 ubl509 uev6mp uxsgd9 vresdl wxsrhf xcks71 y2q2c5 yc8tt8 yvaes4 zzyh9y
  S06-routines/declarations:
    in: roastery
    cases: 2u6tfu 38mjio 3vjvam 48zcxu 68xrbi 7m8vj7 9d3spx 9qjzap arb0x7 bqpntc deh192 dhgghr e9zoxp eiiay9 f1a2sk f7l6qp i9cz7c jeeta5 kjqs9f tvaaly usxt59 vbrmu3 x40pmz
  S06-routines/declared-names:
    in: roastery
    cases: 00nnhq 1qg2ms 2d9m89 4flttp 69mzus 7383im acdw8q azioij bxmkg8 d3efiu depuuk dlhttc e90qw3 g0o7b8 ggxqg6 idv2l7 iku0ze jdraw6 k3laku kfa3le mrqd7y p72ssg pi4gm7 rpjx4w ufjf44 wncj9s wtqlap x0i6pb x17xqz yyoto6
  S06-routines/defaults:
    in: roastery
    cases: 0ceweg 112731 1e1l1r 1ou5uh 25rubc 31o81t 4bcy9z 4l4nun 4o5l78 55rxap 57wzdk 5xxsvb 6999eu 6ciguq 6d43k5 6oqk67 7c07zt 8ytuuk 9o7clf acplej atfdb2 az60s0 cdgubi cq0g7n dj2ztn dx8bkf ey1i9e fet8t6 gqmstx gv84ib hnpeo1 i9rvhk ig2rdi ipmci8 jq766m jqypuf jzvsgg k4c66y kk8x2j lg5jb5 lhj7i5 lyr16g n3vh6i oalu6a oluing p09rji pk0qd5 q4ywjk qiike2 rh3zsg rjvww3 sap0nh sjjuxm ts13ww uhr1lp vyc6ou wg4lba wswtnl xnszl3 ybedw9 yq0ap1 ze3g00 zeifkf zlwham
  S06-routines/destructuring:
    in: roastery
    cases: 1czv7g 1otxz5 25zcg5 3hvs2m 4ns8th 5z5wki 7brgti 7g4jgn 7mg2px 7ns1c3 7ruj53 85owqm 8w0q5p 995du7 bfv6vp cep4sj ck2670 du27bn f64blv h0pgra hnag3f iykphc j0wplv k10hii k6fuzn kh6z8p l3d0fq luqbvc nm1ohv p1vkjh q65qjc rq4fb4 s212lp to8b1z uihts0 v18oux vaajsw vup30c vzep3r wgfr0p wjto88 xhlmp5 xvbys9 yjpwmw z7rze2
  S06-routines/generic-signatures:
    in: roastery
    cases: 0lc741 3brkqq 6vn3ze af2rpb d3bnsp dm4lg6 emssfo gpfqv8 jk1633 k1n2mv k9xf6r kfv8gc nrp18u osqtff sv8pun vz338n yxyako
  S06-routines/hidden-routines:
    in: roastery
    cases: 03h73b 0gcmec 38ta3a 5cnw6g 61yj16 758dyy 9np45b a6m4sm b0n6xu bsgvhr ctq3wz d61gxk dzko1b h7xnp7 oaotwr q6vno8 qirq8t qzxl0o r6mrzz ug5fwa v5esar zpon7y
  S06-routines/introspection:
    in: roastery
    cases: 30o8zl 3pngih 3psp8j 4e9ns2 4m8txs 6iri82 73pxwh 7r7ufv aoksk2 atpvs8 blh704 bzlqy5 c5ohgl dunoje eheka3 f0iago gsj4eu h99tr6 ha7rsy j5imrv j9z315 kqkahr lh0yyh lwoi3t ohuron owp1hk p3q40l pm2n41 pmalwr ri8w4i ruenpe s6ryqm ug9ep1 v8c8nj y3f2u7
  S06-routines/leaving-routines:
    in: roastery
    cases: 0pfq85 2xnzd4 33zdnt 3dfd7a 3rmkiv 5nhqos 6aco8h 917tzd 9u4zou aolkg9 biydiq c1229d crp774 ee2epr ex3ye4 f2d2k3 h66w9b j3bx8e jbboe4 lmrt51 n29uln q1d1p4 rgtlgg tk74o5 y0w8nj yi3etf zfrnno
  S06-routines/lvalues:
    in: roastery
    cases: 0r4v57 5p3cbm avmxbx csulma ej4g8q nulvd6 odcx97 qrlbxu re0cnq ta6x8b trw2rm yv70wl
  S06-routines/macros:
    in: roastery
    cases: 2zifj8 368dy0 75g58k 7n7aoc hcb80a o11bdi p7hbho ryqbkr t32r91
  S06-routines/main:
    in: roastery
    cases: 9dgi1x em3jhd tp3oml
  S06-routines/modifiers:
    in: roastery
    cases: 3gx5su 5zkzd2 b632mn j3uila k6drfn p11igm plg8ok tfri2w ukg3i9 v072t8 y9hg6x zls150
  S06-routines/named:
    in: roastery
    cases: 008izn 1sg5e8 240tbf 3hkm6e 3ohh2m 5181p6 51lsza 5i8nqt 5wrq1f 6pj9bp 6r95ft 7gv84b 7wzfv6 86asrc 8yqnbw 9floai 9gfgx0 9zjgux aod6gb aytr44 dk0f24 dqqqaz el6qto f73sih f8xkx8 fdj31i fiygd2 g6f19v gjqioj h7fog7 hcqepz ikc7yt ivqwue j76jbk jjttci jyuv5e kmd76j kuhw4h kvf3l2 kvm3i8 mc3yyb mtjtzc nrapu0 o1xa11 of5kw2 okjsre pzxokq qaubh8 qelqe0 qhj93b qltfdx rei4z4 rpnvlg s5t04y shqrpz thbnyo tyhakc tyyii9 u182d4 u5jxwv v2ymsh v3yoii vchv2w vqna1r vtlw1z w0uvmi w4p4cb wc0p31 whewiu wkh3ns wzqo9c xpqr39 y8hv37 yvf50z yz4688 ziwdxs zr5zh7
  S06-routines/operator-syntax:
    in: roastery
    cases: 0it6t7 2o8t0v 3pz9m1 3uo6mi 3x0jtu 4fbe1f 56kd30 8g27hq 94oie2 afjah2 bj605l clh5m1 dt1dtk fbtgbd h9bzoy hejlqo mjn5zn mzwn9t onpkwu qcnfkp t4t19m u6jxel z79ka6
  S06-routines/operators:
    in: roastery
    cases: 1xxvml 2nunog 8pe8h2 g97g23 gqndiz vgmqev
  S06-routines/pair-arguments:
    in: roastery
    cases: 05gwlx 1afxdd 1vu9ro 5l4kqt 86p5hn 9yg0w2 a6ug92 bbe84h ev92dk hojhuq i2kvt7 j69y7k ktcw9b lruirw mswwwe o74ho8 p8pwfb u2tgni
  S06-routines/parameter-crossings:
    in: roastery
    cases: 0x8kz4 3snja6 5lbw6x 6ppgkf 6zyras 7nw6ok cjs81q cqkssw dntqm1 ewds5h f13qcv f96a3j g9tbb8 h0orcl ic4g3x k4qa6f mx66to n8jip1 soqbf2 u0nkpt v3p8mb xi00og zhnql4 zn2kap zo52w5
  S06-routines/parameter-spellings:
    in: roastery
    cases: 03rgg9 08tqo0 1xgiqj 1ycf8q 23ndna 322v8c 5urf8a 5zhxqi 7kofdb 8ew3l5 8n6d47 8t671y ab5r42 ab9bry awrp7g ay0neh bnlxyj bzqlh0 crf1sl dfep14 ela5lq ew14x9 fi2doc h02u1z k7ob5s ozd7l7 ptfdbg sc6eq5 spmumk svpriy ual5l3 ur89j9 x5btlg xcjte7 xjw4j8 y95el1 y9x9le yq8j9q zfvfzv
  S06-routines/placeholder-owners:
    in: roastery
    cases: 0mv0qf 433g5g 8ibmsj c3m2xf d7nfeo gnrzut h7c38c oc9s0e pjpk7w qsyhpl qudcqd sqx42c zgk5pd
  S06-routines/placeholder-scopes:
    in: roastery
    cases: 49um8x 699kbb 704mua 74ixfv 7btlys 8piaux 9ppxqt bkcry7 ek01sn eubwwq f992mz gy37j7 gyt5rf h9unf2 hz9d8t ir1xqt m0r9ek n5yv3k qn9gaq rae9jz s4pg81 sq0fij vmdh17 vrujy9 we7f9k x455fk xz23g6 y65xzo
  S06-routines/placeholders:
    in: roastery
    cases: 1ahjk8 1zk3qk 2br8h3 2xl2uw 390f57 39nhia 5t69o8 6ju75b b65dtx b789q5 dm3ecc io59js iwtqfp j66cir ni1wa1 o15ol2 p1re7h pfq4bb pxkt1m tf51wg trhz8z udzp6v xnu9jd xsqmsl ymy8kc zewdlr
  S06-routines/priming:
    in: roastery
    cases: 0aaa2e 1tgkuy 4hdg7k 4vz48s 857fe4 8jvmxe 8tun8o cuz1bd eaojvt ews0qm eyw452 fby1b8 gs6zzo gvqsbl h999hu j286sz j4ildw jzbmwg ktw2xh kzyuwb m57hrl nmaw0c okihhj ozsemb p5g0of r6oa6h r89wn1 rgekgn rvtf1i t1055c ut2nr9 vj419u y5k7wl zj3p80
  S06-routines/priming-past-slurpies:
    in: roastery
    cases: 20b2k1 7zyxdh
  S06-routines/proxies-in-use:
    in: roastery
    cases: 004o9s 0maxq5 30hrf8 70ix1s 7cynp2 c153sd u7t7zi y55d5s
  S06-routines/proxy-containers:
    in: roastery
    cases: 0987sz 09xjxs 1s4ad8 24vaav 2yyjjp 3d4kra 3g08jm 7b2o7w 8k6m5o cyjvfs dj2dnm e1vmv3 e533uj etg1b7 fe8rga gs0q8y ifj0v1 k6lxyz kmddwy m3qrbq mkvkxb mmujfd n2e1cl npeznx ojudzd rgtty3 rnbp3y s11kzp t9j88s tcylko ug3kts v4ifu0 vsuuo6 x37t2u xi3337 xpn9es
  S06-routines/reach-of-a-signature:
    in: roastery
    cases: dokshs h46rqx l73mit ol4902 su2huz u5wkeo w1yv1s
  S06-routines/return-values:
    in: roastery
    cases: 00ypoc 019y03 0afk1n 0ukwtl 1edf5j 1oma1h 1skyyz 1wgp1v 24lvzl 2guexb 2i9w09 2om3at 2w8rmi 2wv9eh 367foj 39j1co 3be6ug 3jclzv 3sej05 40zg7p 46ss8r 4gq86g 4uy4wq 6d9zi8 8vvh7d 9c4wvn 9msbn8 afqnt8 b1dpwf bgdytu bjs1kj bqhpfm ce9sv0 ckqmxy da07z1 du51tb esooz4 fqfcq6 g1am0v g2rmpr ggvsis gine4q giu262 gpknfl h6q2jf h968vm hq9808 hvjkzs idysxb ihllb4 iidn0h ikg5ct jjp9bm k3dlq6 k71b9y lmi70i m22ipf m5k4t5 mmdlpf mzqrtj n07l3o n2ajel p7ib5t q6eqep qipkn0 qnq8kf r6zakv rlcz73 rptd15 sdc3j8 shlr6o tlqhu7 uqednh wp42rz wucujw wv4a0l wzw11q xvr0vj y00y2g ygy6ud yq2xep zgr9i5
  S06-routines/returned-containers:
    in: roastery
    cases: 0ndm7n 0w05zl 3oi66z aqy16h b7sd6l c6v17s e9qq58 eor4yk g4cgoj gmsbwj hcmzy6 hgomhs i31flq jz0b4g k41hzp k8e8lr knb011 l880b4 meiz4x nmizmr p84xm8 ps7g26 s5tnws woms18 wr90ku xcd7cg ztid40
  S06-routines/returning:
    in: roastery
    cases: 1a30zz 4456z2 4e2qfy 5alhko 5mwnr6 9ct9my aa7r5l ag8tw4 alkozz cxeg6y emkj9m fl2cun h3gpag h8csxc h8ihvf k56lhl n0ntpz nqem1j nwlml9 ol4d3d oqlfq6 qerb2r qxfs1i rewa3m s1pzsa tar21i vffm0r vkk5a6 vz8i61 yxm2i5
  S06-routines/routine-keywords:
    in: roastery
    cases: 1znmd0 e1q8qf tgorix uczu9n wrjai5
  S06-routines/scopes:
    in: roastery
    cases: 0hyjj1 0oh742 0yfb18 4m84g6 7ps6xl 8wzbu1 8xammr 9i719s 9qdciw cbmay7 evyxoe ittzx0 izcdg3 jhg84v kafrj6 lnw9tn lwn2so qdwuia r16kxa rpsebe rsx3xp wnnt4k z2wni8
  S06-routines/signature-mistakes:
    in: roastery
    cases: 1nxzmj 3g0he5 5p6hog 680de3 76ghef 81yh5q 970gba 9oznip 9phhj2 a3ml0k a9rsbl c24o24 gz1231 hfbm4h idvfx1 ikf1cp klpclw mn0449 nnj3k9 olgakv pgmfma q9weuc t5fm6x tnytg0 uv6bp6 xy3tso y63udw yhd3al
  S06-routines/signature-objects:
    in: roastery
    cases: 09z29x 0ych62 1edfzj 1k4bgb 1p59hq 48ypmy 4ur67p 5l12ep 5n24ug 6c6lod 6t306i 7a338r 88cyvl 8wijc2 9e235j ajc6gl aqozs2 b9wpzs d0q5ch d5pjtv ddznwe dj760c djylwr e95hj9 evwdco fqybmk g7ev33 gk9q6k i0zc6b iualim ivdjli j4mshi jlx4l7 kef4a0 kvd0ug l8ykhy llvdhd nphuj7 o545ai pshl8j qqb1oy qxvuxr qzfwv1 rd9kma rgdjmd sdyxsp v1es11 v24cvf wiitl8 wuc83a wvbb7w xoqex9 y22c70 yp8b02 zep04k zn0mqx
  S06-routines/signature-places:
    in: roastery
    cases: 022sea 0peagq 5dk8mx 63kuum 655tjw 9p4qt4 a9bktq b4108b d36if3 dm2xps dqvbb3 kmiabi mbzct1 nko2iv xd74v6
  S06-routines/signatures:
    in: roastery
    cases: 0kwbod 1g0kie 42kn8i 43l8uw 5ai3mi 5v6tfc 6d94d0 74661u a2dw0q a3jmct aa200k d9eb5t ee92n2 h2jcth jy13oc k6jjuq l8f2al lc154b nrb71f ofvjwq ohqncy q9dgbm qg3zyg qxorxo roovzh vo4x1q zavdqp zgfqx0 zutops
  S06-routines/slurpies:
    in: roastery
    cases: 0g3gsj 0th8ay 1mgp8q 3srges 4z0k8i 818tdv 9wl551 a6snbu asmh23 d94mqu dvjppj eeuayt i7egba kvk0bw l1vkg1 me2h3v o5p6qh pozj7m tl5n62 u4r5mk v64d7c z23y36 zbs5is
  S06-routines/statement-signatures:
    in: roastery
    cases: 0sp8qc 3ozolz 400yp3 4nyoh1 5rv41t 8yl65o b2a4yo bo4exf ep56b2 h30909 hcye85 ko16g4 kyd1w8 l8a9mx muukad phudhy z42l7h
  S06-routines/traits:
    in: roastery
    cases: 24605z 38su5p 3r2m9l 3zecsk 45kb1y 4nl1g6 6eovv3 7hwrfu geohfo ia8ida njs5xh rdqcnh wa2wis wq6526
  S06-routines/unpacking:
    in: roastery
    cases: 2rsoyw 55x7mq ehkv7f eql7pi ibgpm8 l6rki1 mnxurb mpkpoc qpx6yf roi05t s5uoe2 ujacqy v2sjqi zxwyco
  S06-routines/variadic:
    in: roastery
    cases: 0mxsya 18urtb 1g6yz8 1n41wg 2qby2w 3e21jy 3r5mvn 3u40bq 3wbhdw 47qmmj 7037wp 7uld6q 7vf1xr 7wky2s 8wpfw0 8xnq6a a6y72w axslf9 b284sp bcv1sj bp9fck c3uoke cf5xs3 dd8ueo duj7m2 dy3b1a f0uto5 fbw26p fcf0an g6y4f7 h8ohff i9x7a0 ic4h5k iy3kb1 jo2oiy krhcau l46072 l6m4i4 lf5pl2 lpr6sw mtqjdc my4efw nmy7hn nv0l8a o73jlr p2vvtq p7lpbo plab6a pm1tj6 prmd7t r0pmta rjj9qf rxckmv slkivw snlfk1 tqy1ri tup1wa uerrkf ufqdhb uobbn9 v1pa90 vrof4q x7n0zt x8hlf1 xlhsya xogyjl yarddh z6y2ce z9rwuq zkjwxd
  S06-routines/wrapped-methods:
    in: roastery
    cases: 07lkcv 136y3x 1ycvbq 5y659b 6mlsya 6r5ejy 8hqsl7 96li5u as6ssv d1kvqa hsexq9 jc1dag lhkv67 n6w3lq nrg9m0 t4xmyu t9wx9k tx0n3r xv1mq7 zb5zw9 zll6jy
  S06-routines/wrappers:
    in: roastery
    cases: 0urj3i 4ti74n 6u1rkn 8k8afr 9shbpk cws3t7 dqh6t7 dziqff euu85y g8d7os os0b32 pr6y46 pxnb3c u984xq u9y8x1 v6edaj wkql4t yukfw1 zj5dbp zskloc
  S06-routines/wrapping:
    in: roastery
    cases: 2zf8uo 3iafq2 9qp2n5 b2ih07 dwdazo f36j8s kiutnz vsiasn w0ianf
  S06-routines/writing-back:
    in: roastery
    cases: 0jr1uu 0nzk89 0zirf8 1fi32g 1o3akf 1t9627 1yn4o9 299g26 313bsv 33oqzd 4dmjzi 4y5syy 50621b 63qnjl 6xxtne 7gx1ga 7wupsk 8c1l28 99y0is 9lfvcn ag92vi az22jf bjldzq c2mn3q cfqznk edf37n ee34tv emjaiu fnjnaw fs3gaq gnsr61 jao4ew jkvjdd kacy6z kdrc3f keyb04 kj2pah laf8cg mf982f n15wmn nm58cx nmyejl nshnk7 ogzgmv op30yp qmguqb qtklq5 qtlyw1 qvfyxf rhi99l s048g6 s13nd3 s63x86 slv3gw sxtbno t6lcuz t6lqv3 tigshm trrha0 ugdsil ukoeau uqykwu v0w4z8 vb26fu vo8kal w0xa00 w9m0ii wglj8c wkhayu xvq279 y3zc92 z2tq4b z3f75b z49tvv
  S07-lists/deferred-values:
    in: roastery
    cases: 0gr3eh 0mn765 25j2wb 2kdm9u 2u1q6k 49dck6 5yeyef 66txo4 8f1wr7 9wyirk ag8531 ckedfi cqgypq czbchd d5ok0k eyqlau f490i0 fqfj9a ht4evh kcovxa l5yggz lx1xhs njeg7u nu6tbl o2ttlu o7jbi8 oaajvn pjcx6h qix3fg tkjbqt unfaah upmjsn uway7s vlqrbo w7ot9m wcea8x xwqg87 z1hbg2 zuuyat
  S07-lists/element-binding:
    in: roastery
    cases: 0370qd 04hkii 08saub 08y9uu 0the9k 1y2ucw 23ppso 2htip0 461o77 4xd0ig 53nzv5 5ms6lr 65u0ip 67mvqc 6k6h1d 6nz5k8 6ypnjq 6yyyqd 6zmbkl 7nohug 7z28iy 8a3exz 8z2dzp 90mgkl 9u6t7f a8u9wg aqjanb b1pgup bxa4rp c9dznc dboj3u du4fbf ef99gf fh9kmg gmac32 grtxvw jibkgs k0kq8n kcsmaz l52j6u lmhh6o mh8dky n91b00 njaw1w ntdtjz nzvlte r1m5a2 r7e9x5 rhcmxq s25szy sz2c3e ti7tsi u6wjq3 v3e774 vm2rr6 xhvi4i xliugj xwfseg y1k023 y5cuks z8xl6u
  S07-lists/itemization:
    in: roastery
    cases: 0lovtg 0mgfpv 14x0bx 1utd7r 2is5u1 2jh818 31huif 3pdtlx 3szxha 3w30w6 41zy6p 4sx1t1 52uu5l 5frup6 5gubns 5q06au 5vjsar 63hbvh 6sadar 6u610i 732v5k 7as2di 7lvn9f 85vvju 8d28ui 8lvyzd 8o0mt5 95myt5 96jzg3 9b9wrc ad6e68 babtar blhsrt buehqg drcijm engdvc epkkej es28uo faz11k fb3lqh fddbq8 fqp69e frod9c g2dx77 gcp4z4 hkvk4d hp7hnv htsno0 iayx2x ic9rth idmhq2 j09mxc k3206c knsl0v kxahvi kzkp0s l6p1e7 m53fiq mbuay5 mcnian mdr3te ms4qlf n0rxtr n9nyel ngtshx oh2cuv q7ykjs qfz17y r4gcph r5fy6v rn28kn rndyub s2zql1 s9owib ubmqwc unuirz usgpsh uv7jx4 vdhq5f vtztuv wpbe7f xhs5pk xksvg7 xngeqc y7i0u7 y8gq6a
  S07-lists/iterators:
    in: roastery
    cases: 0097rk 0hn5wu 0l63ug 0ldh9p 1c1tr0 1h5701 1plthv 20sqie 23y77w 3raq6i 46p0qh 4q9pak 58ysaw 5olnz1 89uiee 8bwkwj 8gx1he 9gx1ec a4nklx au1cs3 b2nj58 bdydjr egixyo eiatpn frp1fi gl8ano gqpxr9 h4oyv1 hhlcpg hobxuw iu5qu8 jle7io jpwccy kb2axz lcv6k8 lg96pf lnl69k lpym3b lvvgzc msr0fe ninoke pllf9y prbyh3 pvdwox rmje6l sfnwxy svhibw t1nwxw tob4g2 tqouwx us6jc5 v1d56w vfqisr woyny3 wx3vgs yc47yq yxoacp z8t1ug
  S07-lists/junctions-as-cargo:
    in: roastery
    cases: 0t1e6p 4ho25m 5ikccp ip5x3b
  S07-lists/kinds-of-iterable:
    in: roastery
    cases: 17x9h1 19d35w 2mq5tr 3k9lxd 40g86c 41nfp5 513xer 57rn39 6jng87 6kntdu 71w41x 7spgtt avd3uh axsof9 b0frhf b6sw6e b7tdjd bu4biu bv0ykz c41ikt capqfi crs7or cu15jp d3umka dh2aov dtupkx dx8nm2 expczx g4j4xf ggccey ghr9w1 gp1apj hea1wo hxj8dj ic3kj0 ip1jkn jlii1v jyiif3 k8f10z kcdmir kf83if kksuzv ld74g1 lkzp9m llqec7 lox5pv m1d2dy m3oosc meqq7r mk7rsn mzadpl n46f98 nal07b nglabd nl8xjt nzgfgv ofqtkh oja76n ozsznz psijl2 q4k744 sm946f t8p8q3 ue57ey uizyom ukrpwc v339we zl645k
  S07-lists/leftovers-of-a-seq:
    in: roastery
    cases: 67r1pl 9ihs4p hc1rm4 rgtqi5 x5eqgz yetwbn zt7cqc
  S07-lists/nil:
    in: roastery
    cases: 09c1x2 0yyfuo 33bcs4 4e234j 57h7l6 5xq8ps 895uz1 b2j5xt bjoi2j c4kr8m cx0osi e27mge e7w87g g578k4 gdi977 hhxa9l hm9mua hw1bv1 i91uiu ibllwh ifmcd6 iuwvfa kw5vxp ky67qi mzic4e pmu8xn r73npg tsqvep ut5dze vhji61 vnftvh wrhwze wsj3j8 wu1vl2
  S07-lists/nil-as-a-target:
    in: roastery
    cases: 966qzw etjke0
  S07-lists/seq-reuse:
    in: roastery
    cases: 18oicq 1tiw24 22ucst 2648ft 2jm6og 3gmt1h 41ho7d 4e5w7q 4j2yaw 4shic3 4wgrpw 52p9kc 6vjuj5 80vzk0 88mqwp 9o1m0g 9zhcud ac72r8 ahngw6 bdrfzq c4f0ds cd4ghc cq5qef e59yqn e74936 ex3ehn fj35td fm3a06 galypd hbaoqq ifxktd il5juz jsll6o ju3yyb jzji4b kknism ktdmhy msziuo mvhndx mw31s9 nmgub2 of5850 ogxinm p6gcai qax0u5 qkj7gf rrvvkf s0atfa tn4bgm tqv0z3 uz32u6 yuz6kk zm692y zppw4u
  S07-lists/sequences:
    in: roastery
    cases: 0q5d8f 42dcwz 5np5lr 5tyuu6 6zd5wj 87r41s 9qgplj flbwg2 jpcyf6 k716z8 mc4514 oqqxo9 oxxlag q1gl98 s2iwg6 wdntqb xaksdv zm2b1g
  S07-lists/slips:
    in: roastery
    cases: 0kjjpx 1cc6i7 1s18r9 1z221j 2z07dz 36rhna 3at5dz 4v7g6o 630ikg 6vut9c 845mci 8jlu7r 9l5pg6 a1wh8u bhs79y bs4trw bv4qza e5spz6 e8k03a h7nutq j6bqi7 k09tlm k1abt3 ncrjaw obretq q8htuk qp4l67 semtci sxo62q t1n9ix tqnc67 txbtkg uydcj7 wk6san ww47g6 xllron y6d3vu yk59qc yri9gn zy0f7k
  S08-capture/capture-objects:
    in: roastery
    cases: 2o4vne 4s78u0 cie7vt eg8v4h f2xb90 fwebhm g692nv krxwr3 kxmbio on5bsc uegtiq wljhly x9v4cw zj70f3
  S08-capture/capture-uses:
    in: roastery
    cases: 1y0e0w 6ksgbu 8lnqw2 9rjwqk aen73y aurimh fha13h kftrkn rlu9r8 tea9od y934su ylysn0 z11u1k
  S08-capture/captures:
    in: roastery
    cases: 9vv5s6 efnxy8 g0log5 gmy5mc h46ugs j4gv1z l7u4q9 lvjn5f s7ahdi u3kijx
  S09-data/aliases-across-scopes:
    in: roastery
    cases: 2qfet2 4leoko 6iqvcb 9vgnxu adde20 b0vrl6 boo3km c523jp fn4wy2 hfx043 il4609 j29n6k j2cral jpdpfr mudr5d oj7kh3 p7mtto poj675 prwmy2 uhuxd8 ujdv7x v0lgyk wp21w5 y5e70f yxiprm zqodvw zzsyn1
  S09-data/autothreading:
    in: roastery
    cases: yuchwn
  S09-data/autovivification:
    in: roastery
    cases: 08t1gy 0jqalp 1fh47l 1ke4jh 4d94tm 74yhvi 7dpq8e 7ndlif 859z4c 8snwm7 9j5os0 bgyp5h bqk10b derzhs dpcjmm gp96nw hp6mj2 hveh07 jth3it k66lfj n4z5a3 noe379 p7vxqb se8po0 sfpewx sqrc16 vuzfsp xpqsq3 y0yzme zai67l zuawqi
  S09-data/bound-names:
    in: roastery
    cases: 02rbfi 0dn8xl 12ouul 1e9zl9 1jhwsv 1n3ikp 1opabm 2gurmi 3qx5gw 49z5j0 5j95xf 5sn2hz 5tdmdf 68sk38 6jymih 6vow60 78zzfh 96p4dn a8ejgc b5rj9q bcerfe c3j8me cdjozd cg0200 cv9ovv dcci98 dpmm2d dwkfoi e1ntrg eqrk24 evezj2 eyrptq f2yi69 fwvocc fyv4ju ghpma7 gsctcb i3iixz iy0i7p j5cw42 ji4z2y k0qzi5 kanzr2 l0ed6y l9q9tf lzufad m8l98m mguwd6 n4tz0g niiwpo no7gr0 nwbeo2 o3kwg7 oha2th pdd8h8 pij5jy prtowk qj2h7c qof91n r9x7ql re7ngg rjk5qr rla3cg sc594y tcl37u tf5kg7 tuiy73 twu4oj tz8c2b uiix6i ulwp30 v54gtb v7rwxq vbo70p ve8glb vj4abb w0jqzg w1qqjd wfzwqz wk2h72 wrk89l x2z8jv xuyirk y4o45k z2hezn
  S09-data/changes-in-place:
    in: roastery
    cases: 1azrsp 4l8ru1 5huden 6ltung 75zvxj 889fap 8hf4ex 943vn0 9mecjv bjoc96 bnxnby bwjc4c d8z388 erxdmo gchzbs hjsuqr klitgy lc8o3x muo0k9 nwi1fi pa1pfb pf9xdz pkax2v q7otfe qy0wwl rclrzr u13gtx
  S09-data/custom-subscripts:
    in: roastery
    cases: 09j5ui 4g1atw 5784c2 5w8bgh 6c7wqc 6sfaht 9c0ssj ahuiy8 dv6iic fx8196 gigd86 gvvlcl k6r5jm lhv4pw n297bv p6mliq qh77re qkl4mm slnw23 sym6qc tspmpo ud0xco uwf2nm wp9b12 x07399 xmkpuq
  S09-data/declared-collections:
    in: roastery
    cases: 0441e3 0as18o 0rpp70 0t4n7a 0vmrto 163w04 19ckdd 1qfu1y 2g6ybd 2n4mhq 2tj6bz 33dxfo 3itvrr 3x8kga 47k2w4 4g6vbg 4i778b 51jxyl 5922xj 5o3qum 64l44v 6c970b 71et5i 7pef5g 7vct37 8cp0z2 8se1fa 8t7dmp 9u6jxf 9vdtit 9w3zll ajcmrd avo5sd bjgzuc br4vvw btyl45 c05z18 c5p593 cj6zcl d4wy98 da0psb demal2 dnoxo6 dqn093 dwaskc ea1jf9 etpg3g exe2qy f34py5 fe0szn fjoawa g3y1bs gjkaae grvgay h0zf3v h2sru7 h88rqc i4ijor ibzxpx if2ssm ifepph ivgd9a jlbv16 jnvt9y k4db1e kc59b7 kgbscd lfilq7 llfb6f lvxvsm lx1v00 m5rcdj m944k8 m9icww myidso n7mu8f n8qdsr nnuqu5 ns00as nyc6ep o86fmo osynk8 ounkdh owkta4 oz0o7e pleo9a ptu35u q4gesh q94anh r37kbt r5c3no rc8cpi retv1c rgy864 rnxdtl rpj8ku ru9fdl rwob3m rxkgyq s16ihj sjyn7l tokujt tqwcww tw3t8t u6ahpd uj8tj6 umba0p v8m5om vao2as vmfp93 vvb729 x1xdvm xijogi xwiy9y y1adp7 ygv616 yptbht zrqbqp zvdxx7 zxgr3g
  S09-data/deep-aliases:
    in: roastery
    cases: 3ziq5l n3xhn9 pftx0d xx43b1
  S09-data/elements-as-targets:
    in: roastery
    cases: 138xdg 1khv4c 1wkawm 2rcs43 3cmr36 43nxxa 53zww1 6f91qo 6m77hp 6syvd7 7zjvgx 8sbnq1 9l0jac 9qrkf4 axcy7e cafc9x dwx6d7 gatbuv gesqqf gx5g43 hovgdn ixio23 lw6lnd njg91g nlblcu np9cvi qfbgik roptds sc4hob sy5k1w wkicdf yzadwp
  S09-data/fractional-dimensions:
    in: roastery
    cases: xpi3ew
  S09-data/gaps-carried-over:
    in: roastery
    cases: 1c63v5 3i5ye0 54hrpq bpt18f cb5jpo k1gnm2 omhiqr stmcro vw1ug0 xg1zwm yfmavy
  S09-data/indexing:
    in: roastery
    cases: 03o0co 0gj72e 0ufh1n 2p8b0x 3iq1jq 3l0a80 3vfy2m 4f2o6c 5bqxp2 603p34 6ehc10 6ryptg 712gcv 786gbj 7x1v5u 8gs0v8 8noqen 8uky3s 8x3st9 9ef44o a7m1ax aqzk0g bjcwdh breg86 budk6o cid97i cmb867 cnhpt9 cvcjls d02ny0 d2uapn deqmp5 e6e7n6 es0cxv f5tm1c gbkr1t giii14 gkkm77 gtz54k haetk1 hfk0mz hflyby hgnqda hszbm7 hxug69 iql0ip ji2ymx k1l7rf k7yt1q l69tvv labg2f lei8rs lq2ll8 n4yvkw osng4o pd7j76 pd8s4b pkgo50 pr0n9a pxo2m6 r2tfc2 rnp6in rpczxo sixzvq toa71h uk6va8 utjj7b v7zbui vpzpwq vyaguk w3yopg w92sta waes1g wcchr3 we7fas wysb8f x1yci7 xow1nq z6tpz0
  S09-data/lasting-containers:
    in: roastery
    cases: 0a83o1 180nyj 37u3ca 49rjcn 531scv aj8glo bhwt0j fppiqj gybi69 h2h9cx k2qt73 ku26ap ns499u pd6lb6 qa3s4x saemcr shftgz u6fiza w67ina waaf9h
  S09-data/laziness:
    in: roastery
    cases: 02rng8 043bo5 0okzu2 12w06c 2oz5ax 396mj1 3xjzof 43j1s8 55kmss 6exkut 6rszdi 70yued 7v5zjg 7zhpcf 93bi7p a4tor4 b1ojk0 bijrj1 crnbnw csoh7n czp48g eebisf fu3lq3 gayaar grg206 isb0f1 jg0hae ky4xfn l1vnbs l7lc4y lykbgx o7uyuc o9lyoh ol0nb3 pfzf8a qnvm9b r1p0wq raver8 rn4ozb sl0ol8 sz2g6v tpx21f vctynu vpllus vuw7i3 vw1vi3 wm1wpr wsz4gj x1losv xswzxi xvwf7t y902g8
  S09-data/lazy:
    in: roastery
    cases: c0c4w2 e8svdp le8md3
  S09-data/lazy-index-lists:
    in: roastery
    cases: tirt3k
  S09-data/long-and-endless:
    in: roastery
    cases: 02fl0i 0gkajc 0h0mc5 11hh30 2o81mn 3pjjgx 6t5wux 7xfjyz 8utcbf 9oea1k b4xvc7 bwzmup ckfiwe co2i1v dtr6yb ewh880 ikmi30 irnyls iseeer jivl4g jw3lnb kkr5t6 kl8usd obcsm3 otw59w pqgoar qc3bbw qolaeq qv0782 r772fg s5lda7 tlo891 u09f8h vj3iee yiretc ykqqzm zr362u zxazzy
  S09-data/native-and-shaped:
    in: roastery
    cases: 02hzy8 02qh1j 0ti1c3 138uxy 18bmr6 277ecg 2eh08x 2eqrvr 3cxhaf 4donfc 4xk0ky 59tj7t 5evd4n 620ua4 6a5wrb 773dh9 80de1b 8h0yw1 8ktdhw 96oam9 96ukt5 9ciys6 b72zu3 bra0dt ceps3l ch2snf cth2qp ff1ykf g6mi5l g7f538 gb10w0 h1k5xy hqbmvm ihih0q iuk1hv iwc1a5 jrvkl6 kgvbmw l1v0xt l9daih lepzvi llc6q6 mfjj2b msmu3s nkxqlh nsxobv oxo5j5 paqr03 pv25je q5toyy qc6bxj qmi314 r60mao rwiw6r t8lxoo tm1ecj umztih uuron8 uyjabo v0rj7n v2me9e vcfyis vcx89v vtn47q wjqpmy y7i76r ykbt8i yq8r9h zixi12
  S09-data/native-rows:
    in: roastery
    cases: dn67p8 od4dvb v5hmv4
  S09-data/nested-writes:
    in: roastery
    cases: 0et04w 0mly8i 0vcjif 11wo9p 1tevpq 1vyj3b 2b8ug6 2tktm6 4113r8 4tf625 5bk7v6 5icw3q 5ks5xq 5yw61n 61qd7q 6ic4hs 6ih647 6pqox4 6qodbz 73a2vc 7lz3l5 7t6nkz 84s9ld 86rt86 8x5bh6 9adfje 9c5h02 9n6lyx 9w02va 9wl88i ays5mk bxhrck by2lgd c4k6r7 c98g6d c9nrjg cd3cug cnpcs6 cxwd8a d2jv3e d61yr0 dnf9bq ep2pgh f5n4ty f898rw fdozfq fkhcr8 foidpf gik9gk h3vupk he0tfh hfqrxp hswz4b hypmvl iplk03 iwehki kcv1wk kgdakr knys7n krtoee lcouko lr3uoy lxh5b2 mclphe mfxa4l n9a21k nn6jmu nyypvk o5yxq0 olf2qk parj6o pbu7qn pf07cl po1el8 qt85ff r2wg7a r3yypt rkk7m9 rwzfpl s1zlwc sa1o03 sozune szlljr tqao0f twsdjz upe97s uplyjm v8hty2 w1sek3 wt36pp wwcj2j xgn4xb xiuvmu xu8781 ya2566 yf1nm9 yki849 z6udy9 zeyltt zikogl zng8zo zr8h1m zuri79
  S09-data/shared-collections:
    in: roastery
    cases: 01dtle 3cywkm 4v0sxl 6irov0 bq9cvd d01tb1 eksp5p ft0zp9 i767p5 kw75cs m2t50l n3dqfn n5xt28 pz4ngp q1aznr qh5g3h slf1eu vsj2ma
  S09-data/shared-containers:
    in: roastery
    cases: 17h874 2kdk8j 4aos2y 4dk3n5 53swt5 5f17fw 6j55o4 6wjezo 7c9oqy 80tdxl 8e0mz0 8qiy90 9ig140 a4nibk a7ggiz a7rtvn b0wrq8 b9gps1 bjh8p7 bpqr1p bu4tn5 bz1q2f clwklt d16hxl ettd80 f4urge g84onf gbrfew gte5u6 hfjldl hohfoh jkw0f2 jx3dx2 lsqsqk lw9mxg mjx4ta mpuasg mrcy9i oalgig om3649 oyn2dv pmmuvt s952ti sgmq3d si0fac t4pwiw tuelrt tzo7a8 uitbin ukaq64 uya7c5 vsg1o5 wgz4mq x23d4w xevmg6 y1k8r5 yj1jft zt8zu5
  S09-data/slices:
    in: roastery
    cases: 002hc1 1l0uy0 1owt3z 1x34sx 1xntwy 2hah4y 2v3jz3 31m9cq 3g0lib 4ze8uw 52b1dy 5xluc1 6a3k80 6u5zvb 76ftfz 8iltw7 8wqx6u 9p9hyj a9onsj bboaov c9oclc czyrcg d3h2it d4qp06 d9dvrn djd1kg doxtyn fbf19a fm61hx g1omfy g2utde gm6vqz i5ajaf inhj62 iq4nud jc5lfv jxir3s k69pqf klun5m kq3z0j l8a0c5 labpf2 lebak2 lztk0g meshf2 mkmylj namth6 nk3uqu oa7iuw om0q9q oo2m7h oruqr1 pni5f7 pqqgfc qemy3x qhn5q7 qlatda r9rh7h rm2y3c s5pv6u s872m7 tqbqpn ukfkkh urphgm uw9qk8 vduqn7 vfj0ws vmlc4g w189gg wm46om x6vvb8 xuml6u ycdeem yktc1y z9u7xm
  S09-data/slices-of-missing-levels:
    in: roastery
    cases: 4jxq7b hrm0bn
  S09-data/sublists-and-open-slices:
    in: roastery
    cases: 0vm3f2 1yek19 7e8b9m dv4ckx hczh8s hxl9ij jm5e56 mn585v r3royd sbfkfr tv7uny whsf5g
  S09-data/subscript-adverbs:
    in: roastery
    cases: 07pq9s 0wrqdn 1mpnv1 26gvbc 276j8t 287dsd 29vg0p 325a69 38vno9 3cr54k 3izfoo 3jh6cr 3nq6mz 4javfj 4snfng 50fmib 5dtszr 5mwwz0 5reps9 6bb2vt 6dt8wr 6fdei9 6ky7g0 77pb8x 7iq75n 8p0he1 8u3z4o 8x3umc 8zcwdq 9skwms 9t7upm a8npc4 aiq77v ap2q2b b1xvqw b54e21 bi94nu bslzea bup8vw by7xhu c7slvw d4sxe8 dejioz fao8x2 fles58 fvhnz9 g3o5vo gadchs gapp83 ggbu8j ginokl gmyfjk gvoq5m h1an04 h6qhx2 hcvi9s hhyudv hle6tk iic666 j3032h jpk110 kvc2d5 l9dq6t lu4vz7 lxxw97 m2pxvk ma2315 nhp560 oeg7g3 p0p5t8 pj41p5 pzw21u r54tt8 r5qdih sgucjj spdic6 toqdif tvmz7v u06y58 u7qlsg u9uucr utfe29 vh49si vy0trk w9ptzx wf7jzw wz6hnu xzbbsg yahdgh ylifpb
  S09-data/subscript-corners:
    in: roastery
    cases: 00kukw 05ijgt 0qutfa 0rrzyc 11h4c3 17bydh 18301q 1navvo 228jjn 23wsav 25bbvr 28cr86 2kh0s6 3eptyj 3re4na 4c6zri 4h3u5b 50nqb1 55t08s 57iooo 5q7mf3 701a3f 7bw7k2 7c7x18 7jxz82 7yn437 8g28qw 8sjxlu 9qqswq a3r3uh akeyig axv57f b28kbt b4pr23 c4f87c c8cqby d5pllm d7skjp d9nphl dfvrs1 girfm1 h307o5 h56w5i haz3q1 hjny3o hm3iuj hpdzgk htri9g hy6l76 hzwr2x i8qle6 isx06n iuju29 iwmnrm kbt33r kbxt2p khj7li lylrkt m44qzp m8c7iz m9cmy1 mexk3t milwcu nbyvc2 ng1rso nnamu5 o2b55b oh5dak ola85i p99bhc po4hsl pzmww3 q0p7jm q7an60 qocle4 r2tw5u r601kr rrb1x1 ry0qab slhfqs sywcon sz6xxl tf3l5n tlyv4j u7gu06 vckufi vp5zwy vpp01g w2khlk w6obu9 wkba6a wpj0eq wpzmje wrvsys x0t996 x3syt1 xctlwz y23ui7 z7aw0v zcddum zd0a7w zs1l1h zut93f
  S09-data/subscripts:
    in: roastery
    cases: 515f8i 609lkc 8an4r3 imer9c k66zb8 lkt10r ouwdhg qd8smp tux0y2 vgswct zcb1b7
  S09-data/subscripts-held:
    in: roastery
    cases: 13hf5d 1m1ada 2h8ajo 2xpcpq 39w7ue 3ko9gw 3zk995 4tytq8 8jd37d 9nsp0q 9s6eam bf53rv bh3o67 cke733 cmu4is d34c6v f78723 g10iyk g4uevm hemlxd kov9qu n6aq7g nq7p1h omcpnn oyflhy s6d7nf sohwoe ud5i0f whpsj5 xcw39g
  S09-data/typed-and-shaped:
    in: roastery
    cases: 2j7c1z 5ya9sp 734sss 8o61jo ao2wni blbmgq d2ej00 dcsgfn ei226s hm7v8h nugmfe qntmac tivo5t wikjcv xjr8vy
  S09-data/typed-collections:
    in: roastery
    cases: 06d9ul 0jjzwv 0nhbzk 0v8g8j 142bt1 18qpbw 31f8lk 31k30n 3mo210 41b45w 44axci 467xxz 482gnc 4kss8f 56gd0w 5jkc5m 5utvs6 6ea94q 6j55c3 77qm8y 7bvfvv 7n4njm 7ydora 8gc5zx a14mhl a3ejd3 ab68p4 aqsqwi dc8kh5 f2tk79 g6h4g2 gg1znc ggewe0 i1dfxp j4gapb jsbopc lye7bz m0fye5 m4nk6y mals70 mefjcg o35xa7 odk12r omvrj7 p17ux4 ptcqos pw3yum pxja2w q99ned qc6ep0 qoh8yu r4pvxb rak4x7 rwcc1f sk9god snjv0i szegva u4xvds uq71ed uyrzmq uzucif vc7wvk wt9mgn xtrk10 y02y5f y0h0ob y3m5gc ya036f yqnq6p zkw27y zsb3qs
  S10-packages/enclosing-scopes:
    in: roastery
    cases: 5wg6rq 9nz3mk cwo83z gcemgt gpx3a4 impwnb lrsisu r50t9p sopxs1
  S10-packages/package-symbols:
    in: roastery
    cases: 2mz2bz 2nvlyg 364ry8 3bpknr 3pm6u6 42opa1 47o48o 49ksaz 4d2yct 4inhee 6e9tyj 6eihhg bd3xhr bl8y8l c3zqii d23bcu dk6it3 fabcpb h4h6qw i3bqhz ia5r27 iixhb4 iotzh0 kddnkz l1mkck l9pifz llxhax m2fhgs m55mvn mo1lvy nmh0o5 o5gtq6 pfuzw9 pytxa1 qzutpe r01vdk s0koc3 sg4r4v uh1oua vx2mwo wfb2r6 wvg0ug y3lwne zffddd zwdej1
  S10-packages/packages:
    in: roastery
    cases: 0yx804 4324w3 6cw6zg j776cg oa2vuo
  S11-modules/export-packages:
    in: roastery
    cases: 20krd0 2hacom 4jp7gq 4ywrb5 6cb3kb 6e5xa7 6gj66u abb5xn aov7yy c6jaub d397h9 da5210 djmh4x dpvkgi ezuqte h82pzx insq1m k86yt5 lybe60 m79fl1 mb8i5w n6qjbq pd8ec1 plgzgt pnukzx qtyyoc r8k46s spd5a1 t7396g tq9su8 v4h8eo vi05xi w9pdma wbj53y wk200f wolr6t x3o8vg y0z3je y1ntcb y87o0v yrcf0v zn1a6m zyi0ht
  S11-modules/importing:
    in: roastery
    cases: 1xj3f3 23jaax 29f3vx 31inlm 6q2wq1 6wp3q8 azqnnd b00x0g bog3gv botvi3 h09noy iw1ah0 jw7u2z l5uuuv o4r2qw rjrczg x76vuf zj1lqp
  S11-modules/main-and-imports:
    in: roastery
    cases: 5suubs 9pa9nv o41i2l zetfgc
  S11-modules/modules:
    in: roastery
    cases: d1rp7b d7zcgf d9jw46 dkldqr gwzvuo nlkxd4 qfnjjq rl30aw rxh3zl t13j6s v7vvey vjukfb zn6ysg
  S11-modules/using-files:
    in: roastery
    cases: 0bkxw2 0kfdri 2k6mki ac0jgi d0ncvb ews4nc f992gt ik06hi kzem7r lkja9h mdd1w5 uj72u2 yombkg
  S12-objects/attribute-writes:
    in: roastery
    cases: 606se4 b4t5m2 ewpzvx jk2gdl jpesnw kxk33e npwlr4
  S12-objects/attributes:
    in: roastery
    cases: 1365nb 2krbmi 85nzdt a1sw7j a7i40y afvn17 ah2ad9 b253fv ilujy5 kgncxy tz5l1g
  S12-objects/attributes-containers:
    in: roastery
    cases: 0gqfao 0hxqm7 0yy6nx 1tehsm 20b70n 21ftqi 2b7ngq 2cywy3 2fa63g 4ff268 4g72z5 5h5bfz 65qziz 81ggkm 8325na 886cpe 96evga 9eznhz 9wnhh0 addfma af4mla awmy43 b11p5o bq3wtt bvdmpj c2keam cg6yyi crbhqz dvrhbg e1c7p8 en74un eqcqio ezma0a fkocv4 g3oh6x gw7u04 he2tcu hq0kho hz70gl i9xqxt iyn47b j3r9rd jidrkd jq09zy k3q5th laxbrn lchj0e lek5zp moye00 ng2skt nljo55 nqb4jj oym4tu p5v6bx pc4w32 ral06f rgfnor t8c3f3 ubcih4 uh65td vdq456 vpkyq4 w6ag8n wdxi1g x9k9zk xvsn4f xxsxam y4ne7h yaqav8 yb1meu ymsnmk z2d11f zb1td8 zcevgs zg9qko
  S12-objects/attributes-declarations:
    in: roastery
    cases: 08ifp7 0c1lrw 0giss6 0nwvbv 0thdl9 169h1t 1cpdjj 1ins7g 1warw0 21xd13 29v167 2en021 334ihm 3dcqso 3fkwpx 3g9ls6 494q74 4dwb62 4k920p 4lyodn 4wjngl 5d7w6h 5fueev 5shcxa 5u4gq3 62bgfs 67uwkf 6mzl50 7a9xbk 7kex50 7yizzz 8sbpa1 9mv8qc a85pdd a9zdd0 afordu afz7to banu8a ce1w7i cecf5s cs6etu du6vyl dyy90z e09zx6 e8f8in eakb7n ebqu5c es7stv eumxox f3z19j f9dq73 ferrc3 fj5k9i fovx17 g1kl9n h0f0mn h3v113 h7wxqp hk6p37 hl3606 it9jrm j3k1wq jjtsth kgb3tr lhymb8 mags8p mveh60 n9t74x o4gpu8 p15fsl pe3kwm pxzcys r4tiq3 rl9635 su85w9 t2rm91 tmitpm u17qhh ur8krt v7ihh4 vzhajb wp09xo wqkaj6 wzsgtv x3c7b8 xca1gb xew1bh xkxmt8 xm2udh xmdw7b xv0r30 y6xah9 yf5o1p z295y1 z9487d zg00if zr01na
  S12-objects/attributes-defaults:
    in: roastery
    cases: 2mobof 3u9va6 76cxkm 8yujla 9cf229 9sm6f5 a8mzvx cm7mq0 g2vyq0 h0as50 horsqd kk17h2 l1c8r0 mf6bki ps74xs rkgdgh u80hs0 uliq4b
  S12-objects/attributes-initializers:
    in: roastery
    cases: 0mn3zb 1vky4m 220btq 3zui4h 4ymkin 72z182 7k8cm1 7vxsuc 8el1ko c0wyhq c7a624 cnfz2w dcql0v duha97 e8l1lb eek7f0 etn11x f3lbkr fmtzjw i3k7y2 j3tm29 jcbcrb jdfang ktqn54 kts9qs kw0u40 m1ff67 n6j8xk obg299 olqz3s q78yqm qhpvdm qkyz1a qlx1id qmei38 qmwxev rm32il rxgya7 t2a0gq tqlhm0 v0ch6x w7dft7 wch7nu x0fr4t y9hqyy yy9mgo
  S12-objects/attributes-types:
    in: roastery
    cases: 04upy7 0wal99 26amam 2eatp4 2hv0j1 2tb5x5 2ykdzi 3k062v 3oqpxg 3wvnpq 4i4zoi 5br4l4 63ostl 63rju8 6hy1q4 6jlcgx 6w701u 7aeyyz 7n7489 7vbaqz 8lg809 8s4lnb a048e1 ac5y8t cfmqhz ciu5xc cr0f5e dc6up6 dnpnjd dp021j e1wvla ea67yz es7wza f1jg91 fcttzj fiv9xq fv5z0a g75lta g93a3c hi6ygr hmgfk2 id40n1 jf3k0q jvu2zp k836qz kjfcew lqbezy m3hyvp m4tsse mg94gj mn3ank mrcnnp n4a9fo ni86mr p5rxss pvc41e r8kmg1 rn5j5o rnbtfi s8nfi8 stecda ub8boo uiepyh unzk9y uvz3dx wh4jqk wo3t79 ww4p5e x7qg70 xo02g1 xp2909
  S12-objects/attributes-writes:
    in: roastery
    cases: 00bin4 0mnnyu 0tzgi1 0uzmtj 0zyc5n 1foosd 1wnlg4 27jr7v 29pvgq 2blkc5 2jh2uh 314dou 378ma8 3nn8x9 4gl1dc 4hsif3 4ylzt7 5dhmx4 5ug37i 68jns3 6fqlb5 6w0664 7kzz5z 7yray0 8l7xg6 8lagys 8lr0cu 8tdw55 8wsowb 950z1f 9pilt6 a6a4ys a84g4p ahchey blr8xq bqvd9b c0g3pe cdodwo ch11nx co296k d3rbb5 d4upm9 ddba8t dk97k5 e1rvd3 f40wbl f5x11y fjpf7m ggfv1k glatv8 gs6d1u h72jcl hcfrv6 hxzytl i4q3k3 ivhmzc jcbkfn jmj4u8 jnyaiy k44asu k5p67z kwxdf4 l67v3b l9ylxf lbbtxu lpxwww m9itzu mc6oac mfz458 mi5yca mkf7xe mw0x3x ngca2m njyge9 nlkgfg nmyloc nrkqex nx7usg oq9ms0 p7h32v pbjork pc808z pj4yx4 pps4x4 pv3kqi pxofbq q14rdn q1gchx q7datv racqjs rxj3wd s79fom s8cbdw sa26wt sq6q7s tg4wbt tqeszt tz3o8d u13iwb ua4fqv ugequm uhhbvm us5989 v1d01a v768cf vea4x3 vjq362 w9197w wm92s5 xginc6 xj560s xomk2q xspxru y4eekc y7m3bj yiobck yx2g49 z2op42 zmzdxj zs06me zygnck
  S12-objects/augment:
    in: roastery
    cases: 2jf1ak 2p2cic 7q2a2o abh20p b5gnu1 b7lj26 ij5jbb jrzdmb lvkxsq
  S12-objects/built-in-ancestry:
    in: roastery
    cases: 06zkzp 1sej85 21fs40 4wxvdn 577xr6 9h6eg8 9npcpr 9um697 hqfv77 hsyg3h iydhp8 jb3szu l9x4t1 mc8uby n4ex91 o1uyje ovb7es qhlner t8fm8c tkmcjd uhu88k xsrgft
  S12-objects/classes:
    in: roastery
    cases: 0qbwqc 1zncvx 3qig8s 56fyqo 6b0y5i 6p80ty 7dzwms 7z1ee7 8j8vaa 990mda 9u65uq dngtih g0tvs1 hph8i2 j0sbzl p1ko2x ujs6wx uv42nj v7j663 w122ik wj3un1 wvc40p xy53ix ywobva
  S12-objects/classes-declarations:
    in: roastery
    cases: 0bz5mq 1hipva 1qu9p0 213yg2 2fj4gm 3enlq1 42w15c 42xrgx 4ggt68 4j6jhm 5h91ea 5olbtk 6wfkk7 70zov8 8clvk7 anyq35 azp3sh cm3zuw csdy89 cu23a4 czowq0 d60rjv dy0sy0 dzg1q2 eaietm faffvj fby2re gpz6fx gxbzxt hbyd1b hqpu2r iy7j6o kgpomy lmg8tk ng3aix o1nmeq qh6fja qryszk symp24 szv1po tfwb4t ub1stx v2e9h5 w6juuw w9muiw x7tnwx xqfxmp y0z4tu ydm2za yy1jkz z2uifc zbak9o zz8522
  S12-objects/classes-hierarchies:
    in: roastery
    cases: 0lpc8m 21rwbs 2t762j 319pri 32tp9g 3dknkj 4wk8qv 55x1yg 69w0w8 6jrt3h 8m2zry azj316 b4e9ct cv4ctm d8x7cc dj015q e4t4fb exey9e ezbxmt f31uqm f6e4tu g31978 gb8ni7 gevr6h gok4ds ip1tha jaxg8f kdnkbf mxdc20 my2n48 n4b5qa q7tp3z qdwvc2 qju9md qlfsp7 r9tgvj um66td uvoeeu vi3jjx vng7lt vq4x2o yjy98w
  S12-objects/classes-inheritance:
    in: roastery
    cases: 2w4q0s 39aa9q 5c8p57 8r2mfz 8tudh3 9phwlx epxp3v fhupxh h0yuq0 hub6oh jwlrer owwxsi paz996 put6u0 s7uifv wr9ghs wx2ohh x8mvqb xzjdv7
  S12-objects/cloning:
    in: roastery
    cases: 16fvli 25fkbj 38j245 aphwr2 cws60s gdg4ws h91xek jsc3p4 k4iu34 mjx8gr pqf8z3 qarmhc s4jjzg x0kaek x24sz9
  S12-objects/cloning-details:
    in: roastery
    cases: 0hm4xn 1r69km 3kus1f 3zt6ov 40bgo0 4hm2w0 5nhvlh 61op7e 788wf0 7hxfim 7i0god 8f9isu 8mqax9 98dn22 aak01l ai6zji aqv6ff cuvxk5 egssxi fely76 ft2nph i470m1 ilq993 jkevx4 nrnw1w o6rtgm oc0zn2 orig3j p2g4ue p63db5 pa6vaj q3gesg qmpe5a qsmceo rk45vt s3rjgh sil6u6 slei9w svnzcp t1fk0c t49k46 t8f8yj u75gmb viuayp wrlb1e xyrwl8 ysy3t8
  S12-objects/construction-arguments:
    in: roastery
    cases: 06ks11 1b6l09 1nfi1u 36dzox 39m29p 3f74n7 3r7167 3xtkha 4ldy49 4o6j4d 4wvvjd 58nij8 5n0tpt 5supyr 73k66b 7fosnw 7mpsdz 7ymf6y 874gyo 8dlt73 93bnoq 9c6x6k a2zzdh a79rt9 ack15w ae2m4t b4ugzz bmtpho d5xvy3 e6e0u5 eahi0c f60a8n f639f0 hc4pfx hg09fc iuptv1 kii6rg l93fgb lf1ch2 lzrudv m07q6w mdhiov mhuzps mixy22 nhual3 nifx87 npgkle nr4b9e nwiyml o4y5vz pl97to pvs62c qjt0tw qrxgzo r0nqh9 rnjbf8 rp60p6 sx15g3 tgwnp8 um31hc uvwizf ux0o7b v67f03 w15hko x41i1q y0iqkf ynhgoc z1bnny z6q2jk zhtp3e ztzzoc
  S12-objects/construction-build-tweak:
    in: roastery
    cases: 0axktm 0ip36t 2k1dts 3ewv4l 4dklxh 4lh9ih 5pzmsq 66sdjn 6bjvk1 7a5lax 827wgo 8cejs6 9jvjgg d3he8r e94yk2 exnfid gfx8cf hhudje j71067 l1sae5 lb5jv8 lncdpk mzw55c npbgl9 qfvek7 rbx53h sa0ziy sdrr9n thwig8 tx3epq umtic8 uo0pl3 wxzjj6 xdn6qr y5k3pi yxuv38
  S12-objects/construction-crossings:
    in: roastery
    cases: 1oppqi 1p2ge8 2ttrz0 9ojng9 c3g4a5 cg5mri hqo7a8 wnuxvo yr8te3 ywvhus
  S12-objects/construction-custom:
    in: roastery
    cases: 2qfcoj 36uzdw 45tgdt 4zexva ahkna8 al4rm0 asx0oi azsa83 d5v6s0 er8am0 i1rk4g j4zprk ligwj8 of9h8e ook8cl p9f88a qjajng rryama tuh59w vpuocd xy07ad yt0423 yycqqm
  S12-objects/construction-hooks:
    in: roastery
    cases: 0tka22 0uxn1p 0vxzjo 11s3eg 1fq9vk 1xz9tg 2wh6hx 3v3j0f 44udho 49i77h 50ezts 62q7zb 6vv3z7 7655ti 7fggcz 7hpkf1 7pdqpd 825q92 8kx4w5 9hdmwu 9wjdcc an4lod azyab1 b0xi6o c5n9jy cstucq d41tip daeve4 ed33xc eiz3xv f30ir5 fr0sey h55lat h8p8mc kr17zi ktrafm lceng6 lxa2qr mjxalu nn3uta noe189 nwa7r3 o2bhnn o9md9t oc3tev of36ok pf8xt6 pfh0tf pj5ff2 pl5sr5 pu4t2e pupen2 ql3mun qngh7q shvawd sice1f voh750 wh2qgj wy8aju xzo9v9 yausy6 ymdium z0xj1p
  S12-objects/construction-new:
    in: roastery
    cases: 0hxvtf 130i7q 1unulu 1xk3v3 20i4zo 26u9o4 2xuit8 430pdu 6q5pt5 6v7urr 7l9jiw 7obbdv 88910e 8b6ync 8db8t3 8o5b62 avj1if bkdj2h bwk1cx cpk0yf d0f77l e5skdg ey04la g8y5ym hk1bk6 hrmpmz if2nfh jzl4zp l76xbc mzgzqq ognqpq qox0sg re1v1i tebtcn u4kzql vhpuqa yh8kvi zxzcni
  S12-objects/construction-patterns:
    in: roastery
    cases: 0tf3zz 0xmdpj 10m8y9 4cr3p0 4sj9h1 5a9njv 5m243h 6jwv6o 6nh10y 82f2a3 9cst54 9tgrcy 9vosmk ave09k bbeqgh bnbxow byn0e7 chkapg e18yel ecbpks ewz6x1 ffl4ks fjpdrq g07qym ggwbts gtuqtz h18kl2 hkm5v9 ibklx1 jv9ebb k62yjs kaueam knol9c ky9vov kya4q2 l6wf0n ljkkos m9v6rw mxa16y n474ib n6s7me o45g9k pepkp7 pjrm71 qrbbr0 s6vcp0 shsw3x tvf3v9 ualmf0 ujxhyn uml7yg v92wqm vpwl2h w53gte wbx5o5 wgftst wh6h8t y5thok z5t8vp
  S12-objects/construction-submethods:
    in: roastery
    cases: 2ubejv aszrkq lqnd9w yqgam1
  S12-objects/construction-traits:
    in: roastery
    cases: 0vve9f 1eiu3s 1f9bok 4qqmak 4w3bk4 5fpytd 5zoqz1 akkmk4 cc95cl cz3axc dkgclt ho5po0 hzert2 jiw4oc m1pm9o ne0yo6 ni3fbf o8ivnu pq4nr3 qu3vaf taibho vr2m0m
  S12-objects/delegation:
    in: roastery
    cases: 0eqx0f 0j90r4 3z3u54 6rjbhl 8bbks5 8skyoy c9x88n cfmqgl chyumd ciz3o9 gt9djc gxxgz2 ikfs2b j5ie6q qmfur4 qursu2
  S12-objects/delegation-targets:
    in: roastery
    cases: 01roep 0ojt4r 1lkqxq 2657v5 2y2pdu 4nc61x 4zblfs 50agxg 6axjr3 6fu4i9 6gwudu 6z4adk 72xn73 7ezdau 7lm9cr 7y2jph 84b6ag 8yavbi 9sg5ga ale5zr aougb8 b5gdsv bjk6jp boj60o bq9dk6 brytjy d1j9b4 ehfm4q fyupl0 gcwqta gkku6c grcszi hlqzv6 hr62mp jwl40u kqa70p llh2b0 m59yex mculjy oauuxs oewzep p2j1et ph7f93 phh1f2 ppmk0k qb99aa qwl30e sdyx95 so0ef2 soo9ix tiqser tjy073 xvpt7t z2gt5f z56xn2
  S12-objects/dispatch-arguments:
    in: roastery
    cases: 196lyw 2hl4wo 2iam26 2jdbgk 3evo8p 3j704d 4e2dr4 4t1hs2 5fefth 69se3b 7741cv 7vv8ee 8lj1ao 8rnaa8 97lq1h 9rzbc0 ak1hb3 b1g385 b58ckk bplohc cwcer2 d0t5rc dci8wh dt5iqe e3d697 g3xhry gzpuiu imylfs ipnoi2 it9cwm jg44pj jjkth1 kksjo8 l9g6gf lwxl15 m2ezfc mm5o7f mysvs3 nm4vvg nyrxpr o0gsiy pjbft5 q5idq3 qa1ivb qlb297 qta8t9 r9zpxm rybjmh te9ilp tm435a tmzdib trk3v3 tyr3dl uzowav v13t2z vpupwi wlka4n xvb32g y7o47k ycddza ycjux1 ypguzm ypxfyi
  S12-objects/dispatch-builtin-types:
    in: roastery
    cases: 0jvct3 1lk3j8 1x8s7h 2ec2t0 2svkeh 3yl3sw 4wvrse 697wgk 6cov28 6fx6cd 72qdgn 72tlbe 80afe1 8epi41 d7sxe7 dt6frj g4ng4r hww7b0 i7p2qi jjnp62 kpq76t l34yet ladvpm liucs2 mi34j2 mu0x81 qwz1g2 rrj986 rylih4 v26z17 wokd8e x7thaq xxczv5 y516bn z1zi69 zo8bf3
  S12-objects/dispatch-chains:
    in: roastery
    cases: 1hufr5 4joqlj 7on0ke a1c7nn a9ck4g dc1bzn dqm4vi e30nb7 glb2tj jc5h18 jycbgf lafs1l mnx2j4 ohxax5 p1q8ro p3myy7 rpjrb1 sbuyfb scmgpz t6tjgk ttmgsw uu9jiy xzyf2f z1uisd zqdye8
  S12-objects/dispatch-constraints:
    in: roastery
    cases: 044nc6 06eynk 15l609 163jnb 4pmtnm 5oh3a7 5omn68 67tks0 7o4n12 8icy3i 8kufed 9agcpk 9edcgz 9p7w79 9q9429 9vb88w abyyoz bwagcm e2ux67 ecby5a fcfd42 fk1xfp fnm96v g8jc38 gfhadz i8km7p i915im ixsran kevl9i kmi92m l3q5um ncu6zm ndc327 np8pl2 o1yi6n o97zu3 p0luft py22x7 pyotot qeykoc rplo13 ulkqye x4smrv xahyqq xjd2lr yqqnwz zvbnnq
  S12-objects/dispatch-crossings:
    in: roastery
    cases: 0i53pq 0tqdad 164jz6 1mew1g 5jh7v3 9dznjc cag8pq e9fn57 f5yi5k g7w51g hx91ni kq8hvt l31kj9 p2rvjw pegj0p r5uwvt uiy6fr wmp6ob x1rua1
  S12-objects/dispatch-declarations:
    in: roastery
    cases: 3vmpqi 4lxrqg 6sczap 9ip9xx b2um5j bh9jz1 dst0a1 ehehcg f799kq g4iv91 gv9zw1 khdziu l307j4 oizjis q6l19l r9recm rvknso rzqoml tl491d uokr3m v0ibfg v1fdpu wkx669 xq6clm z7zrps
  S12-objects/dispatch-declared-types:
    in: roastery
    cases: 58d24h 59z1kr 6zx6qg 7hryuw 8z4tw6 91u0t1 96argl cve9q9 eesngg el8em7 fcqk8m fpxx9w gclu2r gqn8u1 hwkz0m ioaw21 jcltnf k3ox35 m5a64r mt6jai mylilz ntjwzl omn5aq pyzvkw r6tnmu rumr2j spj14x t2waza ttv5gz twy57n u0cyrp v1mear v3ownk yb03qk yinvvk yn2onw zd8cyy
  S12-objects/dispatch-deferral:
    in: roastery
    cases: 06ytwd 0btg2i 0pp1k5 16t823 1jxsvh 1q2xvn 31fx6j 3h8csl 3ss9tp 57xul2 5kcocj 5v8ei4 66boff 6atnaw 7opcvo 7v33tn 83xnfd 8mtey3 9fv3v7 9r3vnz cafgwe cemcn9 e8yhop ebwdnn emu7jw fdpqju fpz2ux gu8hna h88soo iyksn4 jhz9ds ljpg0x ml6c6s mu7ta9 o8metu oc8dm2 ooje3v pweqxy q7c3s4 q8ao59 qz09th r0hvc5 ranpvv sfqgut t65r0s tcvv9i tg2khd tl3lrz tmdxvk ud5lyw vk98vl vmw7mi w8eh2z wx1i0s
  S12-objects/dispatch-methods:
    in: roastery
    cases: 0japdi 0lm3hf 1no63t 1rkwhe 1rtmsr 4kdr9u 56i7bm 6x9lt0 6zlegs 9guoa0 9lp8w6 c5uwb2 dirt0g do5ffh f4tzzv ffwwip gekbsb htsnz9 kojnz6 mzo1a6 n6gaqp ogmws7 rf6gxw ssnqd9 t66m1d tjkmii uqnfvh vgdrsk vi1fa8 vum4tw w6fbsk wulakl x6m75h y8p5ie ycld67 z5kmy4
  S12-objects/dispatch-named:
    in: roastery
    cases: 15ob3x 1dbyow 1w6g1g 2a3p56 3ijdjc 6sdrvd 8hwisp 8pu3v6 9jyi83 at6ows egcx7h fd0taj gog0g3 ifable j7vhhb ltgxz8 o4lgbc r2wq2w s8f29y t9qwb1 ugp3qt xsbj7o zmgu4t
  S12-objects/dispatch-nominal:
    in: roastery
    cases: 0auhf4 1d7u3c 1mzu8f 1xuzm0 2gh2dz 49pbfp 6zdhci 719fw7 7t09j8 82ob6f 8g6kxe 9p36ie a7vrgf bl2eds bmkg6o c3qoq9 cbxst1 cczldz cqs78d cvuusj dn0cwk ekyfwz emfbdk esas3f f02b4c fe11q1 g38ep0 h6yxca i3of5c i66bnc iafg4z inbeym jcb2i0 jfi74z jmi52t k72asb ksu4eh lik7hf o40omz oc2z71 p6y8yf pmzdok posh7e pxxgc8 q9qnla qehydk qm4ozg s28s0w shq5s5 spfvje t8fy51 tc05kz u8hgeh uxgj7j vm2usu w4htzy w53thp w8m8f7 xttx75 ybrfv8 yjk5pu yrr46z zlu0fw
  S12-objects/dispatch-parameters:
    in: roastery
    cases: 17d8nj 1o16f1 25zfs7 2ugaer 3gblzf 3il3gf 40hfz4 4gjonu 51bcvw 5an8tp 5i8c5u 74av42 80dkpg 8nnzhr 8wzjft 8x3djz 9307mn 9yufwt bwml1b d2kje2 dbt5p7 dqj05j ecyg4n em1gj6 eq61pc ezbcxa faeluw felmn3 gjdfsv gw75dj jlx2hm k4sje8 k53nx0 kmqrnu kp9abq ks5fc0 l47lh6 msd7q7 pgzg40 q1sj4v sgvh1e sv8ah5 u6qqyt ussukx v761s0 vap51u vqlfrv w78zzv wzlf6w x90ijw xhayk6 yiwl6i yt4dhs z3ifc7
  S12-objects/dispatch-proto-bodies:
    in: roastery
    cases: 0l5oni 12k2sy 6chci4 6d807f 75kfbw c728lj hhke1s iem3qb mj11ky nzt71a qpf6yh ukvc7o x5hmix zioush
  S12-objects/dispatch-protos:
    in: roastery
    cases: 00oza6 0temsf 1hf7i6 25z81l 3pcqeu 42360j 4jwmoh 5qr6k8 769cb1 a4kj2g aofhdq atugpk bnpb23 d0afiv fwhww0 gr1vbk i3pb6a ja6bi8 jc6eg2 ms8ugr n3optm nhneau nkvnj2 pujsxv qzshfi r0nh9c rbjfmc rhj9p9 syviim tcma3k ufa89m ut9bga uw9zkp wbso1n wph3pb wxqskz x557h8 xv74hj xvskx8
  S12-objects/dispatch-selection:
    in: roastery
    cases: 0twqf1 1d8599 1yxluo 20qlqk 9mol71 a8j28u cruvqj d41c2j dbzdyo dpqdfb dqjxql ggx1bl him8co ibnk2e kuaon7 m5zhkl qks5hs swi0ab tqwi7u txtj0v u81eu5 ud8zqo wdy7u9 wq332f y4ht5n zmu9s8
  S12-objects/dispatch-structures:
    in: roastery
    cases: 0qoqgl 1ohhvm 56rjac 7c5q12 am2k7j cc60x7 cchlgz cv8pvl g149pv higiis jbnf1b jruqjr km9cqw ntoth1 smu3wv stv19y tangws ucih8z w0wqbe xnocu1 ysbwoq z9smm8 zxbw5q
  S12-objects/dispatch-ties:
    in: roastery
    cases: 0dgqcp 0klbq1 39qx07 3b4gsp 402ihe 4pdhtx 58a5r1 5p9bpu 6h9jjx 6igx2x 76l31k 7j6ghg 991qfy aespj0 b1nvk9 bkvctq bqjsoz co3qyw dprytf hdjbm7 he7y42 jgicvh jwjzgp knhxmp pgq1dj s9ilmw ty0hv4 uhaopk zal0h8
  S12-objects/dispatch-values:
    in: roastery
    cases: 0ulvsb 0yycg9 2550ko 3du67r 3fbrs1 408qcq 4e1bxi 4p76ig 5fwoq8 5pbifz 6eweqb 7k1pf4 7ksmt7 7nebjy 7quneb 86vvzk 8am8zt 9dpmcl 9z5s1y a0h91k caek68 cfazk6 ckkq5a cl2fwb cvtsoc cxurxl e0x3v1 elaw1t flmjbv ggmqwa h0560l hp9pnz i0cves isjrlx ivsvhd j6m90d jbrerc kraa9r l61atb nhwek7 niy8h0 njbyqt nr83e6 ok7vh6 p0yzlv pgqnhj q5b9c5 sbz810 sj8g5h st9l96 t3j9b2 t3jdyg thbuhi ti1km2 u7nlsa ufanyg vnl7st vrmfl7 y0pf6i y11vbz y3tjw6 yb6dlf z39dzm zmp0e6 zq4ou5 ztu8vc
  S12-objects/enum-keys-with-compound-values:
    in: roastery
    cases: eu8xsy
  S12-objects/enums:
    in: roastery
    cases: 0q6paz 13r601 4ra4k1 5567me 5zrgjh 6udnog 8rjw07 98hopj 9itctt apfp6p bpq4q7 byg507 c9p4p8 cve71r dnu0uo eawicm efglax et2w3c etvtv9 etzd7w f84kqc fcs6sj fd4ca4 g2yq4k gti70c h6m43h jc9zsh kpvpvn l2xhgb mjm2lp n56uwp p9uvh5 qtfoa5 rgrrde s6f0v2 sase4d ty722v wniude xgc6i4 xu8phq
  S12-objects/enums-builtin:
    in: roastery
    cases: 0z88ey 13v9aw 1f9m5a 23zgkd 3id82g 443e86 6dp9vo 76kfu5 7z7mje 8o900v bncjha d9g3pl dizchz fkk2os gj9jjy h5onyo hu46wx igctve ivv0pp k1yai7 muz0g7 q4er2v qw38ox qxegtj stwkap t80py5 trvpwx w15f9c w5dboo wzdzia x37od8 xasw9n xx47kr
  S12-objects/enums-roles:
    in: roastery
    cases: 3dkv69 ahevel b9svfy cetjyo erbpl7 erg5kp hvv3la l50bzi nete5i ogsdbm qejuwp slf590 udt033 wzz4go xfdi5w z7ule4
  S12-objects/enums-types:
    in: roastery
    cases: 0318vx 0krnqy 1dx85x 21f3ub 2q4sli 3efsdf 4zmw2z 52k1ti 8chvbp 9ahmis 9shseb a7q3tn f1g0ah fq5e30 fs7ier hha72i kj9n62 l34k9u lc4bcu mgpywn n5m4zw njkbj9 ohaibp ov08z2 pzv0k8 qu7s19 uzgu4j w2spq8 wzk70o yd3vnn yiv25q ze9al8 zpifj2 ztn8mm zu600c
  S12-objects/enums-uses:
    in: roastery
    cases: 0jabvy 1r66oz 25ixoy 2dhfjn 2t5tmi 4iq5tv 5h0lb5 65fhjl 68kldj 8vlvz5 902ut0 9av08u 9qcuaw amqpb3 c7gg9d cfdpyd cgtxez cize75 dgfnah dxd8zf e3hppd elgkg7 f8d6f6 fp7n43 fu5tyw gdlrx4 gn18lx hgr093 hmxk9z ik1uvq ixbz9i j6gm36 jxy70n lgq2nf moqt0h n9yjnt njn1pp nsipsa ojlmps p9qdml qgqjxk sa8ty5 slsn3t snhdd1 swbqe9 ttypi9 ulwkf4 w90vzw zoussn
  S12-objects/enums-values:
    in: roastery
    cases: 03dd48 0nfxg6 1b21h8 2h0ut0 4citq0 4e3ut5 4t0b1y 5hmuad 5ssmak 64psdt 75z83s 8vyvub 8xcs0y arl9ec aseoyh b5fd8b bben91 bgo22n bk2xk8 bmjyfx c2cvxw d7q5xy efevtq gbupzr h4kl5v h6le8f jgun6z k770o7 koinot kr0apb lsqq1e my2ff8 n7v7zh npym5i nu45kb nuhgei o7d9hw pk98uf qfmfub sfnlwl sjurj3 t845z4 vy3yoh xymjgs y11ho1 y61auq z8u6rg
  S12-objects/meta-attributes:
    in: roastery
    cases: 0606pf 9ygbur f49i3x fpya5o mci0jx ni11fe nt6bxg pj9uz9 ryn69f t3q8eg wxsufw
  S12-objects/meta-building:
    in: roastery
    cases: 248bpc 3pi2ab 3ys2cn 4acun5 4t83hk 5a7i8u 6ig2sg 6undnr 6w8mf0 7n7wsh 85awfu 9z46gm aur0ew b3s3g7 btzlyz c3wr1b d47ndf dg5966 e6pkft ffvrzd g2he3i guimn6 ji1h5d jnn2ty lkhhf5 nphg25 p1lvvv pbwxew q7doly qi6m92 r3mer9 s0vp6f s2ysm4 vcbo0c vtfb3w vw0ygy wr3bmi xfqnon xhigxq y2vuoo ylvgo1 yoj6p2 ze4wmz zkktk1
  S12-objects/meta-classes:
    in: roastery
    cases: 001zks 1iefjj 242mrv 5jzem9 5mz7c8 9i07e4 aucao3 b23il2 c8krod du1s3h fkj4l5 inqixk jshkbm lmg39d pcujfi rqwoak rsh4em uhhno7
  S12-objects/meta-custom:
    in: roastery
    cases: 15ys1h 1jzfjy 1y7go0 agr88y anpbyv eb1rbh g6agwk qhpeee u3i8d4 y77uel
  S12-objects/meta-hooks:
    in: roastery
    cases: 1jd6tw 2so7wg 2yn8yn 514qgp 6gsr3z d73o8p ddgtqk f2pq4h fef54p itbphq kh8wrr kls0d1 lhcmjq mpt90k ubj069 v7k5bh
  S12-objects/meta-introspection:
    in: roastery
    cases: 18mf6q 7s6bhm 89rz3m 8xp4c5 99ec8g ecrgez ef0ulk fejxln l0z1a8 ly5qdl p5dxst panh2o pz9pd3 rc7p1h rwcjdm uals6h wi3wwe xdw090 xocb42 yj5y56 zxvvmy
  S12-objects/meta-mu:
    in: roastery
    cases: 3v6aj0 4pf975 barga3 bcjjbs hy3qc7 p7dba4
  S12-objects/meta-queries:
    in: roastery
    cases: 0pn0sz 19mz5b 1z504j 3bixe8 3pja85 3y0bgk 5ebecd 5eog0e 5ncn19 5y50r0 7agviv 80skfi 80txjw 8f2kia 8qnyfk 8qx3yg 92y8xv 99mrrj agtvqt azbodu c2tqaw cbi97z d3zdo5 dd86oc fp48gs g36uf2 hsn110 ijf6h5 itildn k20fsf k3x01a k7j8np k7zmgo l4fsdt lxtajn mkybi2 mlcfri n3aow6 nksp3c nmen5l nyhjsi ox3fg1 p6kps8 rca1pm s42wb0 s4riui sa411x sz5vpx tb09dl tqh6ii uflvp0 vb082b vmxjsm vshoeg w2lt6b wdwhij xc8cve xq2a32 y2dy1v y5lzl1 ycri5e z0fojo zbj1oa
  S12-objects/meta-uses:
    in: roastery
    cases: 0pc6gl 1mcs49 2arfov 2myfwj 2u9ypg 540n1n 5zxb26 6lzgxn 6nb8bx 6x4vuf 7zbt4n am6gsf dtj3p8 eczs1k epqlrx gas1nh gosmlz h2550e i2i9ff l7orxj lv420j n9qd2a nxhhhi ok5qux rlla81 ti0hy5 tr6upl w8p1c5 xn8pfn yh1ml3
  S12-objects/methods:
    in: roastery
    cases: 1fsmjy 1m1wxd 1y4u40 60heen 67yl86 6c5ubr 6mokaz 8okjgx aobezh bmqkg6 crcj3o dekufs dy7o8m efuwlt f2tsl2 hentqg ivldxw myeytb nm2v57 o6so0h savfb7 vlumik x67ifv
  S12-objects/methods-builtin-names:
    in: roastery
    cases: 0bnk88 5d1in8 7t6nlb b1dzyj daqn6m ejnois ljtj0o m5ls8k o0aupa pblkq0 pe5kg1 rbk5hg vmzy1b yul53y
  S12-objects/methods-calls:
    in: roastery
    cases: 10g5ek 6qeajd 84intq 9rpqnr 9xair0 9zriyk b5w4gj bbc6du d7s8ad ew1ezl i0rys0 i9oo49 iiafg6 lqz4x0 m5719o m8mf8u oyz7j4 qyjwno sd6hrl vh8vxu vpspdp vwj734 xmk02g
  S12-objects/methods-deferral:
    in: roastery
    cases: 0iq3b8 0nr6j7 11uct1 3khiy7 45l0vj 473j4z 4lz7e3 4zbqpf 57nv42 5dkqlu 5jszay 5ucawe 65jrnw 9lc6h0 9uyg8t c4roip dhl9ro e2ob5u ew9ypx f1whod f7tziw g534kd gn5xkv hh0nqa jbvcpr js85vu k32onr k94fd1 ko65q2 l9th4j lj0zl6 lkkdaa lu4okj m9wiwz mdmowe n0nuq3 n2h89s ntjvvw oelj5l p58nu1 p8x99s qwcn36 qwump8 qxuie4 rqzo4j rwgj7b s0cejj sm70k7 trv6vq va1v3n wbd4nv xgls6z xguldg xsjnl7 y3sdx5 y8virz zd15qw zfu8pn zzo1qx
  S12-objects/methods-invocants:
    in: roastery
    cases: 02u716 05sx0m 0ha9eg 1k70gi 2en6y3 3vqs3z 44xerp 4lvwzu 4o985p 6amw7w 6jnm1r 6n23ne 6t76rr 75q8wc 7v8xsx 8baxmw 8rxdju 8ug4ul 8y234d 9599jd 9rsram 9ulx8v ap1sd9 c3bpkt cgh2lr ciecvh ckw5fe e34tve ecudoh emmoxx f90p6i fy0lj0 fzpbzy g8w26e gwvgp0 h06xng h4vxvv hagzzb hl0fd9 hsjixp idbl21 ipud6m it1rw8 j2ioys jd51f3 jgheu5 knlmj4 lu3gal n3qjnj ncf1wn nogefv nxr24r okbhrv ounrof pa896z pc266v pgpst9 pldlxu pmhwzw qe2ydc qo6rly r5sp9e recuxq rgyrqi rpm993 rsaqsk rzipox rzu4us s7sxkw s8hps3 s9hbkx ss8q82 tl508t tohj9j u7it31 ulbplf vdlv3j wf2xwv wlqmx7 y48t6o yl40sf z2wwkb z7j0u5 z8dd5a zoh0in
  S12-objects/methods-lvalues:
    in: roastery
    cases: 0jid4j 0w4qgl 0we8o0 0z4cg4 1h2zah 1oynom 20gxzx 24yj9y 25t64g 26ddxz 2a1ved 2g6d2c 2qpo72 3u407h 4uf20v 62bd5k 653zf5 67wl74 6m8qu0 7k7bh7 buallr d9h0n2 ddxhuv dj6bgn dzv51e fz8ejp gvlljd hd7tb5 hlq29b hnnx32 if8z2k kk2qle lccvl6 mcxqh2 mkoihw nhnmn8 nmwo81 p4jbk4 p9xwzf pnay52 qdn1sd qwlcjc qy5fbg rccsdf rcz42v sxko0o t2mols tr6xa1 u53ghg woqfri xopzal yboxpj yiz3vd yuig4v zrlh98 zsl8nq
  S12-objects/methods-namesakes:
    in: roastery
    cases: 016ns0 193nm5 2jh6ta 3psrsp 3ranco 4llb8s 5vmuw1 6gtgym 81nfj2 cwp8ru dah0i9 f0xd2b ffsgak gidv09 hq9i3x ieloth ipq0tx kfd8f5 livx40 m2wu3h ny1d9e rp0cbr rq9jjr s2jshw sha5lg sni56m vw4kqc wmbscp
  S12-objects/mixin-types:
    in: roastery
    cases: 5ahwng 7wd1d5 bvuwdh oucfq5 qf9l05 s40gsp scmkes umg3aw
  S12-objects/objects-as-containers:
    in: roastery
    cases: 9o5ma2 hyb7pw mztvyw qe7rqh us4l8l
  S12-objects/objects-identity:
    in: roastery
    cases: 02wza7 18wjhu 1tnn3x 1vig9o 249irb 2tj7bz 2vvfb8 4qizdv 5khev0 64o802 73gc96 77e0do 7gxy3w 7jxlmt 9432k1 a0ctmh a6ex8v acth0i d0c9gv feld06 fh6y72 ggwq8a hykmdr ifdlsd m6959t mawmp4 mqk8rt mr8u4z myepaf nacoab oixrcv p201ji qob47c rt2te3 uw3zrk viv45f weplcs yvpcgg zv1pnz
  S12-objects/objects-mu:
    in: roastery
    cases: 3h77ys 4vlr33 7jbqfu 8djhdx 9acg3q a37zch a3oi7j a7siri adu206 cdextm dpu7i6 e8f1i9 ethei2 g2iksj gmm224 h5yy5n h8tdqm htkcj5 jnqs60 kf287q kkq6b5 lsuyxw lt5xar mtx6pn mxxba5 my8fnd n0v0xq p6d2ft pcqkxt pmymu2 qaanmr rh9qwr snof4n t4pfxl tg5r74 tjtvfd tmkd2e u805b4 vgzu1f x4mex4 xgfncv xkpu9v xlaup1 xopygw
  S12-objects/objects-text:
    in: roastery
    cases: 8em1l8 bzqr59 e1y7d1 qjym5e tr7vdv x2s0nc
  S12-objects/parents-built-together:
    in: roastery
    cases: 4sagzq 5yu6rq evz6yg n0ymmk nfjxej wmovxl
  S12-objects/rebless-afterwards:
    in: roastery
    cases: 0i96rz 18jlwy 20ci44 2pspig 3993ty 3hpxas 3n0iz7 43p64s 4z7pu8 6djewq 7c58db 7i62yt 837z0d 8hglop 9fa2r7 9infxx ad6v4h alsukb astb6f c44srw c67h08 c75eij dqwkti ekgvpv g037iu gdki31 gse2hn h7uyyq hdwmnj i8njmc ijrj1q izkkc7 j3c671 jbkrbb joszmm l6inre leqtri lm16j8 ltd74f lw9lg1 mjpftz mzp3pr nrickn ormiw4 p0r6xm qk4aji qmk8r4 rk89l0 tehdus u60c6q unrkqn uq51nh w092io wb77l5 wgfrtz wj1x1t
  S12-objects/rebless-effects:
    in: roastery
    cases: 1y4c7i 496uwq 5jc2pk 5qmcce 5uzkuy 7e928d 7fir94 92iw99 9m73qo abkzcy azkgir azzqjz b366zk ba97um dq1wyu feq9fk fitjtc indrbr jtf3pm k9c7al keswoc nh1ihh np3k7s nwsoxu oma1ph orj0cv orsm26 q5qzmh qnfw0c quen8t s2d34r sktdjm v56000 wbx1uy wj3q15 wl33ut
  S12-objects/rebless-targets:
    in: roastery
    cases: 0eprpo 1f0x9z 4ebsk3 4v40mm 54mg16 5evfmx 5j7fr2 5zmzf3 6xpxzg 7xlpqb 840sx2 a63q9v abvnv1 d88ovh ea6r5q gq23eq ian8p3 k0ta70 kkv8xh lpi7gt mwi99a n48w3a ox4ybm oxbpcn qwydbr sbl6uu sdcgjx v4mljj w4ows3 y8j9fg
  S12-objects/role-attributes-before-tweak:
    in: roastery
    cases: 2f02eh
  S12-objects/roundtrip:
    in: roastery
    cases: 0p1h7p 0w6lsz 124hlu 3t2bnu 41novj 57au09 5dpnu2 5qirsk 7e0o3b 8abnvm 9o5yts a73j9f b5hunh b5mjz3 cf1deh ckbdtd d4avp9 dczbvy jk5k4b jkwpfy jm31je jp8kn2 n1sf4h p3ypn0 psat2o s0s747 uazlv1 vkw7j0 wv70va yc36cm yhffy0 yy9qmy
  S12-objects/roundtrip-limits:
    in: roastery
    cases: 0zmndc 2k0h6d 595mgg 5eztur 7qbuv0 85d0kx 8y0493 992k9q 9ardrf a6op82 b8zusy d66npm ecjmvh fdr5dt og9ftk qqrr62 r2u450 r8zudr siv5p3 x47sj3 z02nuq
  S12-objects/roundtrip-resources:
    in: roastery
    cases: kxqy1d yuw5br
  S12-objects/roundtrip-values:
    in: roastery
    cases: 01yggf 02vyzb 0b525b 1fz0ge 1j9zbb 1vdz8v 25r9ai 309lyf 4en5wl 4f3lkj 4i1m91 5410af 5bfvmk 5rvctg 78lbmo 8qtpeg 9uybsr a2b49m bo5n8w bsbq2r cbwniw cctuqp ctcsor djwi87 duyugh el5q6x ersxqn gwyd9g hkgdii htz8c9 i1gxu8 k2ckwk kclztk kl2k54 kn2ogq lmdetb nz2yne o7wnhb pbszoj pfaa2q pqj1wi q36fqf q4g5ly qzwcww rj9upq rkgnay shgvzs t22qk9 tbbudc tkuvpb tlsofw u24ziv uwgdg1 v8guph vco89z vf47n4 vz2etn wb3cxa xs8s2c
  S12-objects/subclasses-collections:
    in: roastery
    cases: 06a9ba 0lo5xp 1froe6 1h7kb5 1ucbmx 2nurrg 35cs0g 3xbul0 45nd0z 4flrf3 4hgl0i 4po4yt 4se6ep 6jvf0w 8ofxyt 996ukj arnh9b btc5n3 c1saxg cgunxf dbs9oj dkwky3 e06t6i emnbx0 f9960x fi2bt9 gtg67y gxatn0 gy12vr j64og7 jylf2j k5x2gd kk886c kqn0tp ld3vis mzsa3r nef9gr oy99l7 p1e2ii pqqbod q5h3es rim1vg rpqzty rr34dn rrf413 st7ek9 tjeyt6 tr5kg8 u9h4h3 ujmkeo uyjf88 wts5iv wucqna x0oq2d x3a4q4 x4noti xrc72m y26oif ya60a1 zmrsy4 zzoip7
  S12-objects/subclasses-scalars:
    in: roastery
    cases: 05zbit 14e8ey 274itc 27fney 2csa77 3c9hua 3nzkdg 40zend 42mhw9 549l6i 6imjiz 6ns82q 70f2wa 750sib 7n08ej 8j4i28 8ykbaa 996sw4 9gvoyl aaau6g bozo07 c2myef c9a7p0 d0doiu e1wer7 em08um ets92f galn8m jwvrof k9c1x5 m4x4eh mq3em0 msnos5 o9xtv2 qv1rg6 r39cxu s0y7f2 s6mja8 sjtt7v tk7n6w u9ywqy umj6ns vihfqb vjcr9x w8n993 wcz0o2 wdj0ah wvui23 x9rp8l xsjq82 ynvf4b z3cnl1 zbhdxz
  S12-objects/subsets:
    in: roastery
    cases: 0qri82 0vf10j dfhpfi ebf1y3 f6akrc fjwke4 gknh93 hpivh0 j5360w jnlxn9 k8goxt mz2vb4 n8e4yl odzqrr pzlzuh t3b4s7 u2gsm5 ubrobl uh1le2 wkb7v2 y1q2vr
  S12-objects/types-definite:
    in: roastery
    cases: 00corn 0w44k9 15ir5j 15xatr 5xxbcw 6s2r0t 9nq0bi apguxh bc2ost do9al6 hree2l in25vt jw9irg m5a3pv nqd5f2 old4h1 opisxo pqquij rebpdv s2xrzu uvplgb zah9l6
  S12-objects/types-refinements:
    in: roastery
    cases: 1w16ov 3cote8 4ykn7e 56d2oe 727uus b0pwoj ceh5es fgjb2z pb6wh1 qsyfg3 s0iz3g spumuc swork8 tgqna1 uz5elx wk9aq0 xbhy8r zeafli zrm5s9
  S12-objects/types-subsets:
    in: roastery
    cases: 0p8ker 0t3gk2 36n5x7 3ad33u 3k5m2e 3xvjks 503got 5gh657 5kwf4f 66p57g 7hpep9 8od1yl 9c6gh2 af45u0 biluu1 bla6hu bnopas d29tnn dvgkkk evtk6l f5b2m3 f9rvao ft4s99 g3iwak hpvnp9 iucmut j1f80n jfvk8b jmvgua ka6gsy ketfum kx4ve7 l2qmoy mp0knu nspc6g o1orla ob7012 oo1q4q oul3zq ouyo62 ox6red r9mj9w rm6wcu rmg28s roioi7 sdd4p0 sm5rir smrysu srrhnh thgqiq ti2ftq uxpwd4 uydbqp vd2aiu vs4t3b vupbdc vyujyf wc2wsq weu7rq wv417l xneccg xwgstk y16leq y5jn3p yupt2v zks29c zphqot
  S13-overloading/casting:
    in: roastery
    cases: 0vwk2r 1b6up3 34wfbt 5dhwwf bagyeo cznn44 iuw5ox stqi46 uiwt43
  S13-overloading/coercion-protocol:
    in: roastery
    cases: 0flkqx 1katzw 9gzhmk ascmg1 c6crok hep4fl ix4m18 m3b0mp n5w2v9 ndrvt6 qiikgt sy39g5 x03c8d xbtfhd xv4hva yafv09 zbtdj9
  S13-overloading/collections:
    in: roastery
    cases: 0khuws 1wjwrm 1z1j7n 3lt2ey 4t4156 5bxdjt 5z45ik 61mzmx 6n1qkc 6os7bs 7k6skw 7vzgax 7x7d38 8wqbff 9cn4g6 afd5co bbnoq8 bo8gzn ei4fhd ei9dp8 ekys06 exq6wk fn7vbl fy0uvk g6k585 gionvn gqs31m gwvnff h012dn hgsftx htgcyt ijsqn2 iojbxq isng98 kn7zdt lusrau lyg4zt mndgx7 o0j26z p0pn3i qov1sc qpvsrr qucsgi qyl6ct qzvjs7 r1jrvk rale5x ron7d3 rtcafr rudn3p t4dc2e tb72ku tegppk u2kar8 u8vvmt v3jeos v3l68p y0e13s yz9ldw znglee
  S13-overloading/declared-containers:
    in: roastery
    cases: 1fceqp 6uvv17 72krjt 7w3af4 czh8kp dx8uu0 g5pklg hohdf1 lv5c5r mcq63g mq216z oc55uw oqouup ouoijy ozm8p9 ts38iv vwnqbz wa0w09 we9eir
  S13-overloading/declared-operators:
    in: roastery
    cases: 0xgqkp 2vdkma 3k52bk 3wmuap 7jig6k 7t757d 8k5yx8 f0ef6j gwjxpz h5vbat hsujbc jbp2b7 ljqtd3 oz2j18 x7ev6m ztuvy4
  S13-overloading/indirect-conversions:
    in: roastery
    cases: 03c492 2kvkfs 325chf 4nk9lz 5ztdla db0xd0 f8oauc h8lrm9 jv3yl3 k2zis0 qglq0m qnr90f rlwfn9 ru7uod sezbyl tzzb3g uzi30u v43qfl w9nt52 yiz80e
  S13-overloading/operators:
    in: roastery
    cases: 45hw8c 4zntkt c8j6sx dqu8mf ehqdrn h5zfy7 k3ffaq l4x6jl nhotc9 rj9xqa toy4u6
  S13-overloading/operators-through-builtins:
    in: roastery
    cases: 2j100b 4srjdq 6wbb5w ajyqz6 bvfjfp dsolib fbs9v9 igb3gs sg39ge thzrqb uu7c7k yegvow
  S13-overloading/protocols:
    in: roastery
    cases: 00p7so 0rn70b 0x5nds 1bz8dt 1h2u70 1p6yxs 1z1rmv 2zt1ki 34y7by 3d5s9g 3sb5cm 430hul 4byt4r 4jpq9j 510zpm 53iyez 5j8gp0 5kckp3 6fsg7w 7g0lxx 7s995k 8drdyi 94wvc4 a0cokl b4utzd bmaycw cch19u dehk1s ehnkez emrt3x evchzr fmxgjp fnuaq2 fpo1ai fptga8 g30keo go1908 h2cap0 hfqp9p i6ieeq iev2h2 iuebbv j5z8t1 jbac0v jj9ri4 kiu85e kstqjo l7bsux lfz8l3 lwg9gx lzkxs4 m9x8ue nd0m2f nesxau oswpzo p0zre4 pjpvmf puubpt qays8q r5b6f2 r6q0ar ryvx51 s5klqx tagq9w tcz00f tj03z6 v7bnbo vz82u0 w3enq2 xsb1x3 ycvpjt yqvpdd ytodys zb8la3 zf05ui zftdgd
  S14-roles/composition:
    in: roastery
    cases: 1rlx9i 1uewlz 3bx9oz 5hgwy7 7n6p3z 8xolf4 9x3764 egmvtm ezlxem i0bxvq kjzu8c r083g4 sl4u26
  S14-roles/mixins:
    in: roastery
    cases: 1toyfh 8wt9hb h9zi79 ia8num ljm6gp m5e454 o9rieb rl1yj4 t4fax4 t55f7b tpvfrf xbz3mo
  S14-roles/mixins-builtin:
    in: roastery
    cases: 063imt 09l1nw 0k6sdf 1kj6iy 1oczqc 2248nr 250bqr 25ef5z 30lxvs 30vdjp 399hli 3zhthu 47kfvj 4ac4yj 4be3ii 4sm91d 5559ev 5kriw3 5ohynn 5x5w3x 64kz28 654hri 6osx4y 76muss 881w6k 8dgntp 8rmpw9 9mmf8a 9uxjpy a1ydpi a73uek ahqxcs an2rwm arxf9n b925zb bdvqjx c53j2g ck6qqo cu2x02 drudcp dx9kyx e4n1nj ekhc8z ewxzqi ex453m ey7x2q fqm9hj fumu94 fv2yc7 g0bl32 geprnj gnsatj gsstoi gxzsui hfnfwf i269pk i7rvpm ifcenh ilqox1 iwhp63 izq0i4 j1um9w je3wkw jk9ard k27riv ku0jsk kvw4lp kxpqry kz6lhp l63r48 lc4sry loarg3 m58e4j mbmsje nbhaye nbxnbz nea77n o263vh o7ibsx obqa3v pnajg5 prrwjb qvxwul qz424z r6hdr4 r6p9pf rgn8pb ro1fpk rx8y2m squer8 susg0d t98l12 thj0ib tvzkyy wbm2s7 woe1kg x0bmjp x48cs1 xyato9 yjay6g za2vgk zfs8a0 zjfast zmzmbq zx7azz zx9iuq
  S14-roles/mixins-objects:
    in: roastery
    cases: 163qkx 26l71o 3i6dpl 50wkb4 5h7rde 5nmejk 5zr258 6h2zth 7177ih 773jap 7f0duc 9xgkwx bdlx01 c8d6w0 ehji7a fxy2qq h3rfvf iub9i2 jd24gw jgxlet jo1r7f jw52f5 kfwhdb knujkq lwueg3 lztt2c mbw0b2 nlnxjx nt9xo0 om9t4p ozf2jc pq1nr6 q9kzhl s955t9 tbjtf3 tg2jua utfxr4 v2o5l0 vhxhtc via4fy vptlbd w6ouod ybooj0 zf3yso zg09ue
  S14-roles/mixins-through-copies:
    in: roastery
    cases: 4kge62 8qcv9x eu7gjn go9kll ihnpae yu5yk4
  S14-roles/mixins-uses:
    in: roastery
    cases: 22xfla 35q92n 3sebo7 43hldk 45owzy 4cn9d2 6a3920 8s9ez3 96eyi5 9e0cmg axuw28 c7skng ca53sq ej7u2d el5zf0 espmc4 h8i8zy hzxvx5 ihn755 jaz3l9 jlwlma kfv4q0 kg8a3c kiap0y kux25g mmmawp mxeid4 pgp58n qx8i1m roj30z rse9z4 sr4ixd t42gbn tl91c1 u9mvrm unqtta vhr1nq w943b8 we0dz1 wojdr7 x7em9g y9d84s
  S14-roles/parametric:
    in: roastery
    cases: 03edbs 2kmwvj c798ea ehymku fdqua5 kekp5s mr2fvo oq4lnh rrmimx teivsu
  S14-roles/parametric-arguments:
    in: roastery
    cases: 0rr1yq 11dxaw 23obiy 2a0kg9 2em7n8 2k6ccz 3eywn1 4hi97e 4qwoph 5937fn 5hmvz1 5k6g5m 6ns28y 6zmmd4 7l441e 80zflo 82eg5m 9eu4i6 a3sfhw a4lceo agjoco arldx9 b1kogd bjuo97 blgjlt ceyln4 chjqgf cisdvx f54p47 fh8znx g5miza g8wq6k ghjid7 h1tj6c hib928 hrer2w hv96sw i0alkb i9m58a ie5dis iehwii iibt4j ilqqon j0nznt j4x0b9 ja4sia knct7z krmub0 kt9wvv mf4fbd mgrp4e mr9jbv ng04ei phry63 q0caot qmi1xj sl4616 u5ci0f v84utw vk4ljq vr036g wssunp wt5bcm x5ax6p xekoph xv3z0c xxbv5w y4sfeo ybm6vd ymuf7o z0zqjh z55cyj z8wexb zayp0g zgdgvs zkahpp
  S14-roles/parametric-types:
    in: roastery
    cases: 59esr0 5f7e81 89adi3 auepaw epzkvp i6sdc5 k03dem k5rzxr ku1fba me7cfo n2msz8 nbsxbt pjlc94 s0qhnb
  S14-roles/puns-and-mixins-as-objects:
    in: roastery
    cases: 4x0v9h 913cd7 fm7dyh h2m3wp hfxd6t lfdhmx mb3snf na2h8n yzc9b9 z0ypy7
  S14-roles/role-attributes:
    in: roastery
    cases: 0buc4v 2wtrg9 48znkk 4s5nkv 5ebcgw 65hbdv 6wczfu 7eysyg 8cesyv 8xibj6 8xm594 90jrrs 9vduxr a3z455 af642z apzslr bezlrs bu5i3o cu7lk2 d3eh0b d6ymp8 do3oa5 dpzcoi e31niw erxvcg glxaw0 h386dp h9crse hdcnmi iaecod ktsv28 m0w7ck mcqogs mguekj ml6ypi mzxokp o4pxac pa8o7d pf8dih pmra5a ptwlhk qyhnsf r85tkn s0u22e sgf2wo tdwsat tn9vit uvahgy veokxm vucmsh w2ypd5 w7sg1n wb63oa xgstwf xt2c75 xu2zm7 y0wm7r y2sljo ypksbx yw13su z694qo zk66v4
  S14-roles/role-methods:
    in: roastery
    cases: 1fn15w 2fbwxx 5om2hw 72y0y3 7g760a 7j7k7e 94wlvb 96j4bm a6hxql bnlgq5 e8296x enhnd8 ga4skm glo19y kznkca lgi1f8 lnwuhq mw5zgh npuxmd oh2kqv ouu0i1 pvxmdx pydgrc qgxid8 rkctg7 tc01us v0w3fq v56fn6 waq6fe zbbfws zr95tw ztv1jx
  S14-roles/role-requirements:
    in: roastery
    cases: 1ay57x 3d5uq8 4gzo42 4qdoub 4wo46l 4z975d 5b45dn 5ufdej 6ao77d 6eiszg 6j360q 7lzbj8 8c6dgq 8x72r2 c9rrs3 d9jtn0 ds953v eicnhs ggprac i9bstt k65akx l7zjal ojx3sj q3jxre qrlhyu rqiwj8 sycwrl t004gq t3mdpu t4r62j v1j2jz wgvpym xcu5ss xy5vfg zr4zss zvyo1i zwgbp4
  S14-roles/role-types:
    in: roastery
    cases: 08736v 0fstyb 1hx3xw 1n3qyt 1w2il4 2c0ab2 2m9k1b 2p3vnv 30cges 35ylxg 5uq0dj 6b15uo 765qs8 7kcc4e 8v5dxx 8xd1d4 95365g b14s0d b29mxq be4nm5 cavgxh cka40c d4dlcp d5fxw8 eazd6c em5knw hsr501 hzwkk0 iysn58 j3wt34 je6aog lk89yr n9q2vj nkekmx o0mlgk o8ih96 ogy5r8 oip0xv orqz8n pyultv rtpukz rve9z8 rw4hgn su9mqf szhaxs tkza1n trg20w uadtb8 ubivlj umcc35 uy6lr7 v2mu8p vtrtj9 vxukad w31ecg wk7bln wsroyk xcx787 yr9m8w z1m6ih
  S14-roles/role-uses:
    in: roastery
    cases: 0dkrok 0wrofu 1gjtf5 1nzyxl 2c8ctb 2hkliw 393ugy 3dvjsz 3oplo7 41zi4s 474vv1 4i6gbz 5eln8l 5ggn68 5ufhpk 5v1hij 66s2e9 6bk7g0 6qnakf 705ltt 8jzm0x 8o76eo 94mtcb 952xui 9wvck0 a3mvoi a50i24 aw0p5j catvna d3liua e7wwsi efbs9g f33bb5 flyr61 fn9o7o fxh2nd fzobsn gfni6w gkk0tu hpjr1g htii7a icdwks iljxak ipqgu3 iw2dqz j58lk1 jk9f36 lo5ald loxfth n288sd niokk7 p7vteo pm83o1 priqkv q63c99 quhx6t r5jn2c r5prmj rlbkw8 s35qsc sjuz25 sms1io st10vf stkelc t0cqhv t7oyds tlnuza tspqcl tuxn7c w48etk x1161c xbv7gw xhzuzg xl7emx xoh5wo y3tv5x ykxjpw yxdiyf yyz7xp z0mpce
  S14-roles/roles:
    in: roastery
    cases: 0bhnfh 1ncla7 1qx65w 29nv39 5oh37j 7wqc81 9sa9pe chm1oj cvl7jj du2wo3 ftb7js g8r9z6 iftlgh ifz0nt jii4v0 jqswvz k2qiuj k6i29t krw8vu mbkme0 n4kb0x p5jfap sv4anu uyb7q9 wtg45k x1wzv2 xmangx xyrguc y4mh8x
  S14-roles/traits:
    in: roastery
    cases: bn7igk si4aea to0pfh uslasy yuch0p
  S14-roles/traits-custom:
    in: roastery
    cases: 00laar 0oeilr 0pszj8 2395zv 5fa5sb 6ropik 7upjqr 8jafsp 8u4vsi 9e7w9e 9isvls bcgl8w bssmln cml9ck e67m4h eropag plzwxa r7q8rf r9117k rxq5tm srnpbe to7cx7 uaura5 uv3j8s vhqoav wpit39 xllxh7 yq2g85 z0uk94 zfoksx
  S14-roles/traits-uses:
    in: roastery
    cases: 0abefl 0ep6mf 5m3zzz 6mamkh 7lirfh 9978zl a67b0f dtckpl hrfbj7 iiwadd j2i2uo kdtkh9 kggne4 kglic5 ll88y5 mwts6d nf2901 phw0j5 pu5vdl r8vey2 rf7y4q rimk3s ttq0q2 y0c1jw
  S14-roles/types-known-through-a-role:
    in: roastery
    cases: 455qz4 m3bdcd m8ofzs w1vu8z
  S15-unicode/character-data:
    in: roastery
    cases: 0eha0n 0hj778 0ip7hj 0mn9ei 0q6khc 1ldf03 1w4r6x 2949b6 4654lr 518qu3 523rc8 52ym0g 68e60c 6y2pb4 78c4yk 7hik69 7lpsmy 7sgxaa 7spenl afwo1b aoowf8 b6d3dh bgzo3v cwv9if dmjwtq do1l34 eotavo g6ushs gkqpew gp6cf7 gtncc3 gw68pl i2k7if i2mcad i89s0n ilkxol iyr0xc j2aqft jdeyam kcn4nt kfy3bo mnfebn njzm6k np49m1 nrayvu pd050j ptslow qfv69q qijwlu quaa7k ro5chp sml4ak so72xe sqgp8k swid0g ue0xpz uen6wm w5rux9 wa6vah xpsioq xy08pw y1byb5 y2593k y8f689 ytl89h yw5y8j z0ii7j z2lqn9 zj1z56 zvy1bg
  S15-unicode/encodings:
    in: roastery
    cases: 01xd9g 2g5cmn 34j56h 3iuljk 3vgyye 40xker 49os1j 4k0gcx 4pv4b4 5a0kgn 6q70yl 7hbgng 7z4516 8ej15p 8lnutr 9z4ya3 9z9vf3 axabk7 bgkfa4 bxt4yn co4ps5 csfoq7 e8627u gs3fke gtcgen gzjtlz h2qe3i h9sgzn hme0ps ho928t imudhb kfksjj laikpa o7tg6e od06zy om2brn pzndr9 qlyaop qn47cb r24dpi sccrxt soq17t su0bvm t7wudr t9tcf4 ty3czc uj41it uus1ei vc2tss vc5esb w7n388 wolj4j wvkt30 x9o1xy y3r1jt ylcsph z6t5fm zyg6de
  S15-unicode/graphemes:
    in: roastery
    cases: 06eu9h 08qjtb 1f0ct1 1luxql 2uqns2 3vwjbn 4tnxoo 5kzndz 5vnwev 734vx3 79klix 7ho500 8ly6vl 8tr49d 97cchl 9gm47a 9uxs9j 9zvuvw aimxq0 aorxwf au9hsk bimc7r cskwwy edtd3t etqjkv f2qv8m f95vtq gpnkdf i185n0 io3zto l1vvxh mfknqo n941ud ndb44v ngzdhl oa8tzb of7ypa ot5jh4 qovo4v qq69qj r06ro6 sodpjo syf3d9 tr3txz u365y1 ui1xs7 v4z6e6 v7rbqw vgczf5 vijxu1 wcoamm wkae3d wxwbfi wz6kb9 x0m05d y3mgmq yafeq6 zk66s4 zsx8wd
  S15-unicode/graphemes-in-use:
    in: roastery
    cases: dyt7lq egczmv kzst6f sba4xr uclsjc xgjrfm ynnu0o zcqdkn
  S15-unicode/properties:
    in: roastery
    cases: 4gqcxn 515ipf 7x2kw3 84qv7b 84y7sx 9nt5g7 f2uxkx ivftv7 o7dh44 sl6k40 tkdyfe twaigl vq1pd0 xisvtz y9k5l7
  S15-unicode/properties-across-scripts:
    in: roastery
    cases: 0uxupo 27rqrp 2iakpb 3bhxp5 3pwmy4 3w1c6w 4rssru 5rnzbu 6t2yfk 91n3cc apy4ku djp7sr etfbn0 exopij fqywqy gttk5y j6yf15 k59gu9 kvnfiz l243yz l93k6l p39v82 qz20bd s75wtd
  S15-unicode/property-values:
    in: roastery
    cases: 138fbl 1x3ur8 a9qwji b2r1im b68t4x c5fj6e d9xp1a e01vvb elgs97 hqjqal kuuy3v mk3wqa mmeqp2 vikwj4 zcajh8
  S15-unicode/strings:
    in: roastery
    cases: 0c87fb 14zw0k 3h7xfo 7iznc5 84o29u 8iyelq adib6n bqhzmn h7jozg mhf7ha ny353o pnihgl r5dxf3 t5e0la tv26gd uajkk9 wz29c0 xqp4tz yumvbi z37c22
  S16-io/environment:
    in: roastery
    cases: 0lkr2k hqnggm l8r8nf ne3ll1 od1quu qzsego usz2kt v0lt0o y96wrs
  S16-io/standard-handles:
    in: roastery
    cases: 3s970j 72ikh9 abfmua e65b32 exbyms fuxu25 gl8lir jd2ylm kayeky kjo1ek kp0imi mngesa n2xctk putrr1 redlnb rrsdvd rz1tcw uk1t5a umlmz3 wi8x85 wj9a53 ytjzu8 zuii03
  S16-io/working-directory:
    in: roastery
    cases: 2w7vj4 3ddd4m 3mor9k 3t2mm4 5nkyzn 5v70gd 9gylik fk78d9 n0f9xx q50c3h ufn972 ukhxtr y2rrlo
  S17-concurrency/after-a-thread:
    in: roastery
    cases: 9xa3lq
  S17-concurrency/asynchronous-processes:
    in: roastery
    cases: 0eauoi 15b1tn 18zeon 1byu99 5b2tsh 5jzhw7 5t9hzu 70p4vq 95r9qj 9omezj fkic4c gr5gp8 idds55 igb6xk jnrwiw jxlbne kz8kls sd67qy sv7b7p v73g7a vrfd09 wah08r wzqifw xtfgq4
  S17-concurrency/asynchronous-sockets:
    in: roastery
    cases: 2n0w4d 3q6qjl 63auje 82900v 9zpfwp ave6gl bvu8o7 gux6ax wphyv8
  S17-concurrency/atomics:
    in: roastery
    cases: 01wfss 0kpq0d 0zmbpx 23b9fd 2wrbv0 39h8v0 463e4k 722b9q 7zrzub 8u37c8 c4jiss dehvk6 djlqtf e0h53u gggqrw gpen2i h1suhr hcv77w hk01yg i8v352 ieceg7 iqvrsa j3sx73 kiuonn lh316s nenqb7 ngdmqt njroyk pe1464 py7nuh q3c4ld q5ul2y qht1dj qpaeb3 r5aluk rgalpo s72fri vikcyo vmtply vx6qnp x2l5z3 x2xphj
  S17-concurrency/channels:
    in: roastery
    cases: 0f2dlt 1inh7n 1n32oh 46ssx4 665m87 cu36u5 ehm419 ektuhv i5qmdg itaeed kzuaev nrr1sd nzihyu q04vye qh442s w6fjb3 ynh9t6
  S17-concurrency/child-processes:
    in: roastery
    cases: 1nsn7t 9h75n5 b1tqvk b2umll c19jd8 d1jbk5 gzlnrk i5950w im07kq jcvm51 n4hkoo qezlm2 qxxmdx r2zkga s7ly0r t52te7 umfik5 vz6873 xxrn48 z6bagu
  S17-concurrency/parallel-sequences:
    in: roastery
    cases: 1fwnbb 25rhwg 5slx8g 5xt1ng 9rtayu c3ryxy cguxgm clog9x cwkdz1 dvajzb grmsq8 hxtwme iwil4s j94xdj jkvgha n50f09 smsb6e t3sojm yndmjw
  S17-concurrency/primitives:
    in: roastery
    cases: 6v51pf 7ijtrr b6gade ch6x3h cnsxv7 et11fq p514hn rpd592 sl13hs snh68j toncat u1f81h
  S17-concurrency/processes:
    in: roastery
    cases: 1q4iip 30nvky 32kiqn 6p8sdq br310i cj56p0 d87e7i fuuojs gdkda1 mou713 s3n6va t3uru1 x9uutw xdu3yo yju98x
  S17-concurrency/promises:
    in: roastery
    cases: 07yb3v 0aa9w2 18s7em 1kgbql 4mags4 4yvp4l 8d88hp 94mcvw 97n4tq a79rha gx5m8r hnm242 i0uaz4 i1pwiy mujdng n1bg65 nyp9wg o0aejf q2qaqn r68zh2 sfhozm t9e7mx ue9iwc yhni9k ypoxa0
  S17-concurrency/promises-and-channels:
    in: roastery
    cases: 8ywvyf bqfl4k dbeymu o3vwe1 oaupwi t8l0ee whcza8 xee5bw
  S17-concurrency/react-blocks:
    in: roastery
    cases: 1hzian 3cy423 93xc0u e0tk97 nud80k ro6x0j zvy6yd
  S17-concurrency/schedulers:
    in: roastery
    cases: 30tdpx 7sjazt 7zcvj0 lx72q6 mfspka qrsg1v yedte9
  S17-concurrency/supplies:
    in: roastery
    cases: 42dzqn 5nrndk 63eop4 8bw8sb aqooga baz3t9 cpjn5p dbowm1 eze66e gzwxxf h2dfey hkzye2 ntbtu2 oa0yov pkp87j sakmfq
  S17-concurrency/supply-blocks:
    in: roastery
    cases: 1yjgwx 2y1llm 4127gy 4x8ltu 5np8x9 5nyf5a 6a3iby 6rsrhf 9ba694 9evb1k 9p7yuv a76435 b4qy94 djk1tp e192vg ecrk69 gf14r6 gvb56p ha7neg hw3wmr l0cod6 lhzjq6 p7w9ho pggk4q rm6qvo t1plzi uj0wms vj63fv wimw5h xm7c8v y1vewv yvvv46 zcosbl zfqh73 znqo3h zqrj3g
  S17-concurrency/supply-consumers:
    in: roastery
    cases: 0mtwdz 0th9to 2dzv6a 4h2k68 55k5of 5a5lm3 5x9ok3 68iomd 6d2tug 6gw387 6k0vma 7u8bm5 9c100i 9kgtbf cs4k00 e8cq7v f8ivs4 fgg2f2 fys3zj h9517y hy0gfl i9x7lo inwstd j75js8 jf1l8f kksrow kp7not ks7qyv lmrkho mi5w6s mw2aod nrgfaf oljoxe p27lli p6485f qe4wgt qunfv0 rw62fg txvasn u42nel v4qtn5 vjif9g wcr4nf x99wix xrfsrj ytorwa zkg601 zudl4z
  S17-concurrency/supply-operations:
    in: roastery
    cases: 0qsqym 0v9pu7 15u8vj 1j7qj7 1lgr96 20zg67 3lu0es 4aizpu 4j4lmj 5b0buh 5irqqv 5t0nok 5u8724 6kmolb 6shp6y 6ve8zx 7ccz6a dlt365 dno4g0 druzsz e4nma4 fdq0x4 ffvx9b fzjih3 gc6uoo h6e273 hu1lq2 hvz4w7 hw0qfz jhescg kfmvga klljfu ko5w44 kppu0f kz8x3p mcez9t mfzne2 n85q4s nygo65 o3t8fh oet7g6 osjorv oxed51 oy4pbn pauiwo q9bnw7 qba6ok ra07ni rmfbvy t31ibz tho2y9 tsovub tu9uul vdp5ty vijasz vpw2uw vr3mi8 w3nk3y xs7bsp yk5nzb zclu8m zuwsod
  S17-concurrency/supply-scopes:
    in: roastery
    cases: 398428 47bo23 4pmtcv 5zpz6t 6hfjgk 7upgsj 7zu2ms 8yukqa 9e3lzq ao1fjs arhulo cipnwa doskgw dsdbyi ekrl5k fjqicd hf5chu hkksu3 hok4t0 kf4fbz kvl37b kzwfms l4hv6c l71cy2 lillbj md4yjh o9nwiy p3ioqj sr8cy2 tzyn0x u26tu1 uzt6rs vil05x x8naqh ylwwql ysimpz zy9wg7
  S17-concurrency/supply-sources:
    in: roastery
    cases: 0013dp 1c33se 1du166 1z2mn0 2m06jq 36qx8f 3boy7y 3m9e7p 42h70z 43nl2v 4ivg10 4uqk6u 56mmin 5m8qm6 5zl5k5 61sv4u 83lhk6 8t2scx 9m2bma agk94k ak04nr b8ibqp cqbfx2 d85so8 duimvv f388j0 fnjip6 fvulf1 gkmqpz gm6zzh goxfzh gs3eis hg025e hpsjk5 hx49h1 i5ujnq ia9h3i inwj2d j9ln0f k3o48l k6qr2d kljkyh l3xsxu lkmfie lp1b0f lvu3ux mwkkyg ogespx ongsz7 pjd4si pk9873 q32d84 q6hqzs qta7bo qtzj8a rdic7y rl2ipr rty2v5 rxinnd sandt1 sejra2 toymxt tzeg7t uaj32p v1g16b vt2qmd vtuagz vuk9zf w3juuk wgbu2p wqz2w3 xcia0g ybr9bj ywtp53 yxo9am zf8c25 zo3lxi
  S17-concurrency/supply-taps:
    in: roastery
    cases: 1xbhj8 2u47lh 3ytwol 44h16o 49x04y 4y7mwf 7bphgu 8ery2o 8j6dtc 8ro8r5 9gcsw5 afbosa bj1jqo bqyvga eiders f2yk4b fq68pn g374rj gnztra i5i06b i69mek idgsa8 jc3uqz n8lbdc og9lim plkmu2 s6knkz takp70 tl620o ttj7ci w7jgsc z74o5e
  S17-concurrency/threaded-bindings:
    in: roastery
    cases: 1p90me 22x6xx 4i7ki8 5ldli4 o2s2k3 r3ivrt ukrbx9 w6mom4
  S17-concurrency/threaded-scopes:
    in: roastery
    cases: 2bws23 59byid 8lf5iu 9edys1 c76wj0 cykti5 gc4mxp imja2n jbnq1r k9z9er n2tdny p1mege qs3kds rapeff t9eans wovb43 yp4g7n
  S17-concurrency/threads-and-locks:
    in: roastery
    cases: 0f38yl 21fzpu 48aruk 4aeedk 4e2ztj 4kfdhi 5qslx3 8tkamo dz27he hn8y74 jxrg7g ktodzw nhwnop p0lnu8 phdsy2 qd048g s8bc40 sczxev te3pze v2tsqh wnqazh xc2xwq
  S17-concurrency/timers:
    in: roastery
    cases: 14d8f5 72x7uh 9idr6o aet4d8 ds9tvv j5hfha lmcb0y r9yu09 zinrxu
  S19-commandline/interpreter-options:
    in: roastery
    cases: 2cvjxw 6cj9pu d7fdqo ga2fzb r3wu4m rxl2g0
  S19-commandline/main-arguments:
    in: roastery
    cases: 4fqhl2 9nc51e m5x8lm thgyoj v5at7g yeng1o yi6m3z
  S19-commandline/options:
    in: roastery
    cases: couhiz q9qd07 ysox0g
  S21-foreign-code/c-library:
    in: roastery
    cases: 3stg14 5b932k 6nxl8e 6t8n2s argtv8 bvmm7d c459co g5dwpc gsjuax gtx7h3 p4gbbw q1oih6 qc8k7z r41kok ug3kd5 z3asn5
  S21-foreign-code/c-pointers:
    in: roastery
    cases: 4jyyhr 7b05k1 pgdg44 qs54st y6ps6v
  S21-foreign-code/native-calls:
    in: roastery
    cases: c8rtsv
  S22-package-format/distributions:
    in: roastery
    cases: 0f6zs4 vdeq86
  S22-package-format/meta-fields:
    in: roastery
    cases: 0r1f3x 1bx6hb 4ausy4 5a5q8j 6j2ho3 83asbz b6gvho bo6slu iz2h1n puf2xs pzylxi qt619g uqkfaa w1e4ko xd0qcx xjoz84 yymvqm zwe7lg zxh2yu
  S22-package-format/repositories:
    in: roastery
    cases: 27kugu 2buzzq 2yj7cl atw2yk bcr9mz cl2n33 efx4jc f71fes fd9x4e fnio5o ip3lll j45nbr kyz2fw muzbgm nbm2gh nyywyk peq3v5 ui4cxd
  S24-testing/test-arguments:
    in: roastery
    cases: 0hted0 1pd8e9 bt9a12 slcl12 wb0p07 xe7pjy
  S24-testing/test-assertions:
    in: roastery
    cases: 2rhpuz 5day8f 5oh5cb 5rbftc azpnqo gcz7zy hgxf87 il9naq j3qb6m jcpc50 kbrw6t mkcgyy nj3zi6 ophnag suawki t5ll6z tfzcl0 tyslg3 vcc1a3 wus3di wxexju xjl4sv xzohui
  S24-testing/test-control:
    in: roastery
    cases: 94vban hlsbfn j6a95x kcwtqq ldd8wt oi1ef5 z67s9m
  S24-testing/test-module:
    in: roastery
    cases: ifi0ec x0x4y2
  S24-testing/test-verdicts:
    in: roastery
    cases: 39vhlh ih7ill r2bma5 u7nk2s uqwxud wmdd3v
  S26-documentation/blocks:
    in: roastery
    cases: 1b6xyg 1blvah 4okdy1 5i1n9m 73cshm 92nb2q d36jg5 eggzh1 hiefw1 j0ggwk kuh1sk qxtihm rk4qe0 s4580x ub20dp v45c0p xxufks y2agoh
  S26-documentation/declarator-targets:
    in: roastery
    cases: 0nbm1r 0oxydp 0vvxt2 18tmav 1bmeng 1j3gjw 5ifx6m 5x4nh1 7vb615 84r3vd 9sg9vm 9xjohq aroyqr bincex c2w6vm cjtdcj cv52yl d6v0kp dgx4ug e67p4w eafz15 ebm429 fce3oo fmi6ch fn71wk g3hvfw hq2w6m hruwvj i3c1lt i4lz8w il5ubs ilsq6l k7gy20 kdxt24 kz01jf lpup3f n12ylt n9mfbz nu2f7o pqn3xs pws047 qw0mlu rfsep2 rlgxgu ry26yl s44i8a sm9m8a ta0mk0 vhk47h vklpk6 w5fqqp wcjxi4 y73xc9 yoss9i yz8d78
  S26-documentation/declarators:
    in: roastery
    cases: 6tnwu8 cr8d0u gi4b6o limq29 llijst mk0fko
  S26-documentation/formatting-codes:
    in: roastery
    cases: 4gweql aj1zd6 b1sy42 ntegto sgn889 zh2gc4
  S26-documentation/pod-inline-codes:
    in: roastery
    cases: 0jwgos 0vygh8 2lg0qr 2xq7un 4k5per 616juu 7q780m 8gc8z3 97v8fg 9utbbt ae1gt0 bma3u4 bvs81p czrvix eb6w7a gktzb0 gyjnkt hd0npn ixykc6 j22bgt jote2y ks4cxr lflg0d m4qemj ol8kbs p4vy6j p5ijtl q7j1m4 sti02t thiala uje0yk uv97s9 vk262v waj5ac zo8vzf
  S26-documentation/pod-options:
    in: roastery
    cases: 1bu3fc 40vcb1 42gwlt 6fme3y 6q4gv0 79l49f 79o3ff 9vveab cqpuu0 e28vq7 f5zb4y fxgqws g1wp2k n4cmt6 p38hwj pihgle rl6ym7 sv5pc8 t1u3ge w899cl wwvtwj ytb1v0 ytt3cg
  S26-documentation/pod-structure:
    in: roastery
    cases: 08ua7f 0ch32e 0sqyg7 2qsfw2 2t4acu 3wijbo 4e5jso 5jg1nz 5uenm2 6w67ib 6xyxbb 7ocrap 8ahkso 8iq1o7 9zwdr8 aapoeh anv605 aq0xxl cbohsl cm9djw dp5rod dxgfr1 emii4a evn9zt gh9lpa h2s41t hdxn0c iqn79f iqq940 jdnedv jzx4en ke3z0r knmqbu l0thal l5xlw2 mpn0fy n6r6p4 nwgtw1 o3ax45 ozi2tc pc8hmq pc9yzt pca0g0 pgs75g qda4oy r81xe1 r9dngc rfxsny rkc9y6 ruhhbn ssczbc uabj30 ut2j6m uypve7 v0fw02 vxl5r7 xbcvdd xm2z9b xruuno yh3ujw yzq1d2 z681ol zqw4pc
  S26-documentation/pod-tables:
    in: roastery
    cases: 1wmf1m 3019uc 4bp8qn 5k2uv9 6l2lun 74ez26 7orxp1 90ts98 d5dd1i dlpsse eu5vwx femx06 gzvoi2 m7lesv mt8to6 op0rif ou43x0 p6x4l8 vwsqdz wzxzes xt1j05 ydflf9 ypkdgu ypqgin
  S26-documentation/rakuast-block:
    in: roastery
    cases: 01e84a 0hs8ov 1bg13l 2u7rsy 32xuna 3qj3if 57a9er 7j03wk 8nuy17 8xxjl3 aivi82 cq8yh9 i44n0y i848r8 jnrqxh mscr3q p67xwf qna5sy qnwt6g qyorlr xyscl2 yx003c
  S26-documentation/rakuast-declarator:
    in: roastery
    cases: 0k3aru 9ut3z4 ch4fi3 hbsgh6 jk6i23 l81o5v rhr47p smskvt twqq78 xdfot7
  S26-documentation/rakuast-documented-node:
    in: roastery
    cases: 3o4fb9 7mktjv 805h01 npq3kp tmugd2 tru43v vjvqar
  S26-documentation/rakuast-markup:
    in: roastery
    cases: 06smmt 2rf1rn 37g40t 68ixo1 803x7w 88pgcd 9z02yd algfr7 d8yz1n ewtkcy j35j02 j92z2s jtww2s uhshp1
  S26-documentation/rakuast-paragraph:
    in: roastery
    cases: 4ikjv9 eybr1t idawxf jslvcm uf1p6s w0y1mz
  S28-special-names/lexical-specials:
    in: roastery
    cases: 0vf62j 2wvdsh 52soyz 68ii50 7ny89s aah47i d2dv82 d4lddh dgslin f02pa9 go6kpl kybssq la94xr mgfv8j qzu5st rmnpue wlg0tp x2zqrv ykch3m zj0068
  S28-special-names/specials-in-context:
    in: roastery
    cases: 4mh8sx j6c5u4 mwvwuh neuj0k t7ca05
  S28-special-names/system-objects:
    in: roastery
    cases: 1qt2vu 1vi61f 2gf8pi 3k8frr 9e9cst d6bwpf eh7x1d ftawny h0555s j9ltla k4z2lv kk3pup kxp6hn kygtug lztk9y me35g2 ow2tta td1u1j thdvx2 tv0dib ud9h9t vvxou6
  S28-special-names/telemetry:
    in: roastery
    cases: 2hl6e5 cjqxc1 j2e6o9
  S28-special-names/variables:
    in: roastery
    cases: 55stkn 59wt0o p0dv7d
  S29-functions/builtins:
    in: roastery
    cases: 149cfu 2rjyov 6klee9 85e3dc 91xa9b 9uco6j ct50dv edcpcx eitx55 f2eo1y farwon h0i937 ingljz je8rde mjhgd3 nvdrcg oa6g6a okgiqx q4fanr r5rgq0 t3spd2 xqnuhe
  S29-functions/eval:
    in: roastery
    cases: 0k65jw 0ww3u1 29cvgn 2bidgz 2df00a 2w9225 4iu0ky 5cbciw 6900km 6u2vde 74emrm 7p6tx6 7twje0 99x1p6 9dmsj3 a1vm88 a4y68l a87m31 am16af c9wlmu ceb1m4 di5kn4 e2ozb6 ecsr9j efagiu f3y54m ghbeic gwfjmv hmmn6p i7a9g0 ip2wio jvgqji jxqnyx mal203 mv93xx nd1e17 nz6vuk p16d99 pqe1t3 q9l65l qfdk70 raufdw reohpn rloyj9 s0jxro sa5f3d st18r7 t47hob tgw4nh tti2ic uj46b4 uojv1x uwszra x7eb4i y07a6r ydgnwg ykt9d2 ys7n09 zvc0mt
  S29-functions/eval-declarations:
    in: roastery
    cases: 0i07rr 5n9pmi 5rwza5 67yu9l 8hsp8f 9enpjo 9wu5nz d9ojyo fys46k h1x2nn h4q728 hef9pr hvsyfs jmvgl0 kmlkp7 kqgl1y ngibi7 qjbrxm ykrjls z2i7t9 zwgsba
  S29-functions/eval-in-context:
    in: roastery
    cases: 0ptmig 38a1q3 3air1f 4dl1vs c0oy1w e4l74e fb9e4y igbb5x k7w1t1 le9d7v
  S29-functions/syntax-trees:
    in: roastery
    cases: 0bhm34 1xz8f3 20mio6 3a7k9d 4dd5er 4fcqck 77r0s8 77zveg 8udzaz 9ar0fu bget0v cdjkgy dmmkri dzpjjc fff9zi gjcw95 hij7k7 hm6tdo ho1an8 hslnm8 i5fw71 iaik01 j4hkj7 jt4dzj jtn0id m1u3mc mn5img n4gzne na0yjr nsjgym o59r8t oqz0ni peqsqt qpbmy6 qui421 qzayim rxmf7y uki6dp vmoifs w88zs9 xnmmk2 z0okop zbo3lj zd2h1g zjon4t zlkgyn
  S31-pragmas/lexical-pragmas:
    in: roastery
    cases: 06827z 15rqty 24h5he 2s4j6m 3gwve2 5y90ul bqpr5d c6kxxm d4dob1 f4yxf2 fmrxa9 gb47aq gx6zao hk91v9 i2gs2u jrdb60 l1atsu lhepj1 me51lp meaujk n1yf2a oecj2l oz3bcz p9q6km qgj824 qtcbsm qyeepn rhrpwc sqkki9 v2lpbc ww4tue
  S31-pragmas/pragmas:
    in: roastery
    cases: eizc2q lneoos qxx67u
  S31-pragmas/pragmas-in-routines:
    in: roastery
    cases: abepq5 bwz57h d219tx x7lwb8
  S32-library/allomorphs:
    in: roastery
    cases: 0f1t6y 0hk1lk 1eqq2b 1vrxoc 1yoqi3 28urwd 2xtw1r 30tw2e 3gfur9 3rzs64 3uwpfc 471eng 4dikuz 4xlhbv 50n8qp 5rg3kl 5z6lf6 6gjfhd 6ztj19 7bkq9g 7jj98z 8rwxqy 8ylzmq 9hy0g3 9vyf1i aq7k4w aqa0mg bz5w51 c5k6ns c7x0pi cjj6fe cnqgpv d8bpdk dce9an dzrylo e423lu evtfbb eygrpd fbvgj5 fo2j43 fsaa12 g1o3cj gbb03y gq1jug h4xqzz ic8s7m ih9fku ijtz1u inkq13 j4u0ch j7eby5 jamuf6 k5zv4v k74dj7 kmohtv l2hjub mh8u9p n2q25z n8ph78 nfolaq nioi69 nu1hqb o2b10t o4bgg8 o9ayme oa5ukz oe3lkp oozikr q5ry0i qexzd2 r3sp5r sifwe4 u4el3s uhw0lq ukd70s uvkptu vkd058 w4a86z xcpi04 xgi9um y0l8gw y1so8r yvgjr9 yyip54 z9zjeq zaufsj zgu4th zkoypv zv3lfv
  S32-library/any-as-a-list:
    in: roastery
    cases: 0464d2 0ro3sw 0uwjyc 16qm15 1g29pg 1miv3j 2nm3l7 2rj24d 3q50zv 4fd3a9 4hcj8r 4mfgip 4whq7y 543xt3 72xc1e 756f9y 7czv7b 7efrg1 822wt0 8ivqwk 8kvtv9 8owpcx 95wgbp 9784va 9bcqo1 a38g1b a5tacd aamfzz airslm alqtb0 bk5vad cd061i dc5sps dy95uu e35nc5 eyy824 faopbn fh2s80 fle6q4 gbi28e gpnfvq gsoh0o imk1cg izcktl jk5thw joe5y4 k97a54 kluksu l74okc lyjrls nsgzzg prdv34 qatowm rj682l sghff5 sorimd toeg59 tommbl txfb1f u5aqdi u5q6b7 ulkm1p unz06w v49e66 vmsksi wc8jcn wh9af2 xje143 ynjaaz zaclf9
  S32-library/arguments-of-built-ins:
    in: roastery
    cases: 0p1y24 2buxpm 2dcm21 4dbq3c 611bts f9fc4m fatokc fgloqv h7peat in6k51 ip8htm j3ghef jczdql l76dfu le3a1y m923fn met2vv o44uak oabf5a pjorl9 qdxhsn s0jgt0 s2irkp sx7r68 u05zo0 u08ijt vdukoq ybmtya ypw9j2 zk8a3m zpp6zh
  S32-library/array-methods:
    in: roastery
    cases: 0nu85w 0v3dpl 0xbkwc 1xjylh 23yy8q 32ux4j 3398sq 38il4a 3giuvp 3wnc12 44rh4q 4eezbo 4iegzx 4nsle9 4p0ykc 4vkext 5rg2d7 6ac4d6 724x2c 7bc58j 7trtwx 8o7erf 9843jx 9bvtp3 9uy6c7 a8p168 adqo7d afaq9x b8azfw buumzj bxdjpj c6bexi c81txl d1apxu djlbds dzursu evh7ni f0p83g fx6huv g0r3sq gcbjxn hfe992 hl9y32 icr3be il80up iv70k4 j52aj3 jeoawo kbmjm7 kds71i km0snc nymq73 pms93c qb2mur qceru4 qsqeb7 rz34gi svoo2u sy346u t85rv1 tk5rjv us2o5s yoza2n zjh93u
  S32-library/backtrace-frames:
    in: roastery
    cases: 7fhyeg n06gny oega8m omdoeb tilqwa vdngwb yi15hs zuf0kp
  S32-library/backtraces:
    in: roastery
    cases: 284ovc 5cx4dm 5jb41n 5v90of 6109j9 7ytvd8 b6ms90 ewkjwg goavbi hdb92e j612wd jasqi9 jns369 mbklkm o5uqef ouz2j5 qh532v tsytv1 ueovta v8vdof xzzr2h
  S32-library/bag-methods:
    in: roastery
    cases: 1i1o8h 25wdhs 34em8t 3r2qcs 45u8os 4r1i9y 4uuh3w 57p3t5 5a2vu0 5pec5h 6aemej 6jn8zt 7dc84l 7nhan1 89s92c 8oesit 90kenl 9jts67 akkaju ayzh8e bekcsf brch7d brgbig bvr57h cex44c csm3jw cy6kqw dx1uzp e2my2n et0uhv fkai69 gaflxo gini9v h0o9fs hddzsg hmjjtv hrrhfk hwfrzy i3cdi5 iz25l4 j39lbl jrk11d k5x5pi kebv2j kit9j7 kmg9g9 l68fze l9v9om lcz1mm lif1f3 m3z2cm m7tiqk m95ulz nlpov6 o9r8mx omeheu phywb6 pl3qxy ppz4sw pyrj3s q0bjyv q1il13 q6qgci qco0av qnofga sg232z t02duy t3wg3t tdxizw teitbl tkg0ck tpkcx2 tw526a u0stwc vlihn5 w2p789 wdvsjd wedqh4 ww3u9o x0w040 x0xkta x4gxp6 xn0p4z xp826z yj5egi ymxjf8 z10wx2 zieh4f zkg80f
  S32-library/basics:
    in: roastery
    cases: 7qx349 dtgkml hibkpj or4l6e owosev rs7cbv
  S32-library/blob-reading:
    in: roastery
    cases: 0dt8fv 0jzyg8 0pjk3i 0svn14 1h7l0j 1zvo6q 29qpwx 2c7g06 2qcgq0 35ddkv 3d2ldh 3lql6u 3vof4d 4oyr3i 4tqxjz 4w5nbn 5c51ko 5ohn4l 5ru18j 5vrh95 60qqws 6i53xz 6jb2cd 74xvjl 79gskn 7f2x4u 7lfxop 8ezurj 8xli7l 9beud9 a63a9w ajffeg ap56jh atldvs atz7zq avgaib bbyypl bd8qag bk36l6 c0mkvi cdq5ef cop2k7 ctl5fq d1dlbz ehawrr em0ycq enssrj etvjfd f81nfq g56q2g gojtlx hqxgbk igi3ya imrshb irx2pc j9agqg jfiuth jnmuqh jp1ph7 jspgzz jxyffa k8u3a9 kbwi82 kkaxta ls47wo lwvyir lxew63 m31hwf mu5r0l mu7l1q n3m23x ntt5te oty0hb q5ekep r2jkyd r78ke9 spyj6u sxxxuy ttn2te u1fpmd u6213y ubmqsq uvfbhj w0pxbv w460k4 wlep7h wqng40 wto31a yev9ne yvam8g z8nnrr zd20kx zrqk6i
  S32-library/blobs-under-hypers:
    in: roastery
    cases: 0jsgz7
  S32-library/buf-as-list:
    in: roastery
    cases: 17tn8u 2xzlvx 9rfun6 dgtlqq fbvts4 hl46jx im3c7v my3sqj o9uxur p9c3tv pauq4z r6aq5x skyaqe tncy6b ugf7xr wokvmg
  S32-library/buf-in-programs:
    in: roastery
    cases: 2f2ttq 369cvu 3ik7uh 4ycbaa 5or31c 5vlavu 85ehbu esfgjd fokl7p fyy42r k2wpk0 lk6vi1 n53m2o nt0u49 oubuud q5opap qhxvmv uc321c w2z7ma xkawja zjuqqp zlniv5 zvx67m
  S32-library/buf-writing:
    in: roastery
    cases: 0pbvdh 10r7mm 18odc6 1cy93b 24qi6c 277ljh 2f3900 2ja28y 2z0fhk 3cnufq 3innz1 3jxuc0 5g85ni 5vjshn 5yp64c 6etagj 7bl7o6 854rta 8hxw39 8rlg3g 941jiq 9et4hn 9mjfcd 9uhw39 a2xm0e aijiph at2jza ayxwp9 bipw45 bs9ch9 bxwj6d c7mw4b d2jq78 eem7d8 ekpvor eksd1j ex7jbp f74l8j febs3z fmi12s g0jt9m gct91g gdq7de gegif1 gk1sm7 gxfsmo gxzbxi h2fcka hckz8x i9wjt0 iumv3q l5o0ip lvzpay lzuvrs malr6d metans ms3ava mua2i5 mw13mg n9bu9l nfa6yc njm7jm nx8o9i p82dla pf0z5d pig029 qq3bg9 qt4y1i r6psab sqhx9v sx162q szqh0q tioz0m tx80iy u28pvk u3qkde ut0d96 uyujrc v09me7 va51z5 vegagv vjbdsg y2ovbj
  S32-library/calendar-dates:
    in: roastery
    cases: 021t07 0jlxff 1r2iw2 2stt2o 2vyvzl 33c903 38fdnv 5rgexz 6j3q8y 6q00im 6w3215 8axgi8 8k7izl 8qqn82 93tx2w 975hax a1g6co aer44w b19vgu b4nbjm bigf9p buusmt crgedu crgsfq d4g0kh do9801 fapc2g ficlje g7ayzd glq0uk hcl1d8 iqv97g k37mh2 k5syi0 km9k5t kvl9nc l2h8d5 m7bghc mvklrl mzl8yg n7vfw1 nmw35r nq7g61 o4xhe2 p69z3s pc7aei qfth8a qjbo24 qkat0x rkpb4u skl8lv spkw0o suzc56 t1ebjy tlsg9w trk7cy umi1iy ur4amv v25yc2 vilp8d vtfxdk yj0l1a z4hak9 zk6e2u
  S32-library/callable-code:
    in: roastery
    cases: 04mpys 1kjyex 34fcve 5l0ypx 5wggmn 6s9qsz 7osups 849qm6 a02fjy am89rc b4ojnb bjahbn c6nh60 dr5kqu jnhpng jxbl00 qohscq r9j33p ruzmrz ufpnzp wmxoan yo66ff yyuvyo
  S32-library/callable-introspection:
    in: roastery
    cases: 17x3ow 3wdik1 515ycz bzxahw cbx1s9 d6s467 ethu52 hp9ux7 i0otqp pw9z3f rsn23u sc0twr vru5sb w5pqi2
  S32-library/callable-reflection:
    in: roastery
    cases: 02meud 03ipo2 1o5gtv 3o31m0 9edhjr as66cg blq1d8 dklrp1 dwz0sb f9ztjo gxis5c h0ecp5 hkokn1 ixhu7v ldiaso lj9ca9 m1wnru qdyldx revl27 unfddt upcok5 vg0ztz vzwlby x72rr0 xl5lo9
  S32-library/callable-routine:
    in: roastery
    cases: 40flfk 5zekho 63cylh 85rttc ejxiy6 fnfqif glzbt2 lprybs oomokk sbzrkm tgnhwv yh6i1k z2d4dg z5uddo zmag3m
  S32-library/clock-times:
    in: roastery
    cases: 16ehbx 2352xs 2dye88 2sg29h 2uylty 47m703 4wu20n 4zyznp 5ps495 5saqgz 75jh6b 7o1f33 98k796 9jzgm3 a0rzfc ai3uw0 asa3yc b1jshh be6j5j c6b92p cuxgzc daffo3 dltexy ent3bq ewzdos eyb0p2 g54l7b hqbzm0 i0yizs jjvn17 k7dh7g lnrjfi m58jal mfl7uf mgtdyt mswfaf o0bret o3nzao p6d1iu p6evux pxgl9h qz7t3g rivkht rx5pux s6hvor sbkpjm stbqcj tc6x1t toqk84 tqys7h u6wmsr uhji19 v2dsxs v4w0nx w4d9lv xv0hkh xvcf0n xziowh y7rroh yih3i1 z1qu9l z65khv zvir4r
  S32-library/compile-diagnoses:
    in: roastery
    cases: 11ks9q 138usg 1jby26 206rng 20eyhl 2gl8ml 2m166j 41dc6j 5dh2cq 79b79p 86c96v 9b1caw a02gpr b0rnhf bkxscq buf9hl ceqnid da74w0 egxq17 erq03u g1hrua gc9cpl go9wqo h4fj5m hu37ks j484g3 juhhgl k01he1 k9seg5 kyyv3c leascd m7c88a mhdrkm n4ma1z nj01ks nlq7gw onag5b otl4rr otrvi4 p3qae1 p9cory pedc3c puhg14 q7kg9x q7yhrn shzx90 ukppbs wfjsfx wzhgxi xl1nc4 y61c63 yf3sbw yfluvw yj9xfw z7w9uz zb2c6s
  S32-library/compile-errors:
    in: roastery
    cases: 0pcjlr 20mo36 4wvejt 5dd7t1 5tf9ii 672w7n 797zxy e9xhaq ez2801 gn77eo i4mdyk it2468 k6iucf p20e01 pxt5z6 qxbbzs t70vt1 uko3o5 vb56te ytwe4l z16txq zabmtg
  S32-library/containers:
    in: roastery
    cases: 1nkj52 5uyvpq 77xqqr 79hj94 8c3cpb cyu2xa eytfps fj1j0z fto1se g0zmmt h5l0wa hsd9j1 iu1yeg layweh naapac q3433o qsry12 u18ug0 umw56k ycwm6p
  S32-library/cool-as-text:
    in: roastery
    cases: 081br0 0s9n6s 1emakb 1ju3ml 28lux0 291po2 2xvbb9 346y64 37uj7f 3ezhuz 3vh9e8 4q7dtn 4rzhdj 4trhrm 50pb2z 537hb0 5a3e2l 5gkp90 65oydb 69lato 75vbwp 7epvo8 86gcsp 8hyhjs 8ngt4x 93v85j 9u66x0 a2isdo a48nu5 a7ivl8 as9r82 b0wt0j bawsrx bo78i5 c7448y ck95vb dbp1hc dvquqc dw5guu ekh93q enbtgj f8y3w9 fdblqu ff905i fk53v9 frkicz geejcd gggmeb gm3sny gmlsj9 h85n6a hpiyn2 j5ggie juh61f k53byl lksidk m61e1h mfnkhl mpevcx mtn3wu mu3n0t nktpr9 nmf74v nrdfqk oaou5b omgzu6 p8143z pme1zr pv642u qd13i1 qhup3l ql94lu qobo44 qzghba r3xhfm rsic7x rsj0uf s0xy7o sl9n87 syzla7 uncnpz uws4st uzizm9 v58mk2 v8bpns vdpl7f vgu73c vv0kgk vyclur wfct64 x56e52 x5c406 xcdrfv xq3byw y4rfaq z159vi
  S32-library/date-arithmetic:
    in: roastery
    cases: 030jw3 051v8y 073h3p 09lx8h 0g3z8h 1ugqgi 1v0ck3 31iuoz 3kumea 3tbzgh 4lbgsd 4v9hvk 5h96h8 6273d0 6645an 6n3y3m 6spbiq 6wyf20 725ohe 72al2r 8fezfl 8tmy91 912esi 92dwq2 9pq08b 9w57dm aao2w7 ckayvj cymti4 d8m6im ffg0e0 fmr177 fs4w64 fudfzk gnkbtj h7n5fy hint6x htqxrn hz2jqw hzzxev i0cwab ipeegz jje3uy jmw1dr nf6gy0 nt3gnz nwsrzx nxwlh4 o2b69h o65hsb ohxs3q ojz7p5 oom5jp qzsxs9 rupc1b s120ya sy8rqn u3hsme ucwygd uk4280 vdks1k vwrgmu yt4a6c yx0ucb zaeiej zdbblh zhwdzx
  S32-library/dates-and-times:
    in: roastery
    cases: 15v1gj 1f3kpq 2fogz7 2mc8vi 5ki1vi 7hnz0u 8clulc dmfhey e5hkrj ev4nkx ez40vy gmdrs6 gne4be lsyxt6 p1srun ri2siq ud1u4m wybmvn yy65yp zzmp9m
  S32-library/dates-in-collections:
    in: roastery
    cases: 0gwdq3 9svq7l cxyiwa ea900q lb8lkx n72reu p4zfbi qmnka6
  S32-library/declaration-errors:
    in: roastery
    cases: 0s11rm 0s3i4c 0yvbfh 1d6urb 1dt2xc 1o4yio 336vma 3c5kaa 3cjng7 3l8rt6 3nvbww 4xhnad 61nwh3 666wz3 773av2 895nv8 8c8s6j 8qbqeb 8s8ptn 9ap95i 9xbivt a5cl5k aakyad ac0lz3 ajnaok b84222 bzgdx7 crq2vo cyswoi dg8u3i e8d8g5 ewljyp f2qagn ggsqwc i18zpy i3y6an i7yasj if1ig5 ivp25v j5wd15 jlwqo6 jru896 jxzqkc k1ti0y ked26t kzaz7v l1kms6 lcj1x1 lhgurq mc9dys mwuhae n26yma ojka9h ojwyhq ouh6mm owmc7b p0vxib pnk65i qi6w9a r70tkb ra3wg5 tbq8ed tlgni8 uepe8n um380p v8bd2t whync8 z5wwcn
  S32-library/exception-causes:
    in: roastery
    cases: 0mfp9x 19ue5d 1j714g 2tat0w 36eje3 3ikt81 53k13w 6sibq3 7s15jd 9np836 9osmz7 abnmwm aj6s6k al1836 b1b23m b6px2g b8og1k baukda bk9p96 c8f2fa d4gi2u df48p3 drdd5h duv33h eyusee fjxw6k ga45mm gh24tt h0r45r hrfy3n hwn1ko ibclth ik8lv1 j8950y kses5b legnfa leu86p llxque mvktex nqx1cu ntezgi nysv4h ofo17x ok8qg0 oxwm4f pde95r pn54g7 q81nqd qayn8w skng4x sqqdpd sv1o6b t9c5q1 to2smt ubpxun ugk4ua v6xx4a vgjn4p vkqi2c wwgxxl y2x4im yipi3y ykbl5c z1v7ay zhp36v
  S32-library/exception-objects:
    in: roastery
    cases: 02isb4 035tao 053gdw 2fysce 2io233 2ks3qa 2kw1hq 4bvf65 4gaskq 6ui6ev 7464wz 8fkqe1 9fow9c 9lutr2 a3tgn9 bimbzn cg9cf1 dsaaoy dx8hvq fsb3iv fskhrk gpr0ja hxedhc ifyyf1 ikr3iu jac4xb jaz6u6 max73x muvq33 piq7q9 q63vxf qaq5p8 rs9p9u rspas3 svke7z tlg4wn uavzwf udgehp vaknev xtchwq z40loe zor4to zsnz4i
  S32-library/exceptions:
    in: roastery
    cases: 0l9c9t 4f5aii 4fatmv 4h68ar 8323gu 9ne6v9 b08m0z b5dvhd caep93 clsrst f9m76x hvnaed j1lhcp kdkkok m8352v m9qau5 qhsft5 qnvy9v rds7zn sz4s75 ttherp uemwgb wpzhgb ynfeg2
  S32-library/failures:
    in: roastery
    cases: 02cq3q 05tf1w 09mrn4 0tikcl 0y4zi5 10kjgv 18ssyo 2psmn0 3165l9 362w6n 4cmrrq 4p4rjc 53kjyq 5t6u9f 7q77f2 814cl9 9lmm1i bn9u0w c5ob78 c85bse ccauta chnpfu d1d7y5 ger7jl h3hl8c iyxush j0gb8h jb9ae0 jtv5h8 kb4p7o kts43s mf47uo mh3qca nja4px q16c6a qh0x3c r3c3dr r5xovj rcrixr rffg6x rx15lm sgu4lr t9w37o wutesb wzimxm xaaez7 xqfje4 y47w29 yguyww
  S32-library/floating-point:
    in: roastery
    cases: 01mbga 07j7rj 0oxcw1 0w83aj 1grw52 1hq5hu 1ieb9c 1p6bdj 1vgq1k 22oswe 2b35da 2zu2wb 31sfx4 3g42az 40wn1z 4n4fql 68yoob 6j2wuh 6nzxbb 6zffv7 7581t1 83p9de 8hv2dc 8j6bmn 8kcg7n 9frig7 9iufwg 9w6g3h ad52om ase54b au2xa5 avj6j4 bejj4e bhtmuu bjo3q2 bpwpo8 c8vjnt cemf6z cfs3ym dikpd0 fryxe6 ftz5rh g2oya9 gg5ve8 gxmtin gyyk39 hdfdm0 hdicgu hxer4e i9yfro ipyrzd iwtncf jcc5wr jvvpvu k9rrg9 ktqas5 l1q337 mbatkv mztwvm o1rk4p oahueo otsg1d oysivc p97qwk qcmh3u quhi1e rhnw5l ritwgq s738mm thvn0z togb2k u9x646 ubny8q uebnbs uv8rzw v18rxt va4pxh vc0hv5 vo884n vruyky vwpliq w2wivo w3x6qx wkmlaj wwf7ma x2767r y6nviu yrd98e
  S32-library/hash-building:
    in: roastery
    cases: 05zrij 0d75hh 0lioht 0rmyao 2a44x2 2jpmu4 3byexa 3dl6ck 3ne45p 4nldaj 5zt4ln 662mqn 87cq23 91k1d6 9hpu2a 9tdi7x a87tq6 amjf5d awsatn awua5i b56gam b8l1tf bm3pc2 cr41q4 devv1f dmewdg e2oif0 evukht ft62ip hset8j ilnci0 j1qkaz j4q3gh jns1dx jwz3y0 l0vxj1 l6ruej mcur5a nbjw41 ne7n1t pfzgaj pvsbvx qv6hdh rbw1oa rmhyl4 s7yg0h skrr9e sylw42 t9l7uk tb407l ug6fel vn3b6p w1dk1h wcqnsf xgnter xj79co xr4sfd z39wr8
  S32-library/hash-methods:
    in: roastery
    cases: 02wgvt 03jok5 0s11s5 15gyhu 1eapor 27gbk9 2ecp5l 2wdawx 37k2qp 3g8aux 3jzewp 474x6h 4miwzo 56aggj 5bk9dv 5p2xkg 5qnaxq 5r8bp6 6615g9 6xvxiu 7ffndp 7fsulc 89758o 8m35c1 8w2beg 9pky7h a1lnt3 b2a7qo biyvqm c0dh5u c6u160 c90uzr dhiql7 e31ge5 f7ja5z fosnmp fyezu6 g583g0 g6vuol gkfutw gkky9b h53v65 higzd1 hpt5cv htz6wb hy5i7h ia0fm6 if96qy ilwxco iutf0o j6o48y jpozng ka43s2 ka5yp5 kf0b3r ld4vom lnrxd2 lvqzgr m1qja0 mpu9m1 n6ncn5 owfn8r p14ca4 prftiw pthu5u qddsji qymaob r4ktao sy9wl5 t4txn1 t9a45f ton1xb uxdwdv uxqwc4 v58g3i vhkbqt vicszt w0m2wx w8vrb0 w99drl wer9ob wmfg1o wmpw72 y765po ymwwvp z5rgry zzzshp
  S32-library/heirs-and-type-objects:
    in: roastery
    cases: 4h1tsn 814tt9 jkwtpx tga3up
  S32-library/integers:
    in: roastery
    cases: 0620mk 07wntm 11sye6 2yby5n 3t59qg 41oj33 4bciei 4i4urd 4t1mtu 6omjgl 721qwj 7uybu3 7vn1ex 87sfsl 8pz8kc 9gb9u7 9htnxv 9n6pr6 9sg719 9u1gsi ay2423 btjjks d065ob d1pnzk d2av56 d3w2cz dcnnom dl04od dq8ac5 dr9nzv e0le3y ekyhiy evq03c fgp7rd fk7fmw fkh2e5 fq07jo g571pj gh89gf grrfeu hcu8qp heg2zd hqvhqr hrz3hy i48az2 iovuwu j06q3z j26cim jt66kp k75yri lgh4gz m2li05 m6ep2o mabd2w mbanmm nd4sg8 nsea7p ogogvb oicljv p918bi pls6az qejt8x ronwiq rqkdmr ss4nj1 tr8z70 vfolyx vl51b8 vqzbfa wf6qsu wvvym5 xe48q1 y02i1j yahtne yu69is zhoam2
  S32-library/io-cat-handles:
    in: roastery
    cases: 06gk4q 0cbj9a 0hqa05 0mz677 0tpdvl 2jk4q8 5hmhov 5wox9a 8amp9m 8nial4 a4jlzt b03r27 b26ekb bxure8 d9qsuo eavrny egtbm8 fnyznu g33s7r gpofij hcme3e hzy78y i6oukw j1l9b0 j45lwr jfmyhn kiry9j l2yhds l4ofwi lt2w6j luuqgh nbicna p98hf6 q948wl rgg41f rtaac8 t251qj uclv4h ulu9eg vgqsy6 vijnxd w1qnkz wlwn0v wy8vaq x6029o xbntdg xh8zws y0whcz
  S32-library/io-constructors:
    in: roastery
    cases: 00gn21 6aolko 6uhf5r 7hau63 fb6uuj i6owy1 jv95ce nqirv4 rihs5z rtm5xv v8yjl7 wd0xao x80q3j
  S32-library/io-crossings:
    in: roastery
    cases: 08sc5w 0fr7em 1pa5aq 3hr94d 44cvzm 979txd 9dcz3i 9iqt8o agj3z3 ah3gpc atojgx ba2p8v bbaobr bgmqyu cn4kws co93fs cpv83s dc4tyb dmg6wh e6ca4u ectghk eucdgn fkxi5f fnrha3 ifyetr lfmvnm llljcd lrsklx lwi5hc oda13y oieqol onkzuz r7q48e uz0dhk v5ddwh vfpbzs vyd79c wlfhlx x4jqm2 x58m1q xglom6 xs859d y3h0wt y8ksu0 ymzar9
  S32-library/io-directories:
    in: roastery
    cases: 0mnosi 11k6tg 5d5d8g 5q7o1e 68qawl 6yiyne 7c0jza 7cf101 7kmuz2 7mrdci 8920na 8p42i8 8swifs 8y8zbn 94qhl5 996ju4 9zl5h3 ae2qat atyihl c3fa6q dywoib el3e07 ezcjmh fn3799 g9ad8r hazvss hb18si hdvlzh hncyts isbqpv khqpcj mce88o nmjcpu opbkqj p6u8sp q2j19b qrkjs3 stic60 t844uy tssbd0 vhyivx w7jcod wkyuua x8mx1w xgc3w2 y0dn55 yptv3t zc1g3u ze1hji zhx8c6 zj7wh1
  S32-library/io-file-tests:
    in: roastery
    cases: 0l63tu 0wkp2v 1x6zjs 1yy3g9 1zzzq7 2m2p6i 370i7e 38x7dj 3dt36i 404gz3 42u3zo 4c66ny 4hez0i 5fno8q 5ldes4 64wobw 7fbhg9 7ysh07 a282wk ba59jp dhulew dw9rom eezvgl ew1v6g ezryvf ezvizc fhtget igfmtu klabeu kwdgqq lqddfh lu0aqq lviu1m m7uy19 ou6b0v oye89m q0u9ab q75ms1 qftwms qotwh0 s3n7iy saepl5 skme3l tgoqbw u0t3e4 ujcqpc ukn389 x7rbvf xxmsor yefhlk z2sf38 zkbr5c
  S32-library/io-functions:
    in: roastery
    cases: 2wil2o 36zy4b 37espx 47e1br 4agas6 5dlar7 5q3xrz 7n71qt 7wbv3o 7wmqnx 8p23kx 9rddol bydpat c2tus9 cm5hid fpqi1h iaqdo8 k5zgpw o53aho q59rdv rhxg34 tjm7fg uhxau2 v9l0nc wmoqcn
  S32-library/io-handles:
    in: roastery
    cases: 0j0s7i 4b02ln 6oif3c 7dkcpn 852xex frddjy geb7v5 ib2g02 l9ucjh qq5tl7 ut3jwn
  S32-library/io-indirect-calls:
    in: roastery
    cases: 0ozbge 1i8wg5 587bcj ahhfyc cveurp h9dids k30k2l ogbn0h smx44d
  S32-library/io-opening:
    in: roastery
    cases: 0bijp7 0vm23a 1hpsyv 1mv5xl 1njntm 216zgw 2it936 2ubxtj 3ug85v 4hjz80 7jd44p 934sal c6bw8f cr44hl cu0tv5 dnmqxf duekfd e0j4zy e575j3 e9kno1 easrl4 fk4asw g02pq5 h3lvls hje43j hqox9w hv6cb9 ibbbn4 idl5qu itz1nn kmwcdb kv68qb l09s5g m2ot42 m2tf1j m8pnml mee9xg nluca1 pucemj q21l0w rwfw16 sboimt sfft0m tjyyks tyidwv u1l4yl u8sfx1 wixdjf wygmp2 x1adqo x4utkf yovdgl zspfu9
  S32-library/io-path-flavours:
    in: roastery
    cases: 0zu9yb 1l9uu5 2o6517 467nn7 5pga38 78g3k8 7qjlf8 8jg4n1 8jlqyv 8uiu89 azcyqb d802oc dolmkk e7i7ji f6zkhd gu2nbp hniger ihaeel jxwv1b kq35z1 l13kzt lmy0yu mpohig r45ugs rkzyxp sb4l0u ulvtg7 xnmxjs z17b11 z1vpj4
  S32-library/io-path-text:
    in: roastery
    cases: 01epfv 1lyiby 1wgfrb 1zmwyc 42xn63 4klag1 4qsyt7 54kt41 59z2wl 5iw0b3 5m64st 6c1ify 6hlsxz 72aux1 79a05g 7cl1co 7dfr2y 7kylz0 a5m5hk a731ry adbcrn ayf4pa b3uxfy bd5qq3 bfs0hx bh2vgp bjrr6r cke23q ezq12o f8rqe9 fe0lln fkut6e fv3bp1 ggt99c gkvh9k gtmnje gvrhhk hae9m3 hhqy4s hm8vnf hro7fl i8fe82 ibhbiv ixfzx8 ixusvo jald0u jgu6et k8vkti kdbmee liwve4 lv4vmu lzmf3i m6fbjs mb8l2k myzbxk n660gr nci3kf oug806 p1z80o pjxfuw pthltn pznalb qcvj22 qeidwh r5k4f3 rv3l77 rx8mhy t3xdde v6hu1v wm1gr9 yty4oh
  S32-library/io-paths:
    in: roastery
    cases: 4686jn 4ax9h0 4dbb8r 4lejun 7mpexw 8utuq5 aewpuj hf7956 i3dd71 l3wtqh lbwuqy nx0m4f pobwcw qks7ol qphz6j qqgm7q r9h8ho v5h2ul xkh25w yfry9f ygnm8h yiij0m z9p2b1 zkft1v zxx5zh zydt1i
  S32-library/io-reading:
    in: roastery
    cases: 19pwuu 1h1j5i 354wh5 4ghh6o 5vn9yq 5wn2kw 7fnmaf 7ra0pj 83xlso 8abgy2 8xyc3z 9raq61 9rd3u3 b2rg47 c7j56d cnllaf cxtxzs d4y9as dxhtpv f9z9by gc5u1d gcunn9 gspmfj ij9718 l2oguh lb790e lj1x28 mlacio moeduo o8wfrj ph6c9m q3uer9 qdv9rc qickh3 qo5jhj ss7x4y thbj4f v05o0n v1kpvw v72so8 wc6iui xfhnox z6naic zko1wu zswjvg
  S32-library/io-sockets:
    in: roastery
    cases: 1j35gr 4wmuy8 8abilu c57rht ccbzdh k1x0al nzcce7 vozwab zavss6
  S32-library/io-spec-unix:
    in: roastery
    cases: 08aacy 0oq3e5 2npedp 394rix 3bm47p 4al7fm 5ylnqq 64tvyf 6vah3s 8a7shm ajzhrq b9g8hf bygr1z c765cm d33xgb ea1vw3 ee2sh8 flhwfg fmg3so ganqrs grkj2f gtntgf hnnlb3 hp9q17 itwqj7 jngvmc jxxmku ky5jxe l9y7an lt2b72 lzya86 mpziws mre8zc o0fmz6 p421sh p7xww5 pjx95l qbduuv rtnzbo s0tf57 szjx5f thaagf tm1zqq ttohv1 v7mjsv v8ht2s xxuxev z4w2ly zzux2e
  S32-library/io-spec-windows:
    in: roastery
    cases: 0udr5f 0z7bj9 10gnpc 5e7ly8 5z1qh4 8js4ix 9nqdc0 9x04j7 ckrjbp cmgs0e dw94ta eqm0zp hdm5bh ij22od jiky1i js6siy kh6z4o khf1fq kih5lx kocnpz l2utcs pw0sws pxibxx sme4ou t0bf4x t1bzwk t22zsh u2wuqg wjynux xgdyj8 xkbpj6 ya9sau
  S32-library/io-whole-files:
    in: roastery
    cases: 0wlj16 1nqo0b 36x1y4 4qrngm 4tu3lt 5hbtd5 5x3n4p 64s2pp 6670bk 6mthto 712dm3 8dqirn a6lhqq bxv4lk by2svp czu419 dod763 ebiqfj ebvmpp ei2wyf enpzb5 f9knth fs6v6b gntlq3 heb78l ikqlaz jkvvp7 jpneu4 kae2ed macymh mat81l mgaj4s mnjahu nna6ny o238l6 p70tcz py6kem qrueam qsbyoq r8uon9 rpyna7 sreji5 uzwy8u vqewff w6aagg w7k98t w92qim ww40k1 x62zb5 xtnhcc xx2rwr yh49g0 yl1vlq ymeeis yvmdpn
  S32-library/io-writing:
    in: roastery
    cases: 0nm2zx 0qzbuw 1j40wb 1uu2bt 46gyae 4byopd 4cufp9 51b8ih 6jumvw 7o8553 9j61o7 bs1adp etmkfa fagzf0 g3dg63 gbsaiy gm7otc hxsnt1 k1qae6 kccfw7 kig7ym mg1pa4 mzu1bh o6waim qa0i3m qanvw0 qohmew ryafdl se609h srowsz swburl ur0qch wezfaa xalzcx ylt5ya zaqihg znea0u
  S32-library/kinds-of-number:
    in: roastery
    cases: 1p5wqw 1zzws9 363bcu 3r4ao9 4f4og0 5bk7ax 7t7bbp 8r8xcx 9se7rs biu48j cu4qyg cueh5c ddyhdj ergx8u ey5q2i frbkw0 gl2yw8 gu0xst gxt6ui h7151c himox8 hlnhga hnutz8 hxkx49 i2ydza i51ngc idk46x imqg27 j0m3g7 lk10hp mhp31w mt5ioz nswaqf nvjjpy pas9nb pjn620 q441is qdzirb s0yaxn spmpjf sz4wsz tit8us tql0a0 uhxaf4 vijnao vny9ke wbwz7z woob7i xakpr9 xuimo4 ym2sgq
  S32-library/list-call-corners:
    in: roastery
    cases: 0pjalf 289qq9 2gev5y 33h5ym 3rbk7o 3srkxn 4cv5hc 53u9j7 57dkrp 5s4v44 62djip 6mty7k 6umnou 718a56 75q7dk 7r3r5k 80szhn 8qddn8 92mmkp 9az18e 9iqoq6 ahvtjd bhfqgs bomg7t d36qir dscb22 euhih9 fccjjr fcqkxa fd7rza gafx3e h13sdu h1mc56 hyokki ikm8ym j12xz4 j6qc0c jfiera jlj3g4 kd2cby kiwpbm kpox1j lkxl5h lv47gq maysax mkyd0p mup22z nq04lf nwhfaf okmg69 q4r3ur qaykmb qkjsyk ry5ole slpz8m svtdvj sxlso4 tmpi5e tmqsin tob1s2 ugnmfg uybio3 v5w2k8 vdhxgf vea6cm vfppo4 vvkv08 vxehpx w2lnmx x0z1u0 xhd6k9 xxt73e xz82a3 y3qdyx yzx5r1 z63xaf z6bajk
  S32-library/list-edges:
    in: roastery
    cases: 7jqk9w l7s99c
  S32-library/list-grouping:
    in: roastery
    cases: 0lky9e 0osxvw 0uuw0l 0ycesa 1g24it 1l3n9j 1ofk5s 1v1zq2 1xyvie 1y53ey 2biuxs 2p955m 2pp58k 3bpiwr 3h59p1 3re2qe 431lzs 49qn6k 4f7j8q 4vxqw8 5hh8ba 5loagb 5qdqih 60kol6 63vmso 6dkddf 6qlzk3 6vuzrp 81x5g7 8ufg3p 8umori 9kl8na 9tqapl aiven4 as3be7 au6t0p baq62p bxa6s3 byle70 c1st8g d4uvqx dehmuk dnlg0d dvy8ok e1y02b e6ufhd ejyjkx eyvx51 fckd07 fyl4ay g0bzhx g5v695 gdoh60 gecb0v gwxnqi h1e03p h6po1e hdjehx hj5d1q hml1my hsx5ui htf043 hu57pq i72kcv ixwenp j47tl7 j7393r j8ks9y jrg8ta jtphp7 jw1qdz k4luv3 k4yles kyrimu mik0fk myznqq mzmc8k nirdvc nkis23 ohd2fi ohhqwa p8o3gt psb2d0 rx3dmx sbadyk sspk37 t5o3zr tbcaem teuxyr txd5a0 u3ymur ufk0tv uj1t14 uk2dhd vfmvao wjepkz xa9mxj xmgakd xp6khu xrjxnp xudrae y3e2eo y6wor9 ygpk8m z0y28x z2kd72 zobjws zpbna5 zyx03e
  S32-library/list-ordering:
    in: roastery
    cases: 03ijok 0oqiub 0tvee2 1m7cjc 1n5cmr 1sosbn 2chte4 2eilqc 3bg3q6 3knfw0 3zyotz 4438f1 45e246 5qt5qw 5z19p0 68eu6s 6phx1y 6vz0m9 788tto 7bmbrv 7t35mu 8a8v8t 8ar8ws 8u8xfd 8y9p10 9znd99 c06imx c4sbjn cumrpa dozw1w fbqqyj g1h2ff g41aca g7uob9 g9l04d ggmcs9 gibfpj gt25oe gzeyxb h0voe8 h9ri2h he8ygg hjjjr2 hkn2of hmf1g3 hp3vyp hvv253 ie9jh6 iicmbn j4jp8r je0cbf k7htaq krz11i l1f65j lp437f lz894a m4ljei m4xwcz m6p3n0 mxby1l mydou5 n4eyia n51ac9 nf2nlh o8p6cm oc5p1e oe9tzw ohpt4d oy3n72 pkd3dd qbw4ff qcf8sx qt121l qx47lg r2w8u0 r6qc43 rx9odl ry469z scgqxu sg597x top1dn ua5l5g ub2rbb udb3gv val184 vcvdfm vlu5u1 vphi3u vvq4ts wj5zae wuzumc x84loh xfd1ru ya5zdg yon305 zl662d zzhw9u
  S32-library/list-searching:
    in: roastery
    cases: 08rf8f 0epwuy 0nko0q 0y4abb 2cizeu 2fwnwd 2hd6nx 2wv6uf 2zxshs 3bm42p 3klkyl 48k65z 4ajptc 4cwctx 4fftf1 4fwc1f 4i13id 4iaj7y 4pue8e 5y4720 6e5i3b 6kyndn 6s3lhu 7pmcpb 84rrus 9bntdh 9egb6z 9o2lir 9oxhn1 a4sghz b94244 d0idcv d7txsk dybihh dydrcx dza3gp e6h80i evd81v f3fgeu fbukb1 fi8qp9 fmuzsm g5d50v g8x7qu gcxtlv gf7anf ghrdby gjdk19 gnby06 gnsujx gtdyip hcd0d0 hg7l2y hqkewf izrfk2 jbnbq6 jmkkj0 jo5k9f jorrgu k3bpg3 kk4bmk kpo0z9 ky2y9c lfmixl mg1mqg mnx9g6 mt00s1 mx83sw n8ew0k npweod nrdxw6 nwatb4 p7bkcc pn5h4e potku0 pz4ajn q4khr2 q7vt1r qmbg6r qpsr7o qvjhc2 qzsz32 qzw74h sdselw sfvsyl sg9nl1 t6if81 tedque tkteg3 tocyeq u91dy7 ugvqar uwkean v14xgw vdox3x w7jw5o wfxsqr wnigsc wr4929 x16r2a x5c8u5 x6vlzk yavmc9 yts8ly zd5h2x zgc0un zqj1kt zsn3h5 zwuugw
  S32-library/list-subroutines:
    in: roastery
    cases: 0d0ym6 1mj75b 1tlwts 250zb6 2d2epp 2rjx52 3hregc 3t78zl 3ylbpy 4x2yjq 67utjg 6x8vl5 7d1fp4 7oe86f 7sq8xz 86qwmv 8ity6j 98pmsv 9bgpi7 aekwhg aiy4ik aowad9 bo9p2c dtjj36 eabl6o f29is9 fjn4nv fnwon2 fuwkkr fzjufd gvkpxc h6xb87 hdjyb1 hlq6ts i7s104 ib36k9 iit5qc ikolxv k89rag kld4k1 ksfvvg ktod3q l1fs6t lbg45v lchlpn lt0cls m26iz7 m31sq8 mcf72u mjuyp4 mjwf6t mqibkk o83x4d oksve3 p39pst pzuxzv r5ctm2 rlaj2h spsh2s tvcoez tvo5p4 twbz61 uz4avr v6w1k7 wdxcw2 wgw9jg whslhn wlb028 wzp7gh y03oez yfr17e yftews yrczam yy6i4b z7pk4u z8jr3d
  S32-library/lists:
    in: roastery
    cases: 0epc4n 0ur0e5 2brucc 2oxeuf 66la80 6gqg6b ck8zjz dwqwtr ftboxq i336xk io6j8p nhqmci p1703c vay5ig wbeib9 xdp2kp
  S32-library/maps-from-object-hashes:
    in: roastery
    cases: s4x9jv
  S32-library/match-methods:
    in: roastery
    cases: 0azrwy 1av9n8 1sz2wb 435ai9 60s98j 7gbh7s 8xg3fg anu151 g0tf7b gjvq0v hgoh09 imdyot kfww4t kmeslv ncqq34 nezzna oaxvnn p40kak p5xyez r92jo3
  S32-library/native-numbers:
    in: roastery
    cases: 59u3cq 777tvv 7jbrt0 g8pqv8 gr1h66 iabp85 m3w7ur noxe0e nsrknf rslpll sjihkd sw0tj5 vvkmzu ydfi6i yphy51
  S32-library/needles-counts-and-cycles:
    in: roastery
    cases: 4ygk0y 931jma 9rxt1c bw3t35 teke5p uj670a urx947 yag8b8 yrqyzj
  S32-library/new-allomorphs:
    in: roastery
    cases: 0z7bpu 1nkikw 38awzj 7108wt b46k2d c1lhpn esqd5p ew0kj6 hkgf0w lce282 oe6ddo r69096 r7tyhk s9gioz tbrkcc tqhb2t uxzuce wgh3f7 xug86c
  S32-library/new-collections:
    in: roastery
    cases: 0imwr3 2a1wat 2ejjwj 3jzkvn 4eoovx 4udevj 8tvbcj 91s6fi c576ap cbmh11 g1p29c iyy03n lqrxsu s5ot48 u6k79b vhaf6f wocdjs
  S32-library/new-date:
    in: roastery
    cases: 1mevvm 5j067a 5p5gte abpjbb d6dltx d86hq5 drx9b1 dtefyz eyqs5g ezvfma fctw3w fdii50 fp0exq g52s1z gaya24 geicta l1xmfu l74dyk lruccq m7r1xu nd7h85 ne42xc p5s4hv r7l9my s01irb u24ydj ug091g vy97qh
  S32-library/new-datetime:
    in: roastery
    cases: 0spv0f 1qpa5n 24u8wc 2kzxln 2nmgro 3nfcit 6m0a4f 7ggccf a3bik1 b30zma bgko6p g7onij iro3tq kx17sz kx5k65 la59xa lir5ad m4hc5p n17vek n56o91 r8abxq vn809x w6ghsz wxqlzw yk0q1h z6ipcu
  S32-library/new-numbers:
    in: roastery
    cases: 0d0qg9 7g65rn 8vccrr e7qbyj eui165 glzyny hbtss2 hntrg2 htli8t hyfokw jrszwt m3ikj9 me7v0c nrh3zp pwoecy u0srl1 wqoilz xa6wfr xv0fhr zscirp
  S32-library/new-special:
    in: roastery
    cases: 0bl7hv 0q28ax 184mid 36ulap 4i5e0z 553l6g 6lgdzk 80q46i anfrwf bixdl5 cxcuk8 dmgpj6 fqmgq7 h50ncw l88gds rf4xxn sx8tat uig7v7 v26acs vezkpf w1j06h yp54ue
  S32-library/next-revision:
    in: roastery
    cases: trk8h5 uuj4bo uycj3a
  S32-library/number-edges:
    in: roastery
    cases: 00i90d 0rv6a8 0z6y4x 192jyl 1dxowc 1n1k8w 26ja7b 3e2d5f 4061lh 416gmh 4r2xuq 50tyfo 5l4vfz 5ydf7b 63n4r2 69wpq2 7dgivs 7eff5m 8o8y12 97x2it 9k38e0 9mrr3f 9o25x7 amwd74 axdm6e bcoldv bcsh2j bmz9qo bu4daw dihuxz dijtlg e06mls ejug18 f9o6hz fs19fm h0zeud h2kbge h3ql1a hfx86k i0rm48 ine2b1 izm9ka j4pzez jgx9yp jyr6b3 k0cemz mujhlu mvzsts n25d32 n6ey8d o74520 o7vyka p8eqe7 pwms1c pxti16 qbccr1 r9d8so rfha8o scuj1q szk0da tcjzoa tmvus2 tppsbq u7farq vii888 vkkb63 vx5rgd w3nbxh wpf66n wutdj6 x8rfuz xh4za7 xu8jpq xuq60q y0941m y8dbqh yiho9h yiphp3 ylivfo z7kig2 zs9y2e ztevwj zxfp4w
  S32-library/numbers:
    in: roastery
    cases: 3dz9n6 3yzv2e 4gd147 5dfhly 951q24 akwtl0 bhya86 bjapbg bo7n3i c90xl8 ff3xau fj70q3 fp87rl g2xkc7 hj3ogi o06w4m odcbtq oelcla ps03rv qbkj03 t24rj8 zcc98v
  S32-library/numbers-past-the-limits:
    in: roastery
    cases: 01ap6u 04ow2f 62067n 6tgyr6 jmehmw jmenaa melst6 ook6pv uzkx8w
  S32-library/numification:
    in: roastery
    cases: 02gm1j 0ck3he 0dx6hj 0maxa7 0nx9sg 1griy3 1mku34 1vuxsq 1zi2xi 25soge 2ewl8v 2kzr8e 3cep0p 3ycnvi 4hharr 57054n 5f99sa 5hrh5r 5ifj7t 5k3u59 5nqw9y 5p5kyn 5s9a75 6fbpzb 6gnoml 786sa5 7a34xd 7i3tte 8am7n3 8lpuzu 93uryp 9900gf a59iq4 aat78p assqdd atwcgh bbxers bk1z22 bl5dm8 bm8sdi bu16vn cu0jgm dkb2bu drm7qc e6bit1 eh1mus ezkldf fbb9li fvluwm gawcfr gvwd7u gxi4h9 hps8bk ijnrnq j1tw6h jpbdep juwg0i kcvpsz kx2ldz ky8jk7 l4e3bp lxnaoz mik0qb mm2650 n1n8r5 o4eqd2 om76pp on3njg ordu63 p65585 pn9si7 pprqwt q5edmu r65kio rlnulg rtficz sg0ysv si3cio sjc9xz snh1gr t27agu tiedg9 tub03f u68ly9 u6npw6 v26l0p v33jk0 wglhjt wkkap9 wzn8nt wzxj08 x8uy45 xlhili z0cc6s z2sj3h zkvxjm
  S32-library/pair-methods:
    in: roastery
    cases: 1a7ai7 1w0f03 2r7p52 69wlod 7c1t9q 87sc3d 8f4kvy 95gl00 be1b8o bu0xxc cdfnnv dlbfn5 ee81yx enydiu fca1g6 flsp66 fm99ny fsv448 gvkhg2 hr5ht3 j6pum4 jckjsv kcaixk ldivkv lnxeoe lxht6b mdk54f n1bbia nnl85u nwazrw omoj0a psgbcl q9huda qhj05b rgsntg rrjv4v s4gs2b skbive t35ejm tmdmjk ucc757 undu18 vq2iik vxkvzp vyd6h5 wsmjas xalxna xvfrzl y73n7t yh4rmg zb603v zspo55
  S32-library/paths-in-context:
    in: roastery
    cases: 1wdgd9 72k3x1 lsb16l pjwelc
  S32-library/rationals:
    in: roastery
    cases: 0aq4kx 0q0w0l 1mkj7k 1xa3sg 45a9hh 4m2mha 4w31gf 5ey2sr 5tl0lc 69zdhi 6jf4v3 6yyk3s 70zc68 7u55k5 7vd6ur 7w6min 7wey14 832tyo 9upl0m a5jw9a aelon3 avsms5 bob5tm c7r4xr c9xcp3 cfh2ym curaif czn2up d2xqux d9vk8d dh8wds dl3b21 dqabvd dt7tsg efv1pn elwzn7 esahea g2jih9 g2tbg5 h7ocxq he4vna id3q5q il18ur jg36ex jnocn5 jtudrx jz1oh6 k1u18n k9cq2y km17se koshk6 kvmhbj l1gr56 lt9x0e msr7i7 n9ioq7 nhtf4y plz6yj pv7e40 q9s102 qmcn07 qq27ri qvrhbs qxcg0g r42dgv rq8n7j sjejxn sk96hx uaw7we v7664j v8gui3 vwispu wdu9n9 wfkr4n wm5od3 wqecmh xd9ji8 xh3lyg y5619n y9j7c3
  S32-library/real-numbers:
    in: roastery
    cases: 0741qa 0da91z 0p2pee 1qn1qr 1tiy6d 1yvtf7 21ihel 2qu63b 2skcp2 2uj4mn 3dr4g3 3ivt3w 3tvyz9 4iehyc 4qr7vp 4x126q 505nm3 5s9gp3 5zfalu 6ywwvy 7bqzg2 7fcs03 7gpkl4 7iwut1 7kjmex 7o2ziu 7ossfh 7umlle 7w4rr8 7xj1qh 8e2h0g 8ila70 8rgpw1 9awxq4 9ozvak a1prq6 afd7l5 akmos1 au4nia bq2fk3 cu5sst d6htps dtb08t e1kbq6 eas4fy elgzix eqb5iz f9nbyy fdgkkb fokyy6 fzsvl9 g0otko ga8cen h9utdm hir2wv ieoyjn j2k3jq js2j6y k447vc ki6s4y kiwgjx kudubq l3ovsm l3urep m6641t msjtck mthj0w n0duv6 n25r1p nb5kek nda11r o5d6fb ony4wp qffweh qnkefp qtufks r20u5v rakb1x rkozz8 safr5v so5uel stkalp t7n55h tp5zhe tu6nnc txd1gm v5bcuy vf9ynq vh8jr7 vrsey2 w6e75z wri0vc wufd96 y329b1 y6kjcv yi5ew9 zmg4rr
  S32-library/root-methods:
    in: roastery
    cases: 0ck4ao 1ffucy 1r3xln 2lqt0i 3t9c5l 45n8lh 4kpe3d 5g4be3 5xvyzo 6lphyu 6mpm1k 70qi5s 77pkho 7a52pa 7mmryh 7zieqv 85t0lx 8ddztj 8yih5k 914pl7 9vvhg4 ab4n7f aio4xa b0izfe bbkv6h bbl28f c9v5nm dwv0ob ehi5j4 elhoqn f5po6e ff2th9 gs8xu1 h8ck98 hqdesx i2stkr iq1yln iq8rh0 j7qpxl j9cxyk l2vpyx m4zqyo pj2rmc plrupe pmu2g3 qu8gsy r81qd2 sac7rm sbq7sj scfbmj skaukv tignwy u0qe8j vwlzmu wih3hc xtsxiw y3xb06 ybt7i9 yw0dzm
  S32-library/rules:
    in: roastery
    cases: 0prcyr 29i06a 3b8uja 3ykpuu bwae4f mp2ofv oqo5i5 q6xuuu t8667a wqp2b6 z9hzwq
  S32-library/runtime-errors:
    in: roastery
    cases: 2426ve 2iqpxf 3ahfmv 3krpvo 5c5yyu 5megfj 5vk99x 6hf2mg 722rk1 8wqqo9 a5yobr abze0u ahpj2z bwk97b byspmm d17x9p d1q9y8 gpl1de hp0wqs idbi0j imx8bt jc489c jzni84 k52fxa kg07qb kikh8m l1od1f m1fezi n9wfc1 o0qpv9 ob7c3c obmw37 otvfrq pcg7b5 q88yc8 qjm4b9 saqlbr t0q9h1 tb7hkl tn90nk u2o2lz ubtw5b ux7glq v66wzh vhczox vjtda8 xasbba xheorv xvwdmc y30wym y3s28t
  S32-library/seldom-given-values:
    in: roastery
    cases: 1fluwa 1nxgns 57zhlv bc9lfu ce8pfm d7qcv6 gzyfzl jc9grp knwsrx m7x2w7 ni9baa wku9vv zw9j3t
  S32-library/set-methods:
    in: roastery
    cases: 06d33c 08lhw2 0e8kp5 0ijnnb 1ozfnr 1s0avn 24tdth 2kjjlb 2qik0f 2t5jxt 2ykgyt 3ncxz6 3r0dxs 42vgdd 4es74f 4g0bhf 4g8k7d 4gsb4y 4i50vy 4pqnop 4w9201 5b0kyh 5grr49 5hwrkz 5v1m1j 6cto1n 7ajetu 7lp336 7m5k6j 7nte83 7um0cm 7xoqxt 85b31e 8b1s88 8j8bya 8pw6in 8uzyoa 93bz4k 9h8ar8 9j610v 9lgmkh 9rh85k a2fifp aua7pv axcyaw b33enr b8zegl bglnc7 bhpbds c2cq0u c4bk68 cortjn cp3mh1 cy1ptv df5ad0 dul28w e2m90h e2v8xt e61768 ebizq1 edcjbp egeanj ej8n3m epqd1a fj7zwu fpup6m g5arku g5n8i3 gdapw2 gz5vf2 h8s1mv hb9s4s hhcl11 i666t2 id3vkr idg17u j5egqc j8k18x jj9fqc jwp79v jxy9ab k503hy kcithk kfs6a9 kpjl0b kvxts6 l4va4z lhqjtw lowo9c lqango luue9b m1n1su m4px40 mce69r mz8f2l o4fral ob5way olwj9p pb1si2 q45ql0 q99c8j q9r59i qoqvwb qsr3dx r0az13 rirz40 s0wg7b s3zpw8 s7gz3o sdkcfz shpvm1 sw2f8w t3656x t5fsg8 tantm3 tebv3o tecppt uf1k3c v0wwpw v9x9kt vplj5p vx1g7b vxhqne w56x3u wb1ki7 we069g woaiqy xyoasp y4yewj yrwzwl ywh19j yzf3e0 zr4nqc
  S32-library/sets-and-bags:
    in: roastery
    cases: ix18ys l3h6uu qwsk9z sadtuc vrwpvw vw7yx8
  S32-library/sets-in-use:
    in: roastery
    cases: 0b6z1v 0jm4pe 0oynbs 12wjdg 16l172 1rnpff 2ldknw 3ims1n 6anymj drapw4 hrb72u i0nnk6 infbn0 jgts0f lqkoor n153eo u6uvrw we1yyu xgda85
  S32-library/sprintf-directives:
    in: roastery
    cases: 0kl197 17o2oo 1f0bbt 1fk2re 1nk56a 1o3aes 1r0rlx 1uzkq4 1xxqv7 26vu34 2evu12 2v036o 2x68p4 3cljor 3olgaw 48w3li 4jcafw 4w6aw6 5y6g7a 6chp6n 6xdcyb 6zd6ua 79f7em 7wgx0l 87vekd 8wsn1s 8xt9ha 9njb63 9sl4sd a09sqo a3160k a98l3m awtqsd b0bw5h b8a5u1 bmb2ai bpbuyt bsfope bwz2nw ckiu39 cqqwvg ct6ah5 d9yw2c daqf93 dxeojn e122e1 e3sr7s ehnsi6 fag5yv fcmh2t fdq6gc fl435x fqfjq1 gsgdl3 hgmjso hnsjcm ig2pep j1nqds j2n6uo j38cok j5hzwo jy3z33 kl6ok5 kt4mxm kx521r l5ppea lrezgj lu9nk0 mzura9 n3ni9b n70t1p naetdf oa1leo of0d2v ogcud9 oljiwd ouel9g owtbgo p4nmrw p6tn88 pu4j3y q3j5n4 qndu35 qsa0lj rde3tg slepgd slqzry sp0rkq spuz2i ssuq72 sv0bis t1l39o u3x6nn u6qsio v6fij3 vna7m5 vqfiue vqnx6t vsclam vvu1eg vz9nou w9knuf wtskrt wxpvd4 x1erjc xd6bzj yf9so7 z9i6aa z9l17d za0er9 zn1b27
  S32-library/str-case:
    in: roastery
    cases: 0p2igr 0pmh8h 0zn70j 1o3ken 304imh 49j8lq 4pwy30 4wsz5c 5utart 6k6l4i 6vpxp2 72esa3 8vr6b1 a5pyug az2ddl azk542 cbeyso cq4hbf d06lfj dd880f drzazi ech3g7 fj9b3a gv1xxf huisfr lxu1np m49274 mbyn7v ns94h2 o0nikt o3bd1w p34ow9 pq9c4i q3cb30 sfux30 w2mb4l x8nhso z54syj zdard7 zot2q6 zs7ho9 zw4yvz
  S32-library/str-conversions:
    in: roastery
    cases: 0ccx9p 0j1ga3 12to0b 1kn786 31tyui 33njin 34dx77 3q0uss 4l0n9p 52qine 5z8mpj 5zm1ei 63d95y 6v3xnh 6wo6nu 8k3ycd 939vht 9bhhcc 9ff0sn 9io1us do6m1t ewkf3l eydw2p h9elk0 hs6wjr htxrf0 k6w0cg ldbcor loqezq lsfb5x me6fwe mi2ni9 mirvew o38ljc ok68j4 olsggb p3evi0 pcs6fg qcmano r5iu09 rf6ljt rmr5l3 s23z9c secwef v84ydr vi67bd vjgvuo vvkh83 vzey3t wnddky wpron3 xyz0le y43gv4 yk9ek4 ylknf7 zvnloq
  S32-library/str-in-programs:
    in: roastery
    cases: 07ifzb 35f896 4rbhd9 76nuw9 7mfvvm 7yyodt 8jd1wu 91xfw9 awm8v2 bcmtqr by96oo c3da75 cig6k4 dovz5r dvbu6b e3jlzp eh63j5 gig49w i9vpz4 jb6lfz nzvne9 oku1lu oomi5s p02kh0 r75ka5 se9w5i tzf029 w79bho xz1i33 yuca8a
  S32-library/str-increment:
    in: roastery
    cases: 1vyfqm 2gx4cx 2nbusr 3633a3 3v0ryc 5hnt6v 6hg3k5 74tfp4 8y9m2w 9tr65w bjhmmh bpwc0e cdnrsy d4rlnv e8s5fr fy5n8m g5aibz gt3lqn hbubax hvsrhu iqvdew kdnb2k kumfti nehs9u or71gp pea7o8 qyj71y t3hwl0 tp17ti unk8zp vgveez zukeq8
  S32-library/str-pieces:
    in: roastery
    cases: 0bow8r 0qpxoj 0yally 1x00uv 28whlc 2e6wo8 2erl21 2t3gpo 316y3m 3zykdv 40fnjp 4ib4xo 5si2r6 6i0qw5 6y8npf 7kavxr 7upo2h 7wzhw6 86kbt0 8cu4g7 8fr940 8is04m 8lm728 95pmgt 97pe71 9zxeck art9xx bbfuu7 d0arsj darr88 dl5bpe e12wfe ed02lx ezt6id f49f8w fb065q fi5umq fmbzqu ggquuo ghg4u8 gow9vi gupvj3 hdjrl8 hfyj0t hmjfjc hnk2gn i74ysf io9kan j70ia8 javpx0 jgazgm jtiqfx k13kje lll8pe m6rs3c maspif mipb49 nfyft7 oghi6w ozpsap p2rhzi pdgicx qetj86 qjjix2 qsxbda rb0tm4 relk2q rtnd2y rvcq5o s389lr su4eq3 t1cnfm t79a21 tido3i tuydqx u0br1s vcvfr1 vvu3s1 wockjx xc29yg xjv0os xobn94 xub9i4 ybmcnh yoj3d1 ypzpls zf32ty
  S32-library/str-searching:
    in: roastery
    cases: 0f4h2q 0pysdz 15jr91 1venkz 3qvlxu 4rkp1y 58fp49 5kmnrl 5s8ows 6edl32 6zd5vd 73n4ih 740ku8 7dgt8q 7jogmi 80ors0 81jgri 83mosy 87mvr0 8c9zsd 8u6aru 8vdbk8 8we1xz 9gtvoq 9kwfdz 9m3x8p 9oi2w2 9tps30 a5jnfq acz41g amk9nn bqyep2 bvjz40 dh3wb9 ds7zro e1jgij edssid f0v5ve f9c1f8 frvpmw fvflut fvkdkd fzziny gb0ayv gm1aar gxo5rz gz0znx h4baau h76hxt hga4bd htzzyd hun5hp i3ug4i ievl7a ilsddj je1voa jfgf6p jfuycb jum680 kadzlf kkhl2c lbmd1j legbsa lhpp0g lig2ps lkcjc1 lzto9l m6bgxp mw8c2k myiigr n0zrhb nr31ct o62qk1 osvq6w p6ijz7 p6ntb4 pjkvg6 poz673 pyu5dy qg5y2q qi64zg qjfbfj qjgmn0 rc2bw0 rip442 s1l7r5 sek331 sf74ov slr4ia t774r7 tfrq45 tueqqe u6nt7y ua9cqz ub1g55 vg4eqb vi7yuy w3p71b w4p3ey w8kgat wbbzgl wg5hjq wnmaed x2oy2e x5465w x5575n xd6jd2 xwg5sr y5pf2x zlmxre zyvhwe
  S32-library/str-splitting:
    in: roastery
    cases: 00974o 1kdssj 1m0ju1 1trc76 2a90vg 3u70bh 3ymwxe 40n54u 4jor71 55hnaj 5fgnv6 64o9wz 6fwfuy 6ja0o1 6x92vd 72hns6 7li67q 8esgvi 8p4joc 8p4kkw 8ppzc3 8t645u 9murbp 9qb8t2 a3fvo3 a52q3r apek7a awf1mf bz7cuz cpnp4i d1825n d1mi6r dlqzcc ds4lkk du27x7 e2hyh6 fc6hqi fgp4c1 fq8l8y g3ebdb g5agge ghwswp gsg6k5 hlo4ff hot1zc hs23cj iqdjg6 jnjiwt k0v48p k6xt8i ks6t9f kuu3g9 l4tu0b l5vmnk ldlssh lftumy m62cyz mhbl3o n78m2r naj62p nzttsq o8w40h o9mf05 oc5lzk pda69d pgnfc5 pm4upn qdhyfu qmjf60 r2jqny rtr4ck s7ng71 shpmzv thtjos tkj5at tlis4n tmw9f1 trhiwq waou3x wfbek4 xewien xlecs1 y09049 yw1933 zi7x8m
  S32-library/str-values:
    in: roastery
    cases: 0ju2h9 285bdu 2e0on4 42nbkd 4bs7gr 4whum0 8flgwx 9gh60i ci629w dmbu4x e6pwwi g9hlct ip4r9e liqgun m7ivj2 ni6ug0 rnf1mf voixro x1vy4m zc7tam
  S32-library/strings:
    in: roastery
    cases: 0rpyaj 32atrn 34glgk 3exu13 4tyh5a 55wnxa 7uc7kr 8g9hao agm98y ays56r bvaug5 crzsn7 e8fld8 gtxduk hqzgpn hugbch iemg45 igige5 kpwysv lj9ikr obedzk pg0dx5 pn2tua pyyskc qfydzh vzp8sh wdhbn1 x6tw2i x9s7l3 yno11w yv4hoq
  S32-library/syntax-errors:
    in: roastery
    cases: 0cnbqo 0jfwz2 0wm95c 0x1x0g 1o0z2v 1pcmvc 1qxnq1 31cz7t 3jmtqs 5dzan1 5fiegj 5ha7py 65x44u 70qfz2 9872qj 9ggzel bk9zi4 bt3eos c7ebau ccnajh ci9y4v cm3ym1 dx1lht e4u6e3 efoxdu ei0yox ew75h2 f94166 fz1gvw gxqlgx i5qg7v i78mln if4ta3 iqxiue it1ykl jrqga3 kfuwef kgdc5l kqx3li kwmyqd l5w7zi m5hbvj m8aa5g mwaa2b nesly7 o70cdo o9tbos obxqjh opkec6 q8199p qa90hu qkvt0w qzdgjd u0ge6v u92csk umdsbe uqkc8x v6f5sh vejivr w09lto wh8soe zn5iy7
  S32-library/temporal-crossings:
    in: roastery
    cases: 1ljmrx 2avx91 3b8hy9 483lg1 5biyz6 5xaw12 6so6e8 7ofh3c 89xda0 8jqz11 9kcrok 9s935z bypxaq c7aeta cdp7u1 dgh2go dgrk1m eqw358 fgwkma g82clr gttu9e ilamgd j7yp5z je8xst jr4x96 ka59ig kzcohc mh3d0t n7qv6a nbsxhp pezpcn shb35b tun8sm vrnl3x w3i946 ytu1yd yu754g
  S32-library/thrown-values:
    in: roastery
    cases: 0cmsl5 0dnsq2 122v5g 3dtkh5 44w04x 5sy7y0 6ss3gu 71nmfv 7lgkbl 87oke1 9acgmo 9cq3aq 9grunz 9l3krc 9or5hl as08za by2ht3 cctzap d7xaaw fh2jjf gs0urn hdpkfo hybt6e i5hhd0 j20rdz jizbbj jm9j7q ju6i6l jvho1d jvwwg7 kt5jj6 lkv99e lqtjuk mhwcwp ml16c5 mz931b n94w5p nntli5 pceqkc pf3i12 pvqwu1 qbo2up r57yjv rl19sa sk11fa sv9uds swrl9a t81svk tootpo uljp8p urf3qf vp2mhb vwqzgb xq2yde y2nk8v yoa9bh zh7740 zksj0e zmg4uv
  S32-library/trigonometry:
    in: roastery
    cases: 01d8ra 03qfyz 0gxd1b 0qmyz5 12surw 13s3vt 1bq3gf 1i5l8t 1l801z 20s0a5 233l28 265hdi 2aqb3o 2m9jod 302o03 3dpjvj 3fetaq 3mflfg 3y72o3 4ldcus 4tifjh 54x5k7 5cifoq 5u83m7 6jug8f 6v4g7y 6xyvi7 72y48g 76y2cy 7iq436 7maj7z 7pp269 7yduue 7yvg26 8nl37v 9kp1e6 9om3eo a236km a5j61d avrfd6 b04j27 b53ngo bo1miu c0gppn c1p7tg cqcdgu crteht csem3f cy338e d1owre d5gesp d75t2x dh4tof dn7231 e7rztu epz3pc ev9awq f6tit3 favf9k fc3ga8 fx0vw6 fxssyl g6iiux gf2i1r gq8pmw hp5jq6 hpitd7 i0d6mm iafngz ijdbkq iw1g7o j1d4cs j6ap8i j7bq96 j9lgs9 jekisp jougoj k1xql9 k2bg2p k5yy7v k8bk4s k8gk29 ka4x5c kz984q l26a5x l96ola lrn8p6 lxaen9 m02gsf m29cla mpocnr ms033d mseu4h n7zq68 njhp4s nrptiu nsyswt o27zsg o4ttfo o6riql o7dqph ophc2l p9w40z pi0ue2 plu6qr pzwuky qhc1yt qo0je9 qojq3k r1q7ql rsu505 sfulxt sj5zvf so5zpk svs68y t8hfiq u2s7ie u4q693 u7z0dx ugw09w ujmwfp utpfmh vc09zn vux4r4 w3pn1u w8ot74 w8sqlz wag525 wusrbe x07wx2 x9e4ul xcn3xu xdfmjo y6gbsy yot5qj ysyb56 yzkrhw z6ln1y zjn8yj zz8w3i
  S32-library/type-errors:
    in: roastery
    cases: 01h8oe 0cxzpu 0pwrk1 1k9jxg 237yan 2asql5 3gzie5 3s551j 3v7eq9 4catrf 61s1pw 6e7ak1 6fhdw7 6txw9o 73cn96 7bwwl4 8cca5y 8lamgy 8ltixh 9jfj42 aib21y bo2srf btyhs1 bvvc7m citaih des7rz g5aruk g9twuq h43auk ivh6au jg62fk kj5r2f kp1anv l0nkv0 nkhik8 noy8c5 nsear6 nt8cgd nvmhuu qpz2dr qsoozj rddx10 s4roa4 tbb7qp umke0q vazkbo vqh5au vx4a4h yc7val zsw140
  S32-library/undeclared-names:
    in: roastery
    cases: 6ovufm bszg34 faemey mraryb msn7lt vfbca7 wyw78a zgij65 znlk4l
  S32-library/undefined-invocants:
    in: roastery
    cases: 0mj6c3 0nb5ed 1tg6wl 7yzh59 8ukrps 9swas7 g374ix haegxv hr06zx hzgohc iy4hi0 kw9512 n8amt9 nx4l36 pnn184 r6j5nq s339fd stss84 vsqgpl w6nyde
  S32-library/unusual-list-invocants:
    in: roastery
    cases: 1fpywi 39x18h 4abxqy 6tiape 7w54q1 c2rzlz dcxe0l dg0dpn e64m0x grd8lj j16ffk n9g46e p6whii pinkaz u368o5 u6u8h0 vxzcc7
  S32-library/version-order:
    in: roastery
    cases: 0qf21a 0ury3z 2vghgv 34b7pn 3y4ykz 42l3my 6ld4vg 6u7bta 7azy6f 7gjfw1 9aqvtc amzryg bfa1bt bpf5yp bwat9y c0eprh cqxdrg driu2d eqbqy6 fc51zw fv4xtz fzgl3z hxq22x ie9ohy odmvhw ppl3hs tuiwrg v3rvqv w2gok7 wtoprh xap2tz zys9pi
  S32-library/weighted-collections:
    in: roastery
    cases: 1bhznv 1c8bcr 1efy4j 1wxnmo 2ofu6c 3tz4j3 4gdor2 4wukot 53pv51 59vri1 5cz90f 5de8nb 5sl10g 71inp8 7gode3 7kb6r2 7sz96i 8tbd05 9akzqx a1w1ze alpu5d aoycel c7w483 ca22fu cait6d cbf5y1 ckrwyx cpr84p fnv080 fqtdwj fvrtn7 gdk9u2 gdtggg gei6cr gq7i8d h390i3 i90l2v j54cw3 jt9vu6 k2ck36 l4o40m leylc2 lnikte lv7lj0 m7ej8r max6fq moobdd my1nrq n492e4 o3c24n o8hx1e oxvm7c oykd23 p35diy pd3iyl ph3l9f pik1wn qevuzw r7ld7s rh4hto rkz6ai s2nrf2 sb6sbt tc137g tce0ze tl3nki tlxkjv tw108m u6vhk6 v3kxkq vek9qf vf8jz2 vtntty wh4avf xi5a7l xoapxn ybqfdt ygmx0n yre021 yzt0m6 zav94k zlg8r6
