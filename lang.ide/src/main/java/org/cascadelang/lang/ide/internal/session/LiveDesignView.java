package org.cascadelang.lang.ide.internal.session;

import com.google.common.util.concurrent.MoreExecutors;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import org.cascadelang.core.Result;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.SourceMap;
import org.cascadelang.lang.ide.frontend.DesignView;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.internal.explain.CheckedVersion;
import org.cascadelang.lang.ide.internal.text.Spans;
import org.cascadelang.lang.ide.internal.view.Slider;
import org.cascadelang.lang.ide.internal.view.Sliders;
import org.cascadelang.lang.ide.internal.view.ViewMessage;
import org.jspecify.annotations.Nullable;

/** Keeps a design view's page in step with a document, and does what the page asks. It does one thing at a time. */
@SuppressWarnings("FutureReturnValueIgnored") // Each outcome ends up on the page.
final class LiveDesignView implements DesignView, LiveDocument.Follower {
    private static final Set<String> EDITOR_COMMANDS =
            Set.of("generate", "lock", "updateLock", "simulate", "handoff", "export", "undo");

    private static final Duration EDIT_WAIT = Duration.ofSeconds(2);

    private final LiveDocument document;
    private final Host host;
    private final Executor turns;
    private final TrialSolver trials;
    private final ViewRenderer renderer;
    private final SliderPreview preview;
    private volatile boolean closed;
    private @Nullable DocumentVersion checked;
    private @Nullable DocumentVersion withSliders;
    private List<Slider> sliders = List.of();
    private @Nullable LockUpdate update;

    LiveDesignView(LiveDocument document, LiveWorkspace workspace, Host host) {
        this.document = document;
        this.host = host;
        Executor sequence = MoreExecutors.newSequentialExecutor(workspace.background());
        turns = work -> sequence.execute(() -> attempt(work));
        trials = new TrialSolver(workspace.newEngine(), workspace.background());
        renderer = new ViewRenderer(this::post, workspace.background(), turns);
        preview = new SliderPreview(document, trials, renderer, turns);
    }

    void start() {
        turns.execute(this::sendAll);
    }

    @Override
    public void replaced() {
        turns.execute(() -> {
            preview.end();
            endUpdate();
            renderer.outdate();
        });
    }

    @Override
    public void announced(DocumentVersion version) {
        turns.execute(() -> {
            checked = version;
            showText();
        });
    }

    @Override
    public void receive(String json) {
        turns.execute(() -> answer(ViewMessage.parse(json)));
    }

    @Override
    public void cursorMoved(int offset) {
        turns.execute(() -> sourceMap()
                .flatMap(map -> map.declarations().stream()
                        .filter(declaration -> declaration.whole().touches(offset))
                        .findFirst())
                .ifPresent(declaration -> post(ViewMessage.of("select").with("nodes", declaration.instances()))));
    }

    @Override
    public void previewLockUpdate() {
        turns.execute(() -> startUpdate(""));
    }

    @Override
    public void close() {
        closed = true;
        document.unfollow(this);
        turns.execute(() -> {
            preview.end();
            endUpdate();
            renderer.stop();
        });
    }

    private void answer(ViewMessage message) {
        switch (message.text("type")) {
            case "ready" -> sendAll();
            case "reveal" -> reveal(message.text("node"));
            case "excite" -> {
                renderer.choose(message.text("label"));
                document.setExcitation(message.text("label"));
                showAgain();
            }
            case "preview" -> slide(message, false);
            case "write" -> slide(message, true);
            case "endPreview" -> {
                preview.end();
                showAgain();
            }
            case "previewUpdate" -> startUpdate(message.text("only"));
            case "confirmUpdate" -> confirmUpdate();
            case "cancelUpdate" -> {
                endUpdate();
                showText();
            }
            case "command" ->
                Optional.of(message.text("name"))
                        .filter(EDITOR_COMMANDS::contains)
                        .ifPresent(host::run);
            default -> {}
        }
    }

