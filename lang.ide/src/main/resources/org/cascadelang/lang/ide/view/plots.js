// The response and the poles, each with those of the design before as a faint trace.

const MARGIN = { top: 7, right: 20, bottom: 17 };

/** @param {d3.NumberValue} tick */
function tickText(tick) {
    const size = Math.abs(Number(tick));
    return d3
        .format(size === 0 || (size >= 1e-3 && size < 1e4) ? "~g" : ".3~e")(tick)
        .replace("e+", "e");
}

/**
 * Clears a plot, fits the scales to it, and draws its axes.
 * @param {string} id
 * @param {d3.ScaleContinuousNumeric<number, number>} x
 * @param {d3.ScaleContinuousNumeric<number, number>} y
 * @param {(scale: d3.ScaleContinuousNumeric<number, number>, most: number) => number[]} ticksOf
 */
function drawAxes(id, x, y, ticksOf) {
    const svg = part(id);
    const { width, height } = sizeOf(id);
    svg.selectChildren().remove();
    y.range([height - MARGIN.bottom, MARGIN.top]);
    const heights = ticksOf(y, Math.max(2, Math.floor(height / 35)));
    const left = 8 + LETTER_WIDTH * (d3.max(heights, (tick) => tickText(tick).length) ?? 1);
    x.range([left, width - MARGIN.right]);
    const across = d3.axisBottom(x).tickValues(ticksOf(x, Math.max(2, Math.floor(width / 85))));
    svg.append("g")
        .attr("transform", `translate(0, ${height - MARGIN.bottom})`)
        .call(
            across
                .tickFormat(tickText)
                .tickSize(MARGIN.top + MARGIN.bottom - height)
                .tickPadding(4),
        )
        .attr("font-family", null);
    svg.append("g")
        .attr("transform", `translate(${left}, 0)`)
        .call(
            d3
                .axisLeft(y)
                .tickValues(heights)
                .tickFormat(tickText)
                .tickSize(left + MARGIN.right - width),
        )
        .attr("font-family", null);
    return svg;
}

/**
 * @param {"outputs" | "controls"} kind
 * @param {StepResponse} response
 * @param {StepResponse | undefined} previous
 * @param {(curve: Curve) => string} colourOf
 * @param {Set<string>} selected
 */
function drawCurves(kind, response, previous, colourOf, selected) {
    const range = (/** @type {Curve[]} */ curves) => {
        const values = curves.flatMap((curve) => curve.values);
        return [Math.min(0, d3.min(values) ?? 0), Math.max(0, d3.max(values) ?? 0)];
    };
    const [low, high] = range(response[kind]);
    const [lowBefore, highBefore] = range(previous?.[kind] ?? []);
    // The trace may widen the plot, but not until the response itself is flat.
    const spare = 3 * (high - low);
    const x = d3.scaleLinear().domain([0, response.time.at(-1) ?? 1]);
    const y = d3
        .scaleLinear()
        .domain([Math.max(low - spare, Math.min(low, lowBefore)), Math.min(high + spare, Math.max(high, highBefore))])
        .nice();
    const svg = drawAxes(kind, x, y, (scale, most) => scale.ticks(most));
    svg.attr("aria-label", `The ${kind} against time, from ${tickText(low)} to ${tickText(high)}`);

    const [[left, right], [bottom, top]] = [x.range(), y.range()];
    svg.append("clipPath")
        .attr("id", `${kind}-area`)
        .append("path")
        .attr("d", `M${left},${top - 2}H${right}V${bottom + 2}H${left}Z`);
    for (const shown of previous ? [previous, response] : [response]) {
        const line = d3
            .line(
                (_, i) => x(shown.time[i]),
                (/** @type {number} */ value) => y(value),
            )
            .curve(kind === "controls" && shown.sampled ? d3.curveStepAfter : d3.curveLinear);
        svg.append("g")
            .attr("clip-path", `url(#${kind}-area)`)
            .selectAll("path")
            .data(shown[kind])
            .join("path")
            .attr("class", "curve")
            .classed("previous", shown === previous)
            .classed("selected", ({ node }) => shown === response && selected.size === 1 && selected.has(node))
            .style("color", colourOf)
            .attr("d", ({ values }) => line(values))
            .append("title")
            .text(({ name }) => name);
    }
}

/**
 * @param {StepResponse} response
 * @param {StepResponse | undefined} before
 * @param {Set<string>} selected
 */
