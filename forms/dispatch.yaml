title: Where a dispatch case's candidates live, and in which order
plain: sub
groups:
  # For a rule that does not depend on the order of declaration.
  usual: [sub, sub-reversed, method, method-reversed, roles, parents]
  # Without parents, for a chain: callsame goes on to visit each parent's candidates again.
  chained: [sub, sub-reversed, method, method-reversed, roles]
  # For a rule that does depend on the order.
  ordered: [sub, method, role]
  # The cheapest check that neither the order nor the kind of routine matters.
  basic: [sub, method-reversed]
  subs: [sub, sub-reversed]
  methods: [method, method-reversed, roles, parents]
forms:
  sub: { sets: { dispatch: { form: sub } } }
  sub-reversed: { sets: { dispatch: { form: sub, order: reversed } } }
  method: { sets: { dispatch: { form: method } } }
  method-reversed: { sets: { dispatch: { form: method, order: reversed } } }
  role: { sets: { dispatch: { form: role } } }
  roles: { sets: { dispatch: { form: roles } } }
  parents: { sets: { dispatch: { form: parents } } }
