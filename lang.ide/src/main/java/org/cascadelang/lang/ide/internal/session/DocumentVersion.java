package org.cascadelang.lang.ide.internal.session;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.deploy.LockRevision;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.evaluation.ProbedValue;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.ide.frontend.CodeSettings;
import org.cascadelang.lang.ide.frontend.DocumentStatus;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.EditorProblem;
import org.cascadelang.lang.ide.frontend.FileSpan;
import org.cascadelang.lang.ide.frontend.Fold;
import org.cascadelang.lang.ide.frontend.GeneratedCode;
import org.cascadelang.lang.ide.frontend.Hint;
import org.cascadelang.lang.ide.frontend.Hover;
import org.cascadelang.lang.ide.frontend.OutputKind;
import org.cascadelang.lang.ide.frontend.Proposal;
import org.cascadelang.lang.ide.frontend.QuickFix;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Symbol;
import org.cascadelang.lang.ide.frontend.Token;
import org.cascadelang.lang.ide.internal.assist.ProposalProvider;
import org.cascadelang.lang.ide.internal.explain.CheckedVersion;
import org.cascadelang.lang.ide.internal.explain.Hints;
import org.cascadelang.lang.ide.internal.explain.ResultHover;
import org.cascadelang.lang.ide.internal.explain.Statuses;
import org.cascadelang.lang.ide.internal.explain.TextHovers;
import org.cascadelang.lang.ide.internal.navigate.Navigation;
import org.cascadelang.lang.ide.internal.text.Folds;
import org.cascadelang.lang.ide.internal.text.LexicalTokens;
import org.cascadelang.lang.ide.internal.text.Reformatting;
import org.cascadelang.lang.ide.internal.text.Spans;
import org.cascadelang.lang.ide.internal.tree.Outline;
import org.cascadelang.lang.ide.internal.tree.ParsedDocument;

/** One text of a document. Its evaluation and its syntax tree are each made once, by whoever first needs them. */
final class DocumentVersion implements Snapshot {
    private static final AtomicLong REVISIONS = new AtomicLong();

    private final long revision = REVISIONS.incrementAndGet();
    private final SourceText source;
    private final boolean onDisk;
    private final LiveWorkspace workspace;
    private final Supplier<String> excitation;
    private final WorkspaceFiles files;
    private final TrackedFileAccess reads;
    private final BackgroundThreads threads;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final CompletableFuture<Void> retired = new CompletableFuture<>();
    private final CompletableFuture<CheckedVersion> settled = new CompletableFuture<>();
    private final Supplier<Optional<CheckedVersion>> checked = Suppliers.memoize(this::check);
    private final Supplier<ParsedDocument> tree;
    private volatile Optional<CheckedVersion> latest = Optional.empty();
    private volatile Optional<CheckedVersion> untuned = Optional.empty();

    /** Takes a way to ask which excitation the design view plots. */
    DocumentVersion(Optional<Path> file, String text, LiveWorkspace workspace, Supplier<String> excitation) {
        this.workspace = workspace;
        this.excitation = excitation;
        files = workspace.files();
        threads = workspace.background();
        onDisk = file.isPresent();
        source = new SourceText(file.orElseGet(files::untitled), text);
        reads = new TrackedFileAccess(files);
        tree = Suppliers.memoize(() -> new ParsedDocument(source, reads));
    }

    /** Returns the request for a text in this one's place. */
    EvaluationRequest requestFor(String text) {
        EvaluationRequest request =
                EvaluationRequest.of(source.path(), text).withFiles(reads).allowingLibrary();
        return onDisk ? request : request.ignoringLock();
    }

    SourceText source() {
        return source;
    }

    TrackedFileAccess reads() {
        return reads;
    }

    /** Returns true to the first caller, who is to take this version through its stages. */
    boolean claim() {
        return !claimed.getAndSet(true);
    }

    /** Returns what the text says without the solver, or nothing if it was replaced before that was known. */
    Optional<CheckedVersion> checked() {
        return checked.get();
    }

    private Optional<CheckedVersion> check() {
        try {
            return Optional.of(
                    CheckedVersion.checked(Evaluator.evaluate(requestFor(text()), BackgroundThreads.until(retired))));
        } catch (CancellationException replaced) {
            return Optional.empty();
        } catch (RuntimeException | Error fault) {
            return Optional.of(CheckedVersion.failed(source, Optional.empty(), fault));
        }
    }

    /** Records the solver's answer, or a later addition to it. */
    void settle(CheckedVersion outcome) {
        latest = Optional.of(outcome);
        settled.complete(outcome);
    }

    /** Records a design that is only shown. Whatever is written waits for the tuned one. */
    void noteUntuned(CheckedVersion outcome) {
        untuned = Optional.of(outcome);
    }

    CompletableFuture<CheckedVersion> settled() {
        return settled.thenApply(first -> latest.orElse(first));
    }

    /** Cancels whatever still waits for this version. */
    void retire() {
        retired.cancel(false);
        settled.cancel(false);
    }

    Optional<CheckedVersion> known() {
        return latest.or(() -> untuned).or(this::checked);
    }

    /** Runs work once the solver has answered, unless this version is replaced or the future is cancelled first. */
    @SuppressWarnings("FutureReturnValueIgnored") // Each outcome ends up in the answer.
    private <T> CompletableFuture<T> whenSettled(BiFunction<CheckedVersion, Monitor, T> work) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        settled().whenComplete((outcome, cancelled) -> {
            if (outcome == null || retired.isDone()) {
                answer.cancel(false);
            } else {
                threads.fulfil(answer, monitor -> work.apply(outcome, monitor));
            }
        });
        return answer;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It only cancels.
    private <T> CompletableFuture<T> whileCurrent(CompletableFuture<T> answer) {
        retired.whenComplete((never, cancelled) -> answer.cancel(false));
        return answer;
    }