    private void sendAll() {
        post(ViewMessage.of("reset"));
        withSliders = null;
        checked = document.latest();
        showAgain();
    }

    private void showAgain() {
        if (update != null) {
            showUpdate(update);
        }
        showText();
    }

    /** A version that has been replaced is passed over: the next one follows. */
    private void showText() {
        DocumentVersion version = checked;
        if (closed || version == null || !version.equals(document.latest())) {
            return;
        }
        if (update == null && !preview.isActive()) {
            version.known().ifPresent(outcome -> renderer.show(ViewRenderer.Subject.TEXT, outcome, ""));
        }
        slidersOf(version);
    }

    private List<Slider> slidersOf(DocumentVersion version) {
        if (!version.equals(withSliders)) {
            withSliders = version;
            sliders = version.onTree(Sliders::of);
            post(Slider.message(sliders));
        }
        return sliders;
    }

    private Optional<SourceMap> sourceMap() {
        return document.latest().known().flatMap(CheckedVersion::evaluation).map(Evaluation::sourceMap);
    }

    private void reveal(String node) {
        DocumentVersion version = document.latest();
        sourceMap()
                .flatMap(map -> map.declaration(node))
                .ifPresent(declaration -> host.reveal(version, Spans.of(declaration.name())));
    }

    private void slide(ViewMessage message, boolean write) {
        DocumentVersion version = document.latest();
        String value = message.text("value");
        Optional<Slider> slider = slidersOf(version).stream()
                .filter(each -> each.id().equals(message.text("id")))
                .findFirst();
        Optional<Edit> edit = slider.flatMap(found -> found.setTo(value));
        endUpdate();
        if (edit.isPresent() && !write) {
            preview.show(version, edit.get(), slider.orElseThrow().label() + " " + value);
            return;
        }
        preview.end();
        if (edit.isPresent() && !value.equals(slider.orElseThrow().value())) {
            renderer.outdate();
            host.edit(version, edit.get());
            document.background().after(EDIT_WAIT, () -> turns.execute(() -> showIfUnedited(version)));
        } else {
            showIfUnedited(version);
        }
    }

    /** The editor may refuse an edit, as it does in a file that is read-only. The slider then goes back. */
    private void showIfUnedited(DocumentVersion version) {
        if (version.equals(document.latest())) {
            withSliders = null;
            showText();
        }
    }

    private void startUpdate(String only) {
        preview.end();
        endUpdate();
        update = new LockUpdate(document.latest(), only, trials);
        showUpdate(update);
    }

    private void showUpdate(LockUpdate shown) {
        renderer.outdate();
        post(ViewMessage.of("update").with("stage", "designing"));
        shown.design()
                .thenAcceptAsync(
                        outcome -> {
                            if (shown.equals(update)) {
                                renderer.show(ViewRenderer.Subject.LOCK, outcome, "");
                                post(outcome.result()
                                        .filter(Result::isCertified)
                                        .map(result -> ViewMessage.of("update")
                                                .with("stage", "ready")
                                                .with("difference", shown.difference(result)))
                                        .orElseGet(
                                                () -> ViewMessage.of("update").with("stage", "failed")));
                            }
                        },
                        turns);
    }

    private void confirmUpdate() {
        LockUpdate agreed = update;
        if (agreed != null) {
            try {
                post(ViewMessage.of("notice").with("text", agreed.write()));
                host.wrote(agreed.path());
            } finally {
                endUpdate();
                showText();
            }
        }
    }

    private void endUpdate() {
        if (update != null) {
            update.cancel();
            update = null;
            post(ViewMessage.of("update").with("stage", "none"));
        }
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (RefusedException refusal) {
            post(ViewMessage.of("notice").with("text", String.valueOf(refusal.getMessage())));
        }
    }

    private void post(ViewMessage message) {
        if (!closed) {
            host.post(message.json());
        }
    }
}
