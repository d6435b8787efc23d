package org.cascadelang.lang.ide.internal.view;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.Call;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.Index;
import org.cascadelang.lang.cascade.Operation;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Range;
import org.cascadelang.lang.cascade.Reference;
import org.cascadelang.lang.cascade.TermList;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.internal.text.Spans;
import org.cascadelang.lang.ide.internal.tree.ParsedDocument;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Finds the numbers of a file that get a slider: its costs, its settings, and the params at its top level. */
public final class Sliders {
    private static final int MOST_ENTRIES = 12;
    private static final int MOST_SLIDERS = 200;
    private static final Pattern PLAIN_MATRIX = Pattern.compile("\\[[-+.\\deE\\s,;]*]");
    private static final Pattern POWER_OF_TEN = Pattern.compile("1[eE][-+]?\\d+|10+|0\\.0*1");
    private static final Set<String> WEIGHTS = Set.of("Qx", "Ru", "Qz");
    private static final Set<String> TAKE_COUNTS = Set.of("eye", "ones", "zeros");

    private static final Map<String, List<String>> RANGE_ARGUMENTS =
            Map.of("tolerance", List.of("", " ±"), "between", List.of(" from", " to", ""));

    private final ParsedDocument tree;
    private final Set<EObject> counts = new HashSet<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final List<Slider> found = new ArrayList<>();

    private Sliders(ParsedDocument tree) {
        this.tree = tree;
    }

    /** Returns those of the costs first, since tuning is done with them. */
    public static List<Slider> of(ParsedDocument tree) {
        Sliders sliders = new Sliders(tree);
        List<EObject> elements = Lists.newArrayList(tree.root().eAllContents());
        elements.forEach(sliders::noteCounts);
        elements.forEach(sliders::addWeights);
        elements.forEach(sliders::addSetting);
        elements.forEach(sliders::addParam);
        return sliders.found.stream().limit(MOST_SLIDERS).toList();
    }

    private void noteCounts(EObject element) {
        if (element instanceof Range
                || element instanceof Index
                || (element instanceof Call call && TAKE_COUNTS.contains(call.getFunction()))) {
            noteCountsIn(element);
        }
    }

    private void noteCountsIn(EObject expression) {
        for (Reference reference : EcoreUtil2.eAllOfType(expression, Reference.class)) {
            // A param that is indexed, or whose length is taken, holds no count itself.
            boolean isValue = reference.getIndex() == null
                    && !(reference.eContainer().eContainer() instanceof Call call
                            && !TAKE_COUNTS.contains(call.getFunction()));
            if (isValue
                    && reference.getTarget() instanceof Param param
                    && counts.add(param)
                    && param.getValue() != null) {
                noteCountsIn(param.getValue());
            }
        }
    }

    private void addWeights(EObject element) {
        if (element instanceof TermList list && "cost".equals(list.getKind())) {
            list.getTerms().forEach(term -> addTerm(costOf(list), term));
        } else if (element instanceof Assignment slot && WEIGHTS.contains(slot.getKey())) {
            Expression value = slot.getValue();
            boolean diagonal = value instanceof Call call
                    && "diag".equals(call.getFunction())
                    && call.getArguments().size() == 1;
            Expression numbers = diagonal ? ((Call) value).getArguments().get(0).getValue() : value;
            // One entry of a full matrix cannot move without its mirror image.
            if (diagonal || (numbers != null && !text(numbers).startsWith("["))) {
                addNumbers(costOf(slot), slot.getKey(), numbers, false);
            }
        }
    }

    private String costOf(EObject line) {
        return ParsedDocument.ownerOf(line) instanceof org.cascadelang.lang.cascade.Symbol owner
                ? "Cost of " + owner.getName()
                : "Cost";
    }

    /** A term without a number of its own gets a divisor when it is first moved. */
    private void addTerm(String group, Expression term) {
        Location whole = tree.place(term);
        List<Expression> factors = factors(term);
        Optional<Expression> number = Stream.of(factors.get(factors.size() - 1), factors.get(0))
                .filter(this::isNumber)
                .findFirst();
        if (number.isPresent()) {
            Location place = tree.place(number.get());
            String rest = whole.file().at(whole.start(), place.start()).text()
                    + whole.file().at(place.end(), whole.end()).text();
            add(
                    group,
                    rest.strip().replaceFirst("\\s*/$", " /").replaceFirst("^\\*\\s*", "* "),
                    place.text(),
                    Spans.of(place),
                    "",
                    false);
        } else {
            String dividend =
                    term instanceof Operation && factors.size() == 1 ? "(" + whole.text() + ")" : whole.text();
            add(group, dividend + " /", "1", Spans.of(whole), dividend + "/", false);
        }
    }

