// Places the nodes of a network. Only the proportions matter: the drawing stretches them to fit.

/** @typedef {{x: number, y: number}} Point */

/**
 * A chain or ring winds in rows, a tree grows downward, and anything else is left to springs.
 * @param {Network} network
 * @param {(count: number) => number} columnsFor how many nodes of a chain go into one row
 * @returns {Point[]}
 */
function layOut({ nodes, links }, columnsFor) {
    const neighbours = nodes.map(() => /** @type {number[]} */ ([]));
    for (const [a, b] of links) {
        neighbours[a].push(b);
        neighbours[b].push(a);
    }
    if (neighbours.every((each) => each.length <= 2)) {
        return inRows(neighbours, columnsFor(nodes.length));
    }
    const connected = distancesFrom(0, neighbours).every(Number.isFinite);
    return connected && links.length === nodes.length - 1 ? asTree(neighbours) : bySprings(neighbours, links);
}

/**
 * @param {number[][]} neighbours
 * @param {number} columns
 */
function inRows(neighbours, columns) {
    /** @type {Point[]} */
    const points = new Array(neighbours.length);
    let placed = 0;
    const endsFirst = d3.sort(d3.range(neighbours.length), (node) => neighbours[node].length === 2);
    for (const start of endsFirst) {
        /** @type {number | undefined} */
        let node = start;
        while (node !== undefined && !points[node]) {
            const row = Math.floor(placed / columns);
            const column = placed++ % columns;
            points[node] = { x: row % 2 === 0 ? column : columns - 1 - column, y: row };
            node = neighbours[node].find((next) => !points[next]);
        }
    }
    return points;
}

/** @param {number[][]} neighbours */
function asTree(neighbours) {
    const depths = distancesFrom(0, neighbours);
    const root = d3.hierarchy(0, (node) => neighbours[node].filter((next) => depths[next] > depths[node]));
    /** @type {Point[]} */
    const points = new Array(neighbours.length);
    const tree = /** @type {d3.TreeLayout<number>} */ (d3.tree()).nodeSize([1, 1]);
    const sideways = root.height > root.leaves().length;
    tree(root).each(({ data, x, y }) => (points[data] = sideways ? { x: y, y: x } : { x, y }));
    return points;
}

/**
 * Starts from each node's distances to far corners, which unfolds a mesh in few steps and without chance.
 * @param {number[][]} neighbours
 * @param {[number, number][]} links
 */
function bySprings(neighbours, links) {
    const length = 30;
    const reach = (/** @type {number} */ start) =>
        distancesFrom(start, neighbours).map((distance) => (Number.isFinite(distance) ? distance : 0));
    const west = reach(d3.maxIndex(reach(d3.maxIndex(neighbours, (each) => each.length))));
    const east = reach(d3.maxIndex(west));
    const middle = (/** @type {number[]} */ from) =>
        d3.maxIndex(from, (distance, node) => distance + Math.min(west[node], east[node]));
    const north = reach(middle(reach(middle(west.map(() => 0)))));
    const south = reach(middle(north));
    const points = neighbours.map((_, node) => ({
        x: (length * (west[node] - east[node])) / 2 + Math.cos(node),
        y: (length * (north[node] - south[node])) / 2 + Math.sin(node),
    }));
    d3.forceSimulation(points)
        .force("links", d3.forceLink(links.map(([source, target]) => ({ source, target }))).distance(length))
        .force("apart", d3.forceManyBody().distanceMax(4 * length))
        .stop()
        .tick(Math.min(200, Math.ceil(20_000 / points.length)));
    return points;
}

/**
 * Returns the number of links on the way to each node, which is infinite where there is none.
 * @param {number} start
 * @param {number[][]} neighbours
 */
function distancesFrom(start, neighbours) {
    const distances = neighbours.map(() => Infinity);
    distances[start] = 0;
    const queue = [start];
    for (const node of queue) {
        for (const next of neighbours[node].filter((other) => distances[other] === Infinity)) {
            distances[next] = distances[node] + 1;
            queue.push(next);
        }
    }
    return distances;
}
