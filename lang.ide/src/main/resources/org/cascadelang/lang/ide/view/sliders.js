// Moving a slider previews its value. Letting go, or a pause in the keys, writes it into the text.

const STEPS_PER_DECADE = 20;
const KEY_PAUSE_MS = 500;

/** The positions of one slider: a tenth to ten times a number, whole numbers for a count, or -1 to 1 around a zero. */
class SliderScale {
    /**
     * @param {number} centre
     * @param {boolean} whole
     */
    constructor(centre, whole) {
        this.centre = centre;
        this.whole = whole;
        this.min = whole ? Math.min(1, centre) : -STEPS_PER_DECADE;
        this.max = whole ? Math.max(10, 2 * centre) : STEPS_PER_DECADE;
    }

    /** @param {number} position */
    valueAt(position) {
        const share = position / STEPS_PER_DECADE;
        if (this.whole || position === 0) {
            return this.whole ? position : this.centre;
        }
        return this.centre === 0 ? share : Number((this.centre * 10 ** share).toPrecision(3));
    }

    /** @param {number} value */
    positionOf(value) {
        const share = this.centre === 0 ? value : Math.log10(value / this.centre);
        return Math.round(this.whole ? value : share * STEPS_PER_DECADE);
    }

    /**
     * Returns whether a value leaves room to move both ways. If not, the slider is centred on it anew.
     * @param {number} value
     */
    holds(value) {
        const position = this.positionOf(value);
        return position < this.max && (position > this.min || (this.whole && position === this.min));
    }
}

/** @param {number} value */
function numberText(value) {
    const size = Math.abs(value);
    return size === 0 || (size >= 1e-3 && size < 1e6) ? String(value) : value.toExponential().replace("e+", "e");
}

class SliderRow {
    /** @type {number | undefined} Waits for the next key. */
    timer;
    moved = false;
    byKey = false;
    abandoned = false;

    /** @param {Slider} slider */
    constructor(slider) {
        this.slider = slider;
        this.scale = new SliderScale(Number(slider.value), slider.whole);
        this.element = document.createElement("label");
        this.element.className = "slider";
        this.input = Object.assign(document.createElement("input"), { type: "range" });
        this.output = document.createElement("output");
        this.element.append(
            Object.assign(document.createElement("span"), { textContent: slider.label, title: slider.label }),
            this.output,
            this.input,
        );
        this.input.setAttribute("aria-label", `${slider.group}: ${slider.label}`);
        this.output.setAttribute("aria-hidden", "true");

        this.input.addEventListener("pointerdown", () => (this.byKey = this.abandoned = false));
        this.input.addEventListener("keydown", (event) => this.press(event.key));
        this.input.addEventListener("input", () => this.preview());
        this.input.addEventListener("change", () => this.release());
        // A drag that ends where it began is no change, but it has a preview to end.
        this.input.addEventListener("pointerup", () => this.release());
        this.input.addEventListener("blur", () => this.write());
    }

    /** @param {Slider} slider */
    show(slider) {
        this.slider = slider;
        if (this.moved) {
            return;
        }
        const value = Number(slider.value);
        if (!this.scale.holds(value) || this.scale.whole !== slider.whole) {
            this.scale = new SliderScale(value, slider.whole);
        }
        this.input.min = String(this.scale.min);
        this.input.max = String(this.scale.max);
        this.input.valueAsNumber = this.scale.positionOf(value);
        this.display(slider.value);
    }

    /** @param {string} value */
    display(value) {
        this.output.textContent = value;
        this.input.setAttribute("aria-valuetext", value);
    }

    /** Where it started, a slider has the very number of the text. */
    value() {
        const position = this.input.valueAsNumber;
        const unmoved = position === this.scale.positionOf(Number(this.slider.value));
        return unmoved ? this.slider.value : numberText(this.scale.valueAt(position));
    }

    /** @param {string} key */
    press(key) {
        if (key !== "Escape") {
            this.byKey = true;
            this.abandoned = false;
        } else if (this.moved) {
            this.moved = false;
            this.abandoned = true;
            this.show(this.slider);
            send({ type: "endPreview" });
        }
    }

    preview() {
        if (this.abandoned) {
            this.show(this.slider);
            return;
        }
        this.moved = true;
        this.display(this.value());
        send({ type: "preview", id: this.slider.id, value: this.value() });
    }

    release() {
        clearTimeout(this.timer);
        this.timer = window.setTimeout(() => this.write(), this.byKey ? KEY_PAUSE_MS : 0);
    }

    write() {
        if (this.moved) {
            this.moved = false;
            send({ type: "write", id: this.slider.id, value: this.value() });
        }
    }
}

/** @type {Map<string, SliderRow>} */
let sliderRows = new Map();

/**
 * Rows that stay keep their elements, and with them the keyboard and their scale.
 * @param {Slider[]} sliders
 */
function showSliders(sliders) {
    const before = sliderRows;
    sliderRows = new Map(sliders.map((slider) => [slider.id, before.get(slider.id) ?? new SliderRow(slider)]));
    sliders.forEach((slider) => sliderRows.get(slider.id)?.show(slider));
    part("tuning").property("hidden", sliders.length === 0);
    if (String([...before.keys()]) !== String([...sliderRows.keys()])) {
        const groups = part("sliders")
            .html("")
            .selectAll("div")
            .data(d3.group(sliderRows.values(), (row) => row.slider.group));
        groups
            .join("div")
            .attr("class", "group")
            .call((group) => group.append("h2").text(([name]) => name))
            .selectAll("label")
            .data(([, rows]) => rows)
            .join((enter) => enter.append((row) => row.element));
    }
}
