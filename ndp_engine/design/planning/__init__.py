"""The search behind `plan_interventions`: the paper's Problem 1, under a budget and a count.

`problem` solves equilibria and keeps the best, `forecast` says what to try next, `descent` tunes
u, `moves` and `subsets` choose projects, `search` directs them and `finish` confirms the result.
Arrays are per project. A project's level is log(1 + u): in it every cost model is convex, and the
gradient of the gain is the marginal gain.
"""
