"use strict";
// All that differs between the editors: how messages travel, and where the colours come from.

const vsCode = window.acquireVsCodeApi?.();

/** @param {FromPage} message */
function send(message) {
    if (vsCode) {
        vsCode.postMessage(JSON.stringify(message));
    } else {
        window.sendToEclipse?.(JSON.stringify(message));
    }
}

/** @param {(message: ToPage) => void} receive */
function connect(receive) {
    if (vsCode) {
        window.addEventListener("message", (event) => receive(JSON.parse(event.data)));
        send({ type: "ready" });
        return;
    }
    window.connectToEclipse = () => send({ type: "ready" });
    window.receiveFromEclipse = (base64) => {
        const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
        receive(JSON.parse(new TextDecoder().decode(bytes)));
    };
    window.setColours = (background, text) => {
        document.body.style.setProperty("--back", background);
        document.body.style.setProperty("--text", text);
        document.body.classList.toggle("dark", d3.lab(background).l < 50);
    };
}

/**
 * Returns an element of the page's markup.
 * @param {string} id
 * @returns {d3.Selection<HTMLElement, unknown, HTMLElement, unknown>}
 */
function part(id) {
    return d3.select(`#${id}`);
}

/** @param {string} id */
function sizeOf(id) {
    const { width = 0, height = 0 } = part(id).node()?.getBoundingClientRect() ?? {};
    return { width, height };
}
