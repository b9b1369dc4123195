% MiniZinc 2.6 forbids an absent value in f.
predicate fzn_inverse_opt(array[int] of var opt int: f, array[int] of var opt int: invf) =
  fzn_leads_back(f, invf) /\ fzn_leads_back(invf, f);

predicate fzn_leads_back(array[int] of var opt int: f, array[int] of var opt int: g) =
  forall(i in index_set(f))(
    absent(f[i]) \/ exists(j in index_set(g))(occurs(g[j]) /\ deopt(f[i]) = j /\ deopt(g[j]) = i)
  );
