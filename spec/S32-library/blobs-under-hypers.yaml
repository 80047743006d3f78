title: The list of a blob under a hyper operator
section: S32::Containers/Buf
source: Type/Blob#method list and Language/operators#Hyper operators
cases:
  - name: the list of a blob is a List, which hyper operators can read again and again
    eval: 'my $l = Buf.new(4, 5).list; $l ~~ List, $l».succ, -«$l, $l »*» 2'
    is: True 5 6 -4 -5 8 10
