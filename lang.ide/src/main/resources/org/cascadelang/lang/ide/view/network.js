// The network. Marks and labels keep their size: zooming only moves them apart, and labels show where there is room.

/** Each role has a shape as well as a colour. */
const ROLES = {
    verified: { words: "verified", sign: "●", shape: d3.symbolCircle },
    designed: { words: "designed", sign: "◆", shape: d3.symbolSquare, turned: true },
    locked: { words: "locked", sign: "■", shape: d3.symbolSquare },
    fault: { words: "at fault", sign: "✖", shape: d3.symbolCross, turned: true },
    unsolved: { words: "not solved", sign: "▲", shape: d3.symbolTriangle },
    foreign: { words: "another owner's", sign: "★", shape: d3.symbolStar },
};

const LETTER_WIDTH = 7;
const ROW_HEIGHT = 38;
const MOST_HEIGHT = 170;
const MOST_LABELS = 150;

class NetworkDiagram {
    /** @type {NetworkNode[]} */
    nodes = [];
    /** @type {[number, number][]} */
    links = [];
    /** @type {Point[]} Where the nodes are in the picture, without zoom. */
    points = [];
    /** The room that a node has without zoom, in pixels. */
    spacing = 0;
    /** @type {string[]} */
    selected = [];
    laidOutFor = "";