function drawResponse(response, before, selected) {
    const previous = before?.excitation === response.excitation ? before : undefined;
    const colourOf = colours(response);
    part("response-note").text(response.sampled ? "sampled" : "");
    drawCurves("outputs", response, previous, colourOf, selected);
    if (response.controls.length > 0) {
        drawCurves("controls", response, previous, colourOf, selected);
    }
    // A control that shares an output's colour needs no entry of its own.
    const taken = new Set(response.outputs.map(colourOf));
    const curves = [...response.outputs, ...response.controls.filter((curve) => !taken.has(colourOf(curve)))];
    const entries = curves.map((curve) => ({ text: `━ ${curve.name}`, colour: colourOf(curve) }));
    part("legend")
        .selectAll("span")
        .data(previous ? [...entries, { text: "┅ before", colour: "var(--pale)" }] : entries)
        .join("span")
        .style("color", ({ colour }) => colour)
        .text(({ text }) => text);
}

/**
 * Gives the first output and the first control of a subsystem one colour, the second ones another, and so on.
 * @param {StepResponse} response
 * @returns {(curve: Curve) => string}
 */
function colours({ outputs, controls }) {
    const palette = d3.scaleOrdinal(d3.range(6).map((i) => `var(--curve${i})`));
    const byName = new Map();
    for (const curves of [outputs, controls]) {
        for (const [node, own] of d3.group(curves, (curve) => curve.node)) {
            own.forEach(({ name }, i) => byName.set(name, palette(`${i} ${node}`)));
        }
    }
    return ({ name }) => byName.get(name) ?? "var(--pale)";
}

/**
 * Poles that span decades get axes that are logarithmic away from the origin.
 * @param {Poles} poles
 * @param {Poles | undefined} previous
 */
function drawPoles(poles, previous) {
    const pairs = (/** @type {Poles | undefined} */ upper) =>
        d3.zip(upper?.real ?? [], upper?.imaginary ?? []).flatMap(([re, im]) =>
            im > 0
                ? [
                      [re, im],
                      [re, -im],
                  ]
                : [[re, im]],
        );
    const all = [...pairs(poles), ...pairs(previous)];
    const largest = d3.max(all, ([re, im]) => Math.hypot(re, im)) || 1;
    const smallest =
        d3.min(all, ([re, im]) => (Math.hypot(re, im) > 1e-9 * largest ? Math.hypot(re, im) : undefined)) ?? 1;
    const wide = largest > 100 * smallest;
    const unit = 10 ** Math.floor(Math.log10(smallest));
    const scale = () => (wide ? d3.scaleSymlog().constant(unit) : d3.scaleLinear());
    const pad = wide ? 2 : 1.15;
    const edge = wide ? unit / 2 : largest / 15;
    const top = pad * Math.max(edge, d3.max(all, ([, im]) => im) ?? 0);
    const x = scale().domain([
        pad * Math.min(-edge, d3.min(all, ([re]) => re) ?? 0),
        pad * Math.max(edge, d3.max(all, ([re]) => re) ?? 0),
    ]);
    const y = scale().domain([-top, top]);
    const svg = drawAxes("poles", x, y, (axis, most) =>
        wide ? decades(axis, unit, axis === x ? 40 : 15) : axis.ticks(most),
    );

    part("poles-title").text(poles.title + (wide ? ", log axes" : ""));
    svg.attr("aria-label", `${poles.title}. The rightmost has the real part ${tickText(d3.max(poles.real) ?? 0)}.`);
    svg.append("path")
        .attr("class", "zero")
        .attr("d", `M${x(0)},${y(top)}V${y(-top)}`);
    const crosses = (/** @type {number[][]} */ points) =>
        points.map(([re, im]) => `M${x(re) - 3},${y(im) - 3}l6,6m0,-6l-6,6`).join("");
    const grows = (/** @type {number[]} */ [re]) => re > 1e-9 * largest;
    svg.append("path")
        .attr("class", "pole previous")
        .attr("d", crosses(pairs(previous)));
    svg.append("path")
        .attr("class", "pole")
        .attr("d", crosses(pairs(poles).filter((pole) => !grows(pole))));
    svg.append("path")
        .attr("class", "pole growing")
        .attr("d", crosses(pairs(poles).filter(grows)));
}

/**
 * Returns 0, and the powers of ten that are at least this many pixels apart.
 * @param {d3.ScaleContinuousNumeric<number, number>} axis
 * @param {number} least
 * @param {number} apart
 */
function decades(axis, least, apart) {
    const ticks = [0];
    for (const end of axis.domain()) {
        let last = 0;
        for (let tick = Math.sign(end) * least; Math.abs(tick) <= Math.abs(end); tick *= 10) {
            if (Math.abs(axis(tick) - axis(last)) >= apart) {
                ticks.push((last = tick));
            }
        }
    }
    return ticks;
}
