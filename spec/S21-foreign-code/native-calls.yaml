title: Calling C
section: S21/The is symbol trait
source: Language/nativecall#Changing names
cases:
  - name: a native sub calls the C function that its symbol trait names
    eval: |
      use NativeCall;
      sub byte-count(Str --> size_t) is native is symbol('strlen') { * }
      byte-count('thé')
    is: 4
