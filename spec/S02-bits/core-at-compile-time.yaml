title: The setting as compile-time code sees it
section: S02/Pseudo-packages
cases:
  - name: CORE can be searched while compiling
    source: 'Language/packages#Pseudo-packages'
    eval: 'constant T = CORE::<Rat>; T.^name, (BEGIN CORE::<&uc>("a")), (BEGIN CORE::<Nowhere>:exists)'
    is: Rat A False
