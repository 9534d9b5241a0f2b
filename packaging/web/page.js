// Starts the program, and does for it what only a page can. app/browser is the other side.
"use strict";

window.polystepPage = (() => {
    const byId = (id) => document.getElementById(id);
    // Taken before the program adds its own elements.
    const wholePage = "<!doctype html>\n" + document.documentElement.outerHTML;
    let program = null;
    let presenting = false;
    let lastKey = null;
    let wouldLoseWork = false;

    function fromBase64(text) {
        if (Uint8Array.fromBase64)
            return Uint8Array.fromBase64(text);
        const characters = atob(text);
        const bytes = new Uint8Array(characters.length);
        for (let i = 0; i < bytes.length; ++i)
            bytes[i] = characters.charCodeAt(i);
        return bytes;
    }

    // Where storage is forbidden, even naming it throws. Qt keeps its settings there, and so gets a stand-in.
    function hasStorage(name) {
        try {
            window[name].setItem("polystep", "");
            window[name].removeItem("polystep");
            return true;
        } catch {
            const items = new Map();
            Object.defineProperty(window, name, {value: {
                get length() { return items.size; },
                key: (index) => [...items.keys()][index] ?? null,
                getItem: (key) => items.get(key) ?? null,
                setItem: (key, value) => { items.set(key, String(value)); },
                removeItem: (key) => { items.delete(key); },
            }});
            return false;
        }
    }
    const storageLasts = hasStorage("localStorage") & hasStorage("sessionStorage");

    // Each address keeps its own work, so that two lessons on one site do not meet.
    function storageKey() {
        let hash = 0;
        for (const character of location.hash + byId("lesson").textContent)
            hash = Math.imul(hash, 31) + character.codePointAt(0) | 0;
        return `polystep work ${location.pathname} ${hash}`;
    }

    function download(name, content) {
        const link = document.createElement("a");
        link.href = URL.createObjectURL(new Blob([content], {type: "application/octet-stream"}));
        link.download = name;
        link.click();
        setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    }

    function offerSource() {
        if (location.hash === "#source")
            download("polystep-source.tar.xz", fromBase64(byId("source").textContent));
    }

    function copyText(text) {
        const copyThroughSelection = () => {
            const focus = document.activeElement;
            const area = document.body.appendChild(document.createElement("textarea"));
            area.value = text;
            area.select();
            const copied = document.execCommand("copy");
            area.remove();
            focus?.focus();
            if (!copied)
                prompt("PolyStep", text);
        };
        if (navigator.clipboard)
            navigator.clipboard.writeText(text).catch(copyThroughSelection);
        else
            copyThroughSelection();
    }

    function fail(cause) {
        showProblem(`PolyStep has stopped: ${cause}. Reload the page to go on.`,
                    `PolyStep 已停止：${cause}。请重新加载页面。`);
    }

    // Qt draws each of its windows, menus too, as an element in a tree of its own.
    function mendWindows() {
        const tree = byId("screen").firstElementChild.shadowRoot;
        tree.appendChild(document.createElement("style")).textContent = `
            .title-bar > .image-button:first-child { display: none; }
            .window-name { font: 600 14px system-ui, sans-serif; color: #1b222e; padding-left: 6px; }`;
        // Qt would look for a shortcut Shift+? where Shift is only the way to type the ?.
        addEventListener("keydown", (event) => {
            if (/^[\p{P}\p{S}\p{N}]$/u.test(event.key))
                Object.defineProperty(event, "shiftKey", {value: false});
        }, true);
        // When a submenu closes, the focus falls out of that tree, and keys would reach nothing.
        addEventListener("keydown", (event) => {
            if (event.target !== document.body)
                return;
            const open = [...tree.querySelectorAll(".qt-window")].filter((each) => each.style.display !== "none");
            const canvas = open.sort((a, b) => b.style.zIndex - a.style.zIndex)[0].querySelector("canvas");
            canvas.focus();
            if (!canvas.dispatchEvent(new KeyboardEvent(event.type, event)))
                event.preventDefault();
        });
    }

    async function start() {
        const parts = [...document.querySelectorAll(".program")].map((part) => fromBase64(part.textContent));
        const unpacked = new Blob(parts).stream().pipeThrough(new DecompressionStream("gzip"));
        const module = await WebAssembly.compileStreaming(
            new Response(unpacked, {headers: {"Content-Type": "application/wasm"}}));
        showProgress(0.9);
        program = await polystep_entry({
            qtContainerElements: [byId("screen")],
            onAbort: fail,
            instantiateWasm(imports, receive) {
                WebAssembly.instantiate(module, imports).then(receive).catch(fail);
                return {};
            },
        });
        byId("start").style.display = "none";
        mendWindows();

        addEventListener("hashchange", () => {
            offerSource();
            program.tell("linkChanged", null);
        });
        document.addEventListener("fullscreenchange", () => {
            if (!document.fullscreenElement)
                program.tell("leftFullScreen", null);
        });
        document.addEventListener("visibilitychange", () => program.leaving());
        addEventListener("beforeunload", (event) => {
            program.leaving();
            if (wouldLoseWork)
                event.preventDefault();
        });
    }

    if (browserIsNewEnough) {
        offerSource();
        setTimeout(() => start().catch(fail));
    }

    return {
        download,
        fragment: () => location.hash === "#source" ? "" : location.hash.slice(1),
        lessonInside: () => byId("lesson").textContent,
        setLeastWidth(pixels) { byId("screen").style.minWidth = pixels + "px"; },
        say(text) { byId("caption").textContent = text; },

        downloadPage(name, lesson) {
            download(name, wholePage.replace(/(id="lesson">)[^<]*/, (_, tag) => tag + lesson));
        },

        // Says whether the link leads to a file on this computer.
        copyLink(fragment) {
            copyText(location.href.split("#")[0] + "#" + fragment);
            return location.protocol === "file:";
        },

        pickFiles(suffixes, several, mostBytes) {
            const input = document.createElement("input");
            Object.assign(input, {type: "file", accept: suffixes, multiple: several});
            input.onchange = async () => program.tell("picked", await Promise.all([...input.files].map(
                async (file) => ({name: file.name, bytes: new Uint8Array(await file.slice(0, mostBytes).arrayBuffer())}))));
            input.click();
        },

        // A frame that may not fill the screen still presents within itself.
        setFullScreen(wanted) {
            if (presenting === wanted)
                return;
            presenting = wanted;
            if (wanted)
                document.documentElement.requestFullscreen?.().catch(() => {});
            else if (document.fullscreenElement)
                document.exitFullscreen();
        },

        // What is on screen is kept for this tab. An unsaved lesson also outlasts the tab.
        keep(screen, lesson, unsaved) {
            const work = JSON.stringify({screen, lesson});
            try {
                localStorage.removeItem(lastKey ?? storageKey());
                lastKey = storageKey();
                if (unsaved)
                    localStorage.setItem(lastKey, work);
                sessionStorage.setItem(lastKey, work);
                wouldLoseWork = unsaved && !storageLasts;
            } catch {
                wouldLoseWork = unsaved;
            }
        },
        cannotKeep(unsaved) { wouldLoseWork = unsaved; },
        kept() {
            const returns = performance.getEntriesByType("navigation")[0]?.type !== "navigate";
            const work = (returns && sessionStorage.getItem(storageKey())) || localStorage.getItem(storageKey());
            try {
                return JSON.parse(work);
            } catch {
                return null;
            }
        },
    };
})();
