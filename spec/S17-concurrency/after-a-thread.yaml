title: Ordinary code once another thread has run
section: S09/Compact arrays
cases:
  - name: a native array still truncates after a thread has run
    source: 'Language/nativetypes#Types with native representation and size'
    eval: await start { 1 }; my uint8 @a; @a.push(257); @a.append(258); @a.unshift(259); @a[3] = 260; @a
    is: 3 1 2 4