    /** @param {(nodes: NetworkNode[]) => void} onSelect */
    constructor(onSelect) {
        this.onSelect = onSelect;
        this.svg = part("network");
        this.lines = this.svg.append("path").attr("class", "link");
        this.marks = this.svg.append("g");
        this.labels = this.svg.append("g").attr("aria-hidden", true);
        this.transform = d3.zoomIdentity;
        /** @type {d3.ZoomBehavior<HTMLElement, unknown>} */
        this.zoom = d3.zoom();
        this.zoom
            // The plain wheel scrolls the page.
            .filter((event) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button))
            .scaleExtent([1, 200])
            .clickDistance(4)
            .on("zoom", (event) => {
                this.transform = event.transform;
                this.draw();
            });
        this.svg.call(this.zoom).on("keydown", (event) => this.press(event));
    }

    /** @param {Network} network */
    show(network) {
        const { width } = sizeOf("network");
        this.nodes = network.nodes;
        this.links = network.links;
        const shape = JSON.stringify([width, network.nodes.length, this.widestLabel(), network.links]);
        if (shape !== this.laidOutFor) {
            this.laidOutFor = shape;
            this.place(network, width);
        }
        const counts = d3.rollup(
            network.nodes,
            (alike) => alike.length,
            ({ role }) => role,
        );
        part("roles")
            .selectAll("span")
            .data(counts)
            .join("span")
            .attr("class", ([role]) => role)
            .text(([role, count]) => `${ROLES[role].sign} ${count} ${ROLES[role].words}`);
        this.select(this.selected);
    }

    widestLabel() {
        return LETTER_WIDTH * (d3.max(this.nodes, ({ name }) => name.length) ?? 0) + 10;
    }

    /**
     * @param {Network} network
     * @param {number} width
     */
    place(network, width) {
        const labelled = Math.max(1, Math.floor(width / this.widestLabel()));
        const columnsFor = (/** @type {number} */ count) =>
            count <= (labelled * MOST_HEIGHT) / ROW_HEIGHT
                ? labelled
                : Math.ceil(Math.sqrt((count * width) / MOST_HEIGHT));
        const raw = network.nodes.length > 0 ? layOut(network, columnsFor) : [];
        const levels = new Set(raw.map(({ y }) => y)).size;
        const height = Math.min(MOST_HEIGHT, ROW_HEIGHT * levels + 2);
        const side = Math.min(this.widestLabel() / 2 + 4, width / 4);
        const fit = (/** @type {number[]} */ values, /** @type {number[]} */ range) =>
            d3.scaleLinear([d3.min(values) ?? 0, d3.max(values) ?? 0], range);
        const across = fit(
            raw.map(({ x }) => x),
            [side, width - side],
        );
        const down = fit(
            raw.map(({ y }) => y),
            [13, height - 27],
        );
        this.points = raw.map(({ x, y }) => ({ x: across(x), y: down(y) }));
        this.spacing = Math.sqrt((width * height) / Math.max(1, raw.length));
        /** @type {[[number, number], [number, number]]} */
        const picture = [
            [0, 0],
            [width, height],
        ];
        this.svg.style("height", `${height}px`);
        this.zoom.extent(picture).translateExtent(picture).transform(this.svg, d3.zoomIdentity);
    }

    /** @param {string[]} names */
    select(names) {
        this.selected = names;
        const wanted = new Set(names);
        this.draw();
        this.onSelect(this.nodes.filter(({ name }) => wanted.has(name)));
    }

    /**
     * @param {number} index
     * @param {boolean} reveal whether the editor is to go to its text
     */
    choose(index, reveal) {
        const { name } = this.nodes[index];
        this.select([name]);
        if (reveal) {
            send({ type: "reveal", node: name });
        }
    }

    /** @param {KeyboardEvent} event */
    press(event) {
        const last = this.nodes.length - 1;
        const at = this.nodes.findIndex(({ name }) => name === this.selected[0]);
        const page = Math.ceil(this.nodes.length / 20);
        /** @type {Record<string, number | undefined>} */
        const targets = {
            ArrowRight: at + 1,
            ArrowDown: at + 1,
            ArrowLeft: at - 1,
            ArrowUp: at - 1,
            PageDown: at + page,
            PageUp: at - page,
            Home: 0,
            End: last,
            Enter: at,
            " ": at,
        };
        const target = targets[event.key];
        if (last < 0 || event.ctrlKey || event.metaKey || event.altKey) {
            return;
        }
        if (target !== undefined) {
            const index = Math.max(0, Math.min(last, target));
            this.choose(index, event.key === "Enter" || event.key === " ");
            this.zoom.translateTo(this.svg, this.points[index].x, this.points[index].y);
        } else if (["+", "=", "-"].includes(event.key)) {
            const centre = this.points[Math.max(0, at)];
            this.zoom.scaleBy(this.svg, event.key === "-" ? 0.5 : 2, this.transform.apply([centre.x, centre.y]));
        } else {
            return;
        }
        event.preventDefault();
    }

    draw() {
        const { width, height } = sizeOf("network");
        const selected = new Set(this.selected);
        const places = this.points.map(({ x, y }) => this.transform.apply([x, y]));
        const inSight = d3.range(places.length).filter((i) => {
            const [x, y] = places[i];
            return x > -10 && x < width + 10 && y > -10 && y < height + 10;
        });
        const room = this.spacing * this.transform.k;
        const area = Math.min(150, (room * room) / 3);
        const outlines = new Map(Object.values(ROLES).map(({ shape }) => [shape, d3.symbol(shape, area)()]));

        this.lines.attr("d", this.links.map(([a, b]) => `M${places[a]}L${places[b]}`).join(""));
        this.marks
            .selectAll("path")
            .data(inSight)
            .join((enter) =>
                enter
                    .append("path")
                    .attr("role", "option")
                    .call((mark) => mark.append("title")),
            )
            .attr("id", (i) => `node-${i}`)
            .attr("class", (i) => `node ${this.nodes[i].role}`)
            .attr("aria-selected", (i) => selected.has(this.nodes[i].name))
            .attr("d", (i) => outlines.get(ROLES[this.nodes[i].role].shape) ?? null)
            .attr(
                "transform",
                (i) => `translate(${places[i]})${"turned" in ROLES[this.nodes[i].role] ? " rotate(45)" : ""}`,
            )
            .on("click", (_, i) => this.choose(i, true))
            .select("title")
            .text((i) => `${this.nodes[i].name}: ${this.nodes[i].label}`);
        const active = inSight.find((i) => selected.has(this.nodes[i].name));
        this.svg.attr("aria-activedescendant", active === undefined ? null : `node-${active}`);

        this.labels
            .selectAll("text")
            .data(this.labelled(inSight, places, room))
            .join("text")
            .attr("class", "node-label")
            .attr("x", (i) => places[i][0])
            .attr("y", (i) => places[i][1] + Math.sqrt(area) / 2 + 14)
            .text((i) => this.nodes[i].name)
            .on("click", (_, i) => this.choose(i, true));
    }

    /**
     * Returns the nodes whose labels fit. In a crowd, those are only the one selected and those at fault.
     * @param {number[]} inSight
     * @param {[number, number][]} places
     * @param {number} room
     */
    labelled(inSight, places, room) {
        const urgency = (/** @type {number} */ i) =>
            this.selected.length === 1 && this.selected[0] === this.nodes[i].name
                ? 0
                : this.nodes[i].role === "fault"
                  ? 1
                  : 2;
        const widthOf = (/** @type {number} */ i) => LETTER_WIDTH * this.nodes[i].name.length;
        /** @type {number[]} */
        const shown = [];
        const candidates = d3.sort(
            inSight.filter((i) => room > 30 || urgency(i) < 2),
            urgency,
        );
        for (const i of candidates.slice(0, MOST_LABELS)) {
            const overlaps = (/** @type {number} */ j) =>
                Math.abs(places[i][0] - places[j][0]) < (widthOf(i) + widthOf(j)) / 2 &&
                Math.abs(places[i][1] - places[j][1]) < 14;
            if (!shown.some(overlaps)) {
                shown.push(i);
            }
        }
        return shown;
    }
}
