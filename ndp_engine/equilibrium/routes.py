"""Flows on routes: the state of the path solver."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from ..arrays import Floats, Ints
from .graph import RouteGraph

_NEGLIGIBLE_SHARE = 1e-9


@dataclass(frozen=True, eq=False)
class Routes:
    graph: RouteGraph
    links: sp.csr_matrix  # routes × links
    pair: Ints
    flow: Floats

    def link_flow(self) -> Floats:
        return self.links.T @ self.flow

    def by_origin(self) -> sp.csr_matrix:
        """Commodities × links: the flow of the routes that count as used."""
        graph = self.graph
        used = np.flatnonzero(self.flow > _NEGLIGIBLE_SHARE * graph.volume[self.pair])
        shape = (len(graph.sources), len(self.flow))
        owner = sp.csr_matrix((self.flow[used], (graph.commodity[self.pair[used]], used)), shape)
        return owner @ self.links