    private void addSetting(EObject element) {
        if (element instanceof Assignment setting && ParsedDocument.isInDesign(setting)) {
            addNumbers("Design", setting.getKey(), setting.getValue(), false);
        }
    }

    private void addParam(EObject element) {
        if (element instanceof Param param && param.eContainer() instanceof CascadeFile) {
            addNumbers("Params", param.getName(), param.getValue(), counts.contains(param));
        }
    }

    /** Of {@code [1.8 2] * 1e-3} it takes the entries, and of {@code 2*pi*50} the 50. What names a param has none. */
    private void addNumbers(String group, @Nullable String name, @Nullable Expression value, boolean whole) {
        if (name == null || value == null) {
            return;
        }
        if (value instanceof Call range) {
            List<String> suffixes = RANGE_ARGUMENTS.getOrDefault(range.getFunction(), List.of());
            for (int i = 0; i < Math.min(suffixes.size(), range.getArguments().size()); i++) {
                addNumbers(
                        group,
                        name + suffixes.get(i),
                        range.getArguments().get(i).getValue(),
                        false);
            }
            return;
        }
        List<Expression> factors = factors(value);
        List<Expression> literals = factors.stream()
                .filter(factor ->
                        isNumber(factor) || PLAIN_MATRIX.matcher(text(factor)).matches())
                .toList();
        if (literals.isEmpty()
                || !factors.stream()
                        .allMatch(factor ->
                                literals.contains(factor) || text(factor).equals("pi"))) {
            return;
        }
        Expression chosen = literals.stream()
                .filter(literal -> !isNumber(literal))
                .findFirst()
                .or(() -> Lists.reverse(literals).stream()
                        .filter(literal -> !POWER_OF_TEN.matcher(text(literal)).matches())
                        .findFirst())
                .orElse(literals.get(0));
        addEntries(group, name, tree.place(chosen), whole);
    }

    private void addEntries(String group, String name, Location place, boolean whole) {
        List<MatchResult> entries = Slider.NUMBER
                .matcher(place.text())
                .results()
                .limit(MOST_ENTRIES + 1)
                .toList();
        for (int i = 0; i < entries.size() && entries.size() <= MOST_ENTRIES; i++) {
            MatchResult entry = entries.get(i);
            String label = entries.size() == 1 ? name : name + position(place.text(), entries, i);
            add(
                    group,
                    label,
                    entry.group(),
                    Span.between(place.start() + entry.start(), place.start() + entry.end()),
                    "",
                    whole);
        }
    }

    /** Returns {@code [3]} for an entry of a vector, and {@code [2,1]} for one of a matrix. */
    private static String position(String matrix, List<MatchResult> entries, int index) {
        int columns = 1;
        while (columns < entries.size()
                && matrix.substring(
                                entries.get(columns - 1).end(),
                                entries.get(columns).start())
                        .matches("[^;\\r\\n]*")) {
            columns++;
        }
        return columns == 1 || columns == entries.size()
                ? "[" + (index + 1) + "]"
                : "[" + (index / columns + 1) + "," + (index % columns + 1) + "]";
    }

    private void add(String group, String label, String value, Span span, String before, boolean whole) {
        String name = group + ": " + label;
        found.add(
                new Slider(name + " #" + uses.merge(name, 1, Integer::sum), group, label, value, span, before, whole));
    }

    private static List<Expression> factors(Expression value) {
        return value instanceof Operation product
                        && Set.of("*", "/").containsAll(product.getOperators())
                        && !product.getOperands().isEmpty()
                ? product.getOperands()
                : List.of(value);
    }

    private boolean isNumber(Expression value) {
        return Slider.NUMBER.matcher(text(value)).matches();
    }

    private String text(Expression value) {
        return tree.place(value).text();
    }
}
