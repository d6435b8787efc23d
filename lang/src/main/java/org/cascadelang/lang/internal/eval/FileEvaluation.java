package org.cascadelang.lang.internal.eval;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.Index;
import org.cascadelang.lang.cascade.LoopVariable;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Parameter;
import org.cascadelang.lang.cascade.Reference;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.evaluation.ProbedValue;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.internal.compute.LinearCombination;
import org.cascadelang.lang.internal.compute.RangedMatrix;
import org.cascadelang.lang.internal.compute.Value;
import org.cascadelang.lang.internal.compute.ValuePrinter;
import org.cascadelang.lang.internal.compute.ValueProbe;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.cascadelang.lang.internal.source.AbortException;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.emf.ecore.EObject;

/** One evaluation of a file. It is used once. */
public final class FileEvaluation {
    private final EvaluationRequest request;
    private final SourceText source;
    private final ValueProbe probe = new ValueProbe();
    private final EvaluationContext context;
    private final FileLoader loader;
    private SourceMapBuilder map;

    public FileEvaluation(EvaluationRequest request, SourceText source, Monitor monitor) {
        this(request, source, monitor, path -> Optional.empty());
    }

    /** {@code hosted} gives the files that an Xtext tool has parsed and linked already. */
    public FileEvaluation(
            EvaluationRequest request,
            SourceText source,
            Monitor monitor,
            Function<Path, Optional<SyntaxTree>> hosted) {
        this.request = request;
        this.source = source;
        this.context = EvaluationContext.of(request.files(), source, probe, monitor);
        this.loader = new FileLoader(context.inputs(), context.report(), monitor, hosted);
        this.map = new SourceMapBuilder(source.at(0, 0));
    }

    public Evaluation evaluate() {
        Optional<Network> network = load().flatMap(this::run);
        return new Evaluation(
                request,
                source,
                context.report().hasErrors() ? Optional.empty() : network,
                context.report().problems(),
                map,
                context.inputs().dependencies());
    }

    public Optional<ProbedValue> sample(int offset) {
        return load().flatMap(unit -> smallestAt(unit.tree(), offset).flatMap(element -> {
            probe.watch(element instanceof Assignment line ? line.getValue() : element);
            run(unit);
            Location place = rangeOf(unit.tree(), element);
            return probe.first()
                    .map(value -> new ProbedValue(
                            place,
                            value instanceof Value.Numbers numbers ? Optional.of(numbers.matrix()) : Optional.empty(),
                            ValuePrinter.of(value),
                            probe.context(),
                            probe.varies(),
                            value instanceof RangedMatrix
                                    || (value instanceof LinearCombination sum
                                            && sum.terms().stream()
                                                    .anyMatch(term ->
                                                            !term.factor().isConstant()))));
        }));
    }

    private static Optional<EObject> smallestAt(SyntaxTree tree, int offset) {
        return tree.elements().stream()
                .filter(element -> element instanceof Expression
                        || element instanceof Assignment
                        || element instanceof Param
                        || element instanceof Parameter
                        || element instanceof LoopVariable
                        || indexesValue(element))
                .filter(element -> rangeOf(tree, element).touches(offset))
                .min(Comparator.comparing(
                                (EObject element) -> rangeOf(tree, element).end() == offset)
                        .thenComparingInt(element -> rangeOf(tree, element).length()));
    }

    /** In {@code p[i]}, the name stands for all of p. The index is the element that is watched for it. */
    private static boolean indexesValue(EObject element) {
        return element instanceof Index
                && element.eContainer() instanceof Reference reference
                && (reference.getTarget() instanceof Param || reference.getTarget() instanceof Parameter);
    }

    private static Location rangeOf(SyntaxTree tree, EObject element) {
        if (element instanceof Index) {
            return tree.namePlace(element.eContainer());
        }
        return element instanceof Expression ? tree.place(element) : tree.namePlace(element);
    }

    private Optional<LinkedFile> load() {
        try {
            return Optional.of(loader.load(source));
        } catch (AbortException reported) {
            return Optional.empty();
        }
    }

    private Optional<Network> run(LinkedFile main) {
        try {
            map = new SourceMapBuilder(headerOf(main.tree()));
            loader.units().forEach(context.expressions().bindings()::open);
            ParamOverrides.apply(request.overrides(), main, loader, context, map.header());
            NetworkBuilder plant = new NetworkBuilder(context, map);
            context.walker().walk(context.expressions().bindings().open(main), plant);
            loader.units().forEach(unit -> unit.reportUnlinked(context.report()));
            return finish(plant, main);
        } catch (AbortException reported) {
            return Optional.empty();
        }
    }

    private Optional<Network> finish(NetworkBuilder plant, LinkedFile main) {
        String name = main.tree().root().getName();
        boolean isLibrary = main.names().subsystems().isEmpty();
        if (isLibrary && request.allowsLibrary()) {
            return Optional.empty();
        }
        if (name == null) {
            context.report().add(missingHeader());
        }
        return plant.build(Objects.requireNonNullElse(name, ""), isLibrary)
                .flatMap(network -> LockLoader.apply(network, request, context, map));
    }

    private Location headerOf(SyntaxTree tree) {
        CascadeFile file = tree.root();
        return file.getName() == null
                ? source.at(0, 0)
                : tree.keywordPlace(file).through(tree.namePlace(file));
    }

    private Problem missingHeader() {
        String stem = source.name().replaceFirst("\\.cascade$", "").replaceAll("[^\\p{L}\\p{Nd}]", "");
        String name =
                stem.matches("\\p{L}.*") ? stem.substring(0, 1).toUpperCase(Locale.ROOT) + stem.substring(1) : "Plant";
        String header = "cascade " + name;
        return ProblemCode.MISSING_HEADER
                .error(source.at(0, 0), "a file begins with its header, such as: " + header)
                .withFix(new Fix(
                        "Add the header",
                        source.at(0, 0),
                        header + source.lineEnd().repeat(2)));
    }

    /** Returns the evaluation of a file that could not be read or held in memory. */
    public static Evaluation refused(EvaluationRequest request, Problem problem) {
        Location start = problem.location();
        return new Evaluation(
                request, start.file(), Optional.empty(), List.of(problem), new SourceMapBuilder(start), Set.of());
    }
}
