// Keeps what the page shows, and marks each part that no longer belongs to the text.

/** Most edits are answered sooner. Fading the page for those would only make it flicker. */
const QUIET_MS = 200;

function emptyState() {
    return {
        /** @type {DesignMessage | undefined} */ design: undefined,
        /** @type {Network | undefined} The last one, which outlasts a text with errors. */ network: undefined,
        /** @type {PlotsMessage | undefined} */ plots: undefined,
        /** @type {PlotsMessage | undefined} The text's own last plots with a response. */ baseline: undefined,
        /** @type {PlotsMessage | undefined} The faint trace. */ previous: undefined,
        /** @type {NetworkNode[]} */ selected: [],
        /** @type {UpdateMessage["stage"]} */ update: "none",
        designIsCurrent: false,
        plotsAreCurrent: false,
        figuresAreCurrent: false,
        reason: "",
    };
}

let state = emptyState();
/** @type {number | undefined} */
let fading;

const diagram = new NetworkDiagram((nodes) => {
    state.selected = nodes;
    showSelection();
    showPlots();
});

/** @param {ToPage} message */
function receive(message) {
    switch (message.type) {
        case "reset":
            return reset();
        case "pending":
            state.designIsCurrent = state.plotsAreCurrent = state.figuresAreCurrent = false;
            state.reason = message.reason ?? "";
            return markSoon();
        case "design":
            return takeDesign(message);
        case "plots":
            return takePlots(message);
        case "figures":
            state.figuresAreCurrent = true;
            showFigures("plot-figures", message.figures);
            return mark();
        case "sliders":
            return showSliders(message.sliders);
        case "select":
            // Going to the text of one instance of a loop puts the cursor on the declaration of all.
            return diagram.selected.length === 1 && message.nodes.includes(diagram.selected[0])
                ? undefined
                : diagram.select(message.nodes);
        case "update":
            return showUpdate(message);
        case "notice":
            return showText("notice", message.text);
    }
}

function reset() {
    state = emptyState();
    diagram.selected = [];
    diagram.show({ name: "", locked: false, hasRanges: false, nodes: [], links: [], figures: [] });
    part("name").text("");
    part("verdict").attr("class", null).text("checking");
    showFigures("design-figures", []);
    showFigures("plot-figures", []);
    showSliders([]);
    showUpdate({ type: "update", stage: "none" });
    showText("detail", "");
    showWarnings([]);
    showText("notice", "");
    mark();
}

/** @param {DesignMessage} design */
function takeDesign(design) {
    Object.assign(state, { design, network: design.network ?? state.network, designIsCurrent: true, reason: "" });
    // Plots follow each design, if only to confirm those that are shown.
    state.plotsAreCurrent = state.figuresAreCurrent = false;
    part("verdict").attr("class", design.verdict).attr("title", design.detail).text(design.label);
    showText("detail", design.verdict === "certified" || design.solving ? "" : design.detail);
    showWarnings(design.warnings);
    if (design.network) {
        const { name, locked, hasRanges, figures } = design.network;
        part("nominal-note").property("hidden", !hasRanges);
        part("name").text(name);
        showFigures("design-figures", figures);
        diagram.show(design.network);
        if (design.subject === "text") {
            part("lock").property(
                "hidden",
                locked && design.network.nodes.every(({ role }) => role === "locked" || role === "foreign"),
            );
            part("update-lock").property("hidden", !locked);
            part("locked-note").property("hidden", !locked);
        }
    }
    mark(false);
    markSoon();
}

/** @param {PlotsMessage} plots */
function takePlots(plots) {
    const { baseline } = state;
    if (plots.subject !== "text") {
        state.plots = plots;
    } else {
        const same = JSON.stringify(baseline?.response) === JSON.stringify(plots.response);
        state.previous = same ? state.previous : baseline;
        state.baseline = plots.response ? plots : baseline;
        state.plots = plots;
    }
    state.plotsAreCurrent = true;
    showPlots();
    showSelection();
    mark();
}

function showPlots() {
    const { plots } = state;
    const previous = plots?.subject === "text" ? state.previous : state.baseline;
    const response = plots?.response;

    showText("no-response", plots?.noResponse ?? "");
    part("response").property("hidden", !response);
    part("controls-section").property("hidden", !response?.controls.length);
    part("poles-section").property("hidden", !plots?.poles);
    if (response) {
        part("excitation")
            .selectAll("option")
            .data(response.excitations)
            .join("option")
            .text(({ label }) => label);
        part("excitation").property("value", response.excitation);
        drawResponse(response, previous?.response, new Set(state.selected.map(({ name }) => name)));
    }
    if (plots?.poles) {
        drawPoles(plots.poles, previous?.poles);
    }
}

