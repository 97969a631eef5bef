"""From one line layer, and maybe a second of new roads, to a directed network."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import limits
from ..arrays import Floats, Ints
from ..errors import InputError
from ..game import Network
from ..messages import message
from ..progress import SILENT, Monitor
from .additions import add_lines
from .findings import ProblemKind, Problems
from .graph import Graph
from .ground import Ground
from .lines import Lines
from .link_values import LinkReader, LinkValues
from .links import Links
from .node_ids import ends_among, link_by_ids, numbered, with_fresh_ids
from .noding import node_lines
from .options import RoadOptions
from .records import Records
from .sites import Sites, join_sites
from .source import Source, read_source
from .values import Label


@dataclass(frozen=True, eq=False)
class Roads:
    """A network with what it was made from. The features of new roads follow those of the base."""

    network: Network
    links: Links
    values: LinkValues
    node_id: NDArray[Any]
    site_node: Ints
    first_thru_node: int | None
    sources: Sequence[Source]
    by_ids: bool
    options: RoadOptions

    @property
    def fid(self) -> Ints:
        """Per feature."""
        return np.concatenate([source.records.fid for source in self.sources])

    @property
    def level(self) -> Floats:
        """Per feature."""
        return np.concatenate([source.level for source in self.sources])


def build_roads(
    records: Records,
    lines: Lines,
    ground: Ground,
    options: RoadOptions,
    *,
    sites: Sites | None = None,
    max_snap: float = 500.0,
    first_thru_node: int | None = None,
    new_roads: tuple[Records, Lines] | None = None,
    monitor: Monitor = SILENT,
) -> Roads:
    """Sites join the base roads only, so that the base is the same with and without new roads."""
    base = read_source(records, lines, options, monitor)
    sources = [base]
    graph, labels = _base_graph(base, ground.plane(base.lines.xy), options, monitor.part(0.1, 0.7))
    site_node = np.zeros(0, int)
    if sites is not None and len(sites.xy):
        graph, site_node = join_sites(
            Links.of(graph, base.direction),
            sites,
            ground,
            max_snap=max_snap,
            slack=min(options.tolerance, 1.0),
            monitor=monitor,
        )
    if new_roads is not None:
        sources.append(read_source(*new_roads, options, monitor, all_roads=True))
        graph = _with_new_roads(graph, labels, *sources, options, monitor.part(0.7, 0.8))
    links = Links.of(graph, np.concatenate([source.direction for source in sources]))
    limits.LINKS.check(len(links.piece), "INPUT")
    monitor.step(0.8)

    values = _link_values(links, sources, options, monitor)
    first_thru_node = first_thru_node or _carried_first_thru(base)
    by_ids = labels is not None
    node_id = with_fresh_ids(labels or [], graph.node_count, (by_ids and first_thru_node) or 1)
    centroids = _centroids(node_id, first_thru_node, monitor)
    network = Network(
        links.tail, links.head, values.delay(), node_count=graph.node_count, centroids=centroids
    )
    roads = Roads(
        network, links, values, node_id, site_node, first_thru_node, sources, by_ids, options
    )
    _report(roads, monitor)
    monitor.step(1.0)
    return roads


def _base_graph(
    source: Source, plane: Floats, options: RoadOptions, monitor: Monitor
) -> tuple[Graph, list[Label] | None]:
    """Also the ids of the first nodes, where the junctions come from ids."""
    lines, ids = source.lines.without_repeats(), source.end_ids
    has_ids = source.is_open & (ids is not None and ids[0].given & ids[1].given)
    feature = np.flatnonzero(has_ids)
    source.leave_out_undrawn(np.union1d(feature, lines.feature), monitor)
    if ids is None or not len(feature):
        if not len(lines):
            text = message("The road layer has no lines. Check its filter and its selection.")
            raise InputError(text, "INPUT")
        if ids is not None:
            monitor.warn(message("The node id fields are empty, so lines were joined by place."))
        graph, problems = node_lines(
            lines,
            source.level,
            plane,
            join=options.join,
            tolerance=options.tolerance,
            monitor=monitor,
        )
        source.records.problems.extend(problems)
        return graph, None

    labels, ends = numbered(ids, feature)
    graph = link_by_ids(source, feature, ends[feature], labels, plane, monitor)
    loose = lines.take(np.flatnonzero(~has_ids[lines.feature]))
    if len(loose):
        monitor.warn(
            message(
                "Features that lack a node id and were joined by place ({count:,}): {features}.",
                count=len(np.unique(loose.feature)),
                features=source.records.first_ids(loose.feature),
            )
        )
        graph = add_lines(graph, loose, ends, source.level, options, monitor)
    return graph, labels


def _with_new_roads(
    graph: Graph,
    labels: list[Label] | None,
    base: Source,
    new: Source,
    options: RoadOptions,
    monitor: Monitor,
) -> Graph:
    lines = new.lines.without_repeats()
    new.leave_out_undrawn(lines.feature, monitor)
    if not len(lines):
        raise InputError(message("The layer of new roads has no lines."), "NEW_ROADS")
    first = len(base.records)
    pinned = np.full((first + len(new.records), 2), -1)
    if labels is not None and new.end_ids is not None:
        pinned[first:] = ends_among(labels, new.end_ids)
    lines = replace(lines, feature=lines.feature + first)
    return add_lines(graph, lines, pinned, np.append(base.level, new.level), options, monitor)


def _link_values(
    links: Links, sources: Sequence[Source], options: RoadOptions, monitor: Monitor
) -> LinkValues:
    if options.topology_only:
        zero, unknown = np.zeros(len(links.piece)), np.full(len(links.piece), np.nan)
        return LinkValues(links.length, zero, unknown, unknown, zero + 1, zero, zero)
    parts, first = [], 0
    for source in sources:
        own = (links.feature >= first) & (links.feature < first + len(source.records))
        columns = links.feature[own] - first, links.is_backward[own], links.share[own]
        parts.append(LinkReader(source, *columns, links.length[own], options, monitor).read())
        first += len(source.records)
    return LinkValues(*map(np.concatenate, zip(*(vars(part).values() for part in parts))))


def _carried_first_thru(source: Source) -> int | None:
    column = source.profile.columns.get("FIRST_THRU_NODE")
    if column is None or not column.given.any():
        return None
    feature = np.arange(len(source.records))
    return int(np.nanmax(source.records.numbers(column, feature, "FIRST_THRU_NODE")))


def _centroids(node_id: NDArray[Any], first_thru_node: int | None, monitor: Monitor) -> Ints:
    if not first_thru_node:
        return np.zeros(0, int)
    below = [isinstance(label, int) and label < first_thru_node for label in node_id.tolist()]
    if any(below):
        monitor.assume(
            message(
                "Nodes with an id below {first} that no route passes through: {count:,}.",
                first=first_thru_node,
                count=sum(below),
            )
        )
    return np.flatnonzero(below)


def _report(roads: Roads, monitor: Monitor) -> None:
    links, records = roads.links, roads.sources[0].records
    monitor.info(
        message(
            "Network: {links:,} directed links and {nodes:,} nodes.",
            links=len(links.piece),
            nodes=links.graph.node_count,
        )
    )
    copies = links.duplicates[links.feature[links.duplicates] < len(records)]
    if len(copies):
        monitor.warn(
            message(
                "Duplicate lines, kept as parallel links that each carry traffic ({count:,}): "
                "features {features}. If each row is one direction, set the default direction to "
                "forward.",
                count=len(np.unique(links.feature[copies])),
                features=records.first_ids(links.feature[copies]),
            )
        )
        piece = np.unique(links.piece[copies])
        detail = message("This line repeats another, which doubles the road's capacity.")
        feature, xy = links.graph.pieces.feature[piece], links.graph.pieces.middle[piece]
        records.problems.append(Problems(ProblemKind.DUPLICATE, detail, feature, xy))
    islands = links.graph.component[links.tail] > 0
    if islands.any():
        monitor.info(
            message(
                "Parts that are not connected to the main network: {count:,}, with "
                "{length:,.1f} km of links. “Build network” shows where.",
                count=len(np.unique(links.graph.component[links.tail[islands]])),
                length=links.length[islands].sum() / 1000,
            )
        )
