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
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.ide.internal.api.Edit;
import org.cascadelang.lang.ide.internal.api.Fix;
import org.cascadelang.lang.ide.internal.api.Fold;
import org.cascadelang.lang.ide.internal.api.Generated;
import org.cascadelang.lang.ide.internal.api.Hint;
import org.cascadelang.lang.ide.internal.api.Hover;
import org.cascadelang.lang.ide.internal.api.Location;
import org.cascadelang.lang.ide.internal.api.Problem;
import org.cascadelang.lang.ide.internal.api.Proposal;
import org.cascadelang.lang.ide.internal.api.Snapshot;
import org.cascadelang.lang.ide.internal.api.Span;
import org.cascadelang.lang.ide.internal.api.Status;
import org.cascadelang.lang.ide.internal.api.Symbol;
import org.cascadelang.lang.ide.internal.api.Token;
import org.cascadelang.lang.ide.internal.assist.Completion;
import org.cascadelang.lang.ide.internal.explain.Hints;
import org.cascadelang.lang.ide.internal.explain.Outcome;
import org.cascadelang.lang.ide.internal.explain.ResultHover;
import org.cascadelang.lang.ide.internal.explain.Statuses;
import org.cascadelang.lang.ide.internal.explain.TextHovers;
import org.cascadelang.lang.ide.internal.navigate.Navigation;
import org.cascadelang.lang.ide.internal.text.Folds;
import org.cascadelang.lang.ide.internal.text.LexicalTokens;
import org.cascadelang.lang.ide.internal.text.Reformatting;
import org.cascadelang.lang.ide.internal.text.Spans;
import org.cascadelang.lang.ide.internal.tree.Outline;
import org.cascadelang.lang.ide.internal.tree.Tree;
import org.cascadelang.lang.internal.eval.Evaluation;
import org.cascadelang.lang.internal.eval.EvaluationRequest;
import org.cascadelang.lang.internal.eval.Evaluator;
import org.cascadelang.lang.internal.eval.ProbedValue;
import org.cascadelang.lang.internal.source.SourceText;

/** One text of a document. Its evaluation and its syntax tree are each made once, by whoever first needs them. */
final class Version implements Snapshot {
    private final SourceText source;
    private final EvaluationRequest request;
    private final WorkspaceFiles files;
    private final Reads reads;
    private final Background threads;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final CompletableFuture<Void> retired = new CompletableFuture<>();
    private final CompletableFuture<Outcome> settled = new CompletableFuture<>();
    private final Supplier<Optional<Outcome>> checked = Suppliers.memoize(this::check);
    private final Supplier<Tree> tree;
    private volatile Optional<Outcome> latest = Optional.empty();

    Version(Optional<Path> file, String text, WorkspaceFiles files, Background threads) {
        this.files = files;
        this.threads = threads;
        source = new SourceText(file.orElseGet(files::untitled), text);
        reads = new Reads(files);
        EvaluationRequest saved =
                EvaluationRequest.of(source.path(), text).withFiles(reads).allowingLibrary();
        request = file.isPresent() ? saved : saved.ignoringLock();
        tree = Suppliers.memoize(() -> new Tree(source, reads));
    }

    Reads reads() {
        return reads;
    }

    /** Returns true to the first caller, who is to take this version through its stages. */
    boolean claim() {
        return !claimed.getAndSet(true);
    }

    /** Returns what the text says without the solver, or nothing if it was replaced before that was known. */
    Optional<Outcome> checked() {
        return checked.get();
    }

    private Optional<Outcome> check() {
        try {
            return Optional.of(Outcome.checked(Evaluator.evaluate(request, Background.until(retired))));
        } catch (CancellationException replaced) {
            return Optional.empty();
        } catch (RuntimeException | Error fault) {
            return Optional.of(Outcome.failed(source, Optional.empty(), fault));
        }
    }

    /** Records the solver's answer, or a later addition to it. */
    void settle(Outcome outcome) {
        latest = Optional.of(outcome);
        settled.complete(outcome);
    }

    CompletableFuture<Outcome> settled() {
        return settled.thenApply(first -> latest.orElse(first));
    }

    /** Cancels whatever still waits for this version. */
    void retire() {
        retired.cancel(false);
        settled.cancel(false);
    }

    private Optional<Outcome> known() {
        return latest.or(this::checked);
    }

    /** Runs work once the solver has answered, unless this version is replaced or the future is cancelled first. */
    @SuppressWarnings("FutureReturnValueIgnored") // Each outcome ends up in the answer.
    private <T> CompletableFuture<T> whenSettled(BiFunction<Outcome, Monitor, T> work) {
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

    private <T> T onTree(Function<Tree, T> question) {
        synchronized (tree) {
            return question.apply(tree.get());
        }
    }

    private <T> T navigate(Function<Navigation, T> question) {
        return onTree(parsed -> question.apply(new Navigation(parsed, files, files::sourcesNear)));
    }

    private List<Location> seen(List<org.cascadelang.lang.internal.source.Location> places) {
        return places.stream().map(place -> Spans.seenFrom(source, place)).toList();
    }

    @Override
    public String text() {
        return source.text();
    }

    @Override
    public List<Problem> problems() {
        return known().map(Outcome::problems).orElse(List.of()).stream()
                .map(problem -> Problems.of(source, problem))
                .toList();
    }

    @Override
    public Status status() {
        return known().map(Outcome::status).orElse(Statuses.SOLVING);
    }

    @Override
    public Set<Path> dependencies() {
        return known().flatMap(Outcome::evaluation)
                .map(Evaluation::dependencies)
                .orElse(Set.of());
    }

    @Override
    public CompletableFuture<List<Hint>> hints() {
        return whenSettled((outcome, monitor) -> Hints.of(outcome));
    }

    @Override
    public CompletableFuture<Optional<Hover>> hover(int offset) {
        Optional<Evaluation> evaluation = known().flatMap(Outcome::evaluation);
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
        return onTree(parsed -> Completion.at(parsed, offset));
    }

    @Override
    public List<Fix> fixes(Span span) {
        return known().map(outcome -> Problems.fixes(source, outcome, span)).orElse(List.of());
    }

    @Override
    public Optional<Location> definition(int offset) {
        return navigate(names -> names.definition(offset)).map(place -> Spans.seenFrom(source, place));
    }

    @Override
    public List<Location> references(int offset) {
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
    public List<Location> rename(int offset, String newName) {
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
        onTree(Tree::mentions)
                .forEach(name ->
                        byOffset.putIfAbsent(name.place().start(), new Token(Spans.of(name.place()), name.kind())));
        return List.copyOf(byOffset.values());
    }

    @Override
    public CompletableFuture<Generated> generate(Path sourceFolder, Optional<String> packageName) {
        return whenSettled((outcome, monitor) -> Products.controllers(outcome, sourceFolder, packageName));
    }

    @Override
    public CompletableFuture<String> report() {
        return whileCurrent(whenSettled(Products::report));
    }
}