    <T> T onTree(Function<ParsedDocument, T> question) {
        synchronized (tree) {
            return question.apply(tree.get());
        }
    }

    private <T> T navigate(Function<Navigation, T> question) {
        return onTree(parsed -> question.apply(new Navigation(parsed, files, files::sourcesNear)));
    }

    private List<FileSpan> seen(List<org.cascadelang.lang.frontend.source.Location> places) {
        return places.stream().map(place -> Spans.seenFrom(source, place)).toList();
    }

    @Override
    public String text() {
        return source.text();
    }

    @Override
    public long revision() {
        return revision;
    }

    @Override
    public List<EditorProblem> problems() {
        return known().map(CheckedVersion::problems).orElse(List.of()).stream()
                .map(problem -> EditorProblems.of(source, problem))
                .toList();
    }

    @Override
    public DocumentStatus status() {
        return known().map(CheckedVersion::status).orElse(Statuses.SOLVING);
    }

    @Override
    public Set<Path> dependencies() {
        return known().flatMap(CheckedVersion::evaluation)
                .map(Evaluation::dependencies)
                .orElse(Set.of());
    }

    @Override
    public CompletableFuture<List<Hint>> hints() {
        return whenSettled((outcome, monitor) -> Hints.of(outcome));
    }

    @Override
    public List<Hint> hintsSoFar() {
        return latest.or(() -> untuned).map(Hints::of).orElse(List.of());
    }

    @Override
    public CompletableFuture<Optional<Hover>> hover(int offset) {
        Optional<Evaluation> evaluation = known().flatMap(CheckedVersion::evaluation);
        Optional<ResultHover> solved = evaluation.flatMap(known -> resultHover(known, offset));
        if (solved.isPresent()) {
            return whenSettled((outcome, monitor) -> solved.map(hover -> hover.of(outcome)));
        }
        CompletableFuture<Optional<Hover>> answer = new CompletableFuture<>();
        threads.fulfil(answer, monitor -> {
            IntFunction<Optional<ProbedValue>> samples =
                    at -> evaluation.flatMap(known -> Evaluator.sample(known, at, monitor));
            return onTree(parsed -> new TextHovers(parsed, samples).at(offset));
        });
        return whileCurrent(answer);
    }

    private Optional<ResultHover> resultHover(Evaluation evaluation, int offset) {
        return evaluation
                .network()
                .flatMap(network -> ResultHover.onDeclaration(evaluation.sourceMap(), offset)
                        .or(() -> onTree(parsed -> parsed.mentionAt(offset))
                                .flatMap(use -> ResultHover.onUse(network, use))));
    }

    @Override
    public List<Proposal> proposals(int offset) {
        return onTree(parsed -> ProposalProvider.at(parsed, offset));
    }

    @Override
    public List<QuickFix> fixes(Span span) {
        return known().map(outcome -> onTree(parsed -> EditorProblems.fixes(parsed, outcome, span)))
                .orElse(List.of());
    }

    @Override
    public Optional<FileSpan> definition(int offset) {
        return navigate(names -> names.definition(offset)).map(place -> Spans.seenFrom(source, place));
    }

    @Override
    public List<FileSpan> references(int offset) {
        return seen(navigate(names -> names.references(offset)));
    }

    @Override
    public List<Span> occurrences(int offset) {
        return navigate(names -> names.occurrences(offset)).stream()
                .map(Spans::of)
                .toList();
    }

    @Override
    public Optional<Span> renameable(int offset) {
        return navigate(names -> names.renameable(offset)).map(Spans::of);
    }

    @Override
    public List<FileSpan> rename(int offset, String newName) {
        return seen(navigate(names -> names.rename(offset, newName)));
    }

    @Override
    public List<Symbol> outline() {
        return onTree(Outline::of);
    }

    @Override
    public List<Fold> folds() {
        return Folds.of(source);
    }

    @Override
    public List<Edit> format() {
        return Reformatting.of(source);
    }

    @Override
    public List<Token> tokens() {
        Map<Integer, Token> byOffset = new TreeMap<>();
        LexicalTokens.of(text()).forEach(token -> byOffset.put(token.span().offset(), token));
        onTree(ParsedDocument::mentions)
                .forEach(name ->
                        byOffset.putIfAbsent(name.place().start(), new Token(Spans.of(name.place()), name.kind())));
        return List.copyOf(byOffset.values());
    }

    @Override
    public CompletableFuture<GeneratedCode> generate(CodeSettings settings) {
        return whenSettled((outcome, monitor) -> DesignOutputs.controllers(outcome, source.path(), settings, monitor));
    }

    @Override
    public CompletableFuture<String> lock() {
        return whenSettled((outcome, monitor) -> pin(outcome, lockRevision()));
    }

    LockRevision lockRevision() {
        if (!onDisk) {
            throw new RefusedException("A lock stands beside its file, so save this text first.");
        }
        return LockRevision.of(source.path());
    }

    /** Replaces the lock, unless a file that this version has read is no longer as it was. */
    String pin(CheckedVersion outcome, LockRevision old) {
        if (retired.isDone() || reads.changedOnDisk()) {
            throw new RefusedException("Nothing was locked, since the plant or its lock has just changed. Try again.");
        }
        String summary = DesignOutputs.lock(outcome, old);
        workspace.fileChanged(old.path());
        return summary;
    }

    @Override
    public CompletableFuture<String> write(OutputKind kind, Path file) {
        return whenSettled((outcome, monitor) -> DesignOutputs.write(outcome, kind, file, excitation.get(), monitor));
    }

    @Override
    public CompletableFuture<String> report() {
        return whileCurrent(whenSettled(DesignOutputs::report));
    }
}