function showSelection() {
    const [first, ...others] = state.selected;
    const text = !first
        ? ""
        : others.length > 0
          ? `${first.name} and ${others.length} more`
          : `${first.name}: ${first.label}`;
    const single = first && others.length === 0 ? first : undefined;
    part("selection")
        .text(text)
        .attr("title", single?.meaning ?? null);

    const response = state.plots?.response;
    const here = response?.excitations.filter(({ node }) => node === single?.name).map(({ label }) => label) ?? [];
    part("excite-here")
        .property("hidden", here.length === 0 || here.includes(response?.excitation ?? ""))
        .on("click", () => send({ type: "excite", label: here[0] }));
    part("update-only")
        .property("hidden", !single || state.update === "designing")
        .text(`Only ${single?.name}`)
        .on("click", () => send({ type: "previewUpdate", only: single?.name ?? "" }));
}

/** @param {UpdateMessage} update */
function showUpdate({ stage, difference }) {
    const summaries = {
        none: "",
        designing: "Designing the gains anew. Nothing is written until you agree.",
        failed: "The new design has no certificate, so the lock stays as it is.",
        ready: `If you write the lock: ${difference?.summary}${difference?.more ? ` ${difference.more} more gains differ than are listed.` : ""}`,
    };
    const opens = state.update === "none" && stage !== "none";
    state.update = stage;
    part("update").property("hidden", stage === "none");
    part("update-summary").text(summaries[stage]);
    part("update-confirm").property("disabled", stage !== "ready");
    part("update-scroll").property("hidden", !difference?.blocks.length);
    const rows = part("update-blocks")
        .html("")
        .selectAll("tr")
        .data(difference?.blocks ?? [])
        .join("tr");
    rows.append("th").text(({ name }) => name);
    const cells = rows.append("td");
    cells
        .append("pre")
        .attr("class", "before")
        .text(({ before }) => before);
    cells.append("pre").text(({ after }) => after);
    showSelection();
    if (opens) {
        showText("notice", "");
        document.querySelector("main")?.scrollTo(0, 0);
    }
}

/**
 * @param {string} id
 * @param {Figure[]} figures
 */
function showFigures(id, figures) {
    const tiles = part(id)
        .html("")
        .selectAll("div")
        .data(figures)
        .join("div")
        .attr("title", ({ meaning }) => meaning);
    tiles.append("dt").text(({ name }) => name);
    tiles.append("dd").text(({ value }) => value);
}

/**
 * @param {string} id
 * @param {string} text
 */
function showText(id, text) {
    part(id)
        .text(text)
        .property("hidden", text === "");
}

/** @param {string[]} warnings */
function showWarnings(warnings) {
    part("warnings")
        .selectAll("p")
        .data(warnings)
        .join("p")
        .attr("title", String)
        .text((warning) => `⚠ ${warning}`);
}

function markSoon() {
    fading ??= window.setTimeout(mark, QUIET_MS);
}

/** @param {boolean} plotsToo whether the plots have had their time to arrive */
function mark(plotsToo = true) {
    const { design, designIsCurrent, plotsAreCurrent } = state;
    d3.select("h1").classed("stale", design !== undefined && !designIsCurrent);
    d3.selectAll("#design, #design-figures, #warnings").classed("stale", !designIsCurrent || !design?.network);
    if (plotsToo) {
        clearTimeout(fading);
        fading = undefined;
        part("plots").classed("stale", !plotsAreCurrent);
        part("plot-figures").classed("stale", !state.figuresAreCurrent);
    }
    part("state").text(stateText(plotsToo)).attr("title", stateText(plotsToo));
}

/** @param {boolean} plotsToo */
function stateText(plotsToo) {
    const { design, designIsCurrent, plotsAreCurrent, network, reason } = state;
    if (!design || !designIsCurrent) {
        return reason ? `out of date: ${reason}` : design ? "out of date, updating…" : "";
    }
    if (design.subject !== "text") {
        return design.subject === "lock" ? "preview of the update" : `preview: ${design.note}`;
    }
    if (!design.network) {
        return network ? "the faded parts are out of date" : "";
    }
    const behind = !plotsAreCurrent ? "plots" : state.figuresAreCurrent ? "" : "figures";
    return plotsToo && behind && state.plots ? `${behind} out of date, updating…` : "";
}

d3.selectAll("[data-command]").on("click", function () {
    showText("notice", "");
    send({ type: "command", name: d3.select(this).attr("data-command") });
});
part("excitation").on("change", () => send({ type: "excite", label: part("excitation").property("value") }));
part("update-confirm").on("click", () => send({ type: "confirmUpdate" }));
part("update-cancel").on("click", () => send({ type: "cancelUpdate" }));
d3.select(window).on(
    "keydown",
    (event) => {
        if (event.key === "z" && (event.ctrlKey || event.metaKey)) {
            // VS Code would undo as well, in whatever has the keyboard by then.
            event.stopImmediatePropagation();
            event.preventDefault();
            send({ type: "command", name: "undo" });
        }
    },
    { capture: true },
);
part("notice").on("click", () => showText("notice", ""));

// The width also changes when a scroll bar comes or goes.
new ResizeObserver(() => state.network && diagram.show(state.network)).observe(part("figures").node() ?? document.body);
window.addEventListener("resize", showPlots);
connect(receive);
